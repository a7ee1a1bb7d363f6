package org.oddpress.preview.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ViewTest {

  private static final Path FILE = Path.of("a.xml");

  @Test
  void aQueryGivesTheFormatAndTheParameters() {
    assertThat(View.of(FILE, Map.of())).isEqualTo(new View(FILE, "web", Map.of()));
    assertThat(View.of(FILE, Map.of("view", "pdf", "p.view", "diplomatic", "line", "3")))
        .isEqualTo(new View(FILE, "print", Map.of("view", "diplomatic")));
    assertThat(View.of(FILE, Map.of("view", "text")).format()).isEqualTo("plain");
  }

  @Test
  void anUnknownViewIsRefused() {
    assertThatThrownBy(() -> View.of(FILE, Map.of("view", "epub")))
        .hasMessage("There is no view 'epub'; choose web, print or plain.")
        .hasFieldOrPropertyWithValue("status", 400);
  }
}
