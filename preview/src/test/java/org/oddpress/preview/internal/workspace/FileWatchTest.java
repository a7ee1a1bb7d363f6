package org.oddpress.preview.internal.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatchTest {

  @TempDir Path folder;
  private final FileWatch watch = new FileWatch();

  @Test
  void aSaveIsSeenEvenWithTheSameSizeAndTime() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), "one");
    FileTime time = Files.getLastModifiedTime(file);
    watch.add(file);
    assertThat(watch.hasChanged()).isFalse();
    Files.setLastModifiedTime(Files.writeString(file, "two"), time);
    assertThat(watch.hasChanged()).isTrue();
  }

  @Test
  void aMissingFileIsSeenWhenItAppears() throws IOException {
    watch.add(folder.resolve("sub/../a.xml"));
    assertThat(watch.files()).containsExactly(folder.resolve("a.xml"));
    assertThat(watch.hasChanged()).isFalse();
    Files.createFile(folder.resolve("a.xml"));
    assertThat(watch.hasChanged()).isTrue();
  }

  @Test
  void addingAFileAgainDoesNotHideItsDeletion() throws IOException {
    Path file = Files.createFile(folder.resolve("a.xml"));
    watch.add(file);
    Files.delete(file);
    watch.add(file);
    assertThat(watch.hasChanged()).isTrue();
  }

  @Test
  void aFolderChangesWithItsEntries() throws IOException {
    watch.add(folder);
    assertThat(watch.hasChanged()).isFalse();
    Files.createFile(folder.resolve("a.xml"));
    assertThat(watch.hasChanged()).isTrue();
  }

  @Test
  void aWatchThatIsTakenOverKeepsWhatItSaw(@TempDir Path other) throws IOException {
    Path odd = Files.writeString(other.resolve("my.odd"), "before");
    FileWatch ofOdd = new FileWatch();
    ofOdd.add(odd);
    Files.writeString(odd, "changed while it was being compiled");
    FileWatch ofResult = new FileWatch();
    ofResult.addAll(ofOdd);
    assertThat(ofResult.hasChanged()).isTrue();
  }
}
