package org.oddpress.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/**
 * What a command has of the outside world.
 *
 * @param settingsFolder where {@code oddpress.properties} is looked for
 */
public record Console(
    InputStream in, OutputStream out, PrintStream err, boolean isTerminal, Path settingsFolder) {
  boolean showsProgress(Arguments arguments) {
    return isTerminal && !arguments.has(Flag.QUIET) && !arguments.has(Flag.JSON);
  }

  void print(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(text.getBytes(UTF_8));
    write(bytes);
  }

  void write(ByteArrayOutputStream result) throws IOException {
    try {
      result.writeTo(out);
      out.flush();
    } catch (IOException e) {
      // A reader that has seen enough, such as head, is no fault.
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw new IOException(
            "the result cannot be written to standard output: " + e.getMessage(), e);
      }
    }
  }
}
