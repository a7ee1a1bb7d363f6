package org.oddpress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {

  @TempDir Path folder;
  private Path texts;
  private Path letter;
  private Path out;

  @BeforeEach
  void writeDocuments() throws IOException {
    texts = folder.resolve("texts");
    out = folder.resolve("out");
    Files.createDirectories(texts.resolve("poems"));
    letter = Files.createFile(texts.resolve("letter.xml"));
    for (String name : List.of("poems/ode.tei", ".hidden.xml", "notes.txt")) {
      Files.createFile(texts.resolve(name));
    }
    Files.writeString(
        texts.resolve("catalog.xml"),
        "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'/>");
  }

  private List<Job> plan(Object... words) throws IOException {
    Arguments arguments =
        Arguments.parse(Subcommand.RENDER, Stream.of(words).map(String::valueOf).toList(), folder);
    return Job.plan(
        arguments,
        Format.of(arguments),
        new Inputs(arguments, InputStream.nullInputStream(), unused -> {}));
  }

  @Test
  void oneDocumentGoesToStandardOutputAFileOrAFolder() throws IOException {
    assertThat(plan(letter).get(0).result()).isNull();
    assertThat(plan(letter, "-o", "-").get(0).result()).isNull();
    assertThat(plan(letter, "-o", out).get(0).result()).isEqualTo(out);
    assertThat(plan(letter, "-t", "print", "-o", out + "/").get(0).result())
        .isEqualTo(out.resolve("letter.pdf"));
  }

  @Test
  void resultsKeepTheLayoutOfTheirFolder() throws IOException {
    assertThat(plan(texts, letter, "-o", out))
        .map(Job::result)
        .containsExactlyInAnyOrder(out.resolve("letter.html"), out.resolve("poems/ode.html"));
  }

  @Test
  void severalDocumentsNeedAFolder() {
    assertThatThrownBy(() -> plan(texts)).hasMessageEndingWith("add -o FOLDER");
    assertThatThrownBy(() -> plan(texts, "-o", out + ".html")).hasMessageEndingWith("names a file");
  }

  @Test
  void twoDocumentsMayNotShareAResult() throws IOException {
    Path other = Files.createFile(folder.resolve("letter.tei"));
    assertThatThrownBy(() -> plan(letter, other, "-o", out))
        .hasMessageContaining("would both become '" + out.resolve("letter.html"));
  }
}
