package org.oddpress.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/**
 * What a command has of the outside world.
 *
 * @param settingsFolder where {@code oddpress.properties} is looked for
 */
public record Console(
    InputStream in, OutputStream out, PrintStream err, boolean isTerminal, Path settingsFolder) {
  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }
}
