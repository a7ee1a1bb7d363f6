package org.oddpress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ManPageTest {
  /** With -Dbless it writes the page anew. */
  @Test
  void theShippedPageHasTodaysCommandsAndOptions() throws IOException {
    Path page = Path.of("src/main/dist/man/man1/oddpress.1");
    if (System.getProperty("bless") != null) {
      Files.writeString(page, ManPage.source());
    }
    assertThat(page).hasContent(ManPage.source());
  }
}
