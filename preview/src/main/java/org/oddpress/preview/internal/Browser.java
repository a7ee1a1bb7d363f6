package org.oddpress.preview.internal;

import java.io.IOException;
import java.net.URI;
import java.util.List;

/** The user's web browser. */
public final class Browser {
  private Browser() {}

  /** The caller also says the address, since there may be no browser to open. */
  public static void open(URI address) {
    String system = System.getProperty("os.name");
    List<String> command =
        List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
    if (system.startsWith("Windows")) {
      command = List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
    }
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      // The user has the address.
    }
  }
}
