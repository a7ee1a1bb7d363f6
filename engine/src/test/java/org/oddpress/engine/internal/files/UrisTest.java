package org.oddpress.engine.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrisTest {
  @ParameterizedTest
  @CsvSource({
    "x.xml, https://h/a/b/x.xml",
    "../x, https://h/a/x",
    "../../../x, https://h/x",
    "?n, https://h/a/b/c?n",
    "#i, https://h/a/b/c?q#i",
    "//other/x, https://other/x",
    "a b.png, https://h/a/b/a%20b.png"
  })
  void resolvesByRfc3986(String reference, String expected) {
    assertThat(Uris.resolve(URI.create("https://h/a/b/c?q"), reference)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"https://h/x, true", "//h/x, true", "HTTP://h, true", "x.png, false", "#x, false"})
  void knowsWhatABrowserWouldLoadFromTheWeb(String reference, boolean onWeb) {
    assertThat(Uris.isOnWeb(reference)).isEqualTo(onWeb);
  }
}
