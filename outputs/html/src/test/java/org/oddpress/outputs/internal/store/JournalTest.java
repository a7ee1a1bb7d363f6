package org.oddpress.outputs.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;

class JournalTest {
  @TempDir Path folder;

  record Name(String words) implements Shared {}

  record Note(
      List<Name> names,
      Map<String, Blob> blobs,
      Set<Integer> numbers,
      Diagnostic warning,
      long sum,
      boolean flag) {}

  private static Note note(int number) {
    return new Note(
        List.of(new Name("Zoë 𝔘"), new Name("n" + number), new Name("Zoë 𝔘")),
        Map.of("a", new Blob(1L << 40, number, -number), "b", new Blob(0, 0, Long.MIN_VALUE)),
        Set.of(-1, number),
        Diagnostic.warning(new Position("a.xml", number, 2), "mind"),
        -number,
        number % 2 == 0);
  }

  private BlobFile open() throws IOException {
    return new BlobFile(FileGate.openForOneRun(folder.resolve("journal")).orElseThrow());
  }

  private List<Object> readAndAdd(Object... more) throws IOException {
    try (BlobFile file = open()) {
      Journal journal = new Journal(file);
      List<Object> values = new ArrayList<>();
      journal.read(values::add);
      for (Object value : more) {
        journal.add(value);
      }
      return values;
    }
  }

  @Test
  void whereverItIsCutOrSpoiltTheValuesBeforeHoldAndMoreCanFollow() throws IOException {
    readAndAdd(note(1), note(2));
    readAndAdd(note(3));
    List<Object> all = List.of(note(1), note(2), note(3));
    assertThat(readAndAdd()).isEqualTo(all);
    byte[] whole = Files.readAllBytes(folder.resolve("journal"));
    Set<Integer> counts = new HashSet<>();
    for (int at = 0; at < whole.length; at += 7) {
      byte[] spoilt = whole.clone();
      spoilt[at] ^= 0x55;
      for (byte[] bytes : List.of(Arrays.copyOf(whole, at), spoilt)) {
        Files.write(folder.resolve("journal"), bytes);
        List<Object> left = readAndAdd(note(4));
        assertThat(left).isEqualTo(all.subList(0, left.size()));
        counts.add(left.size());
        left.add(note(4));
        assertThat(readAndAdd()).isEqualTo(left);
      }
    }
    assertThat(counts).contains(0, 1, 2);
  }

  @Test
  void aFileServesOneRunAtATime() throws IOException {
    try (BlobFile first = open()) {
      assertThat(first.size()).isZero();
      assertThat(FileGate.openForOneRun(folder.resolve("journal"))).isEmpty();
    }
  }
}
