package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A program written against a release has to compile and run with every later one. */
class PublicApiTest {
  @Test
  void allThatWasReleasedIsStillThere() throws IOException {
    Path file = Path.of("api/released.txt");
    List<String> missing = new ArrayList<>(Files.readAllLines(file));
    assertThat(missing).isNotEmpty();
    Set<String> current = PublicApi.listing();
    missing.removeAll(current);
    assertThat(missing).isEmpty();
    // Not under -Dbless, which is for everyday use: what is listed can never be taken back.
    if (Boolean.getBoolean("release.api")) {
      Files.write(file, current);
    }
  }
}
