package org.oddpress.outputs.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The CSS, scripts and page templates that come with the outputs. */
public final class Resources {
  private Resources() {}

  public static byte[] bytes(String name) {
    try (InputStream in =
        requireNonNull(
            Resources.class.getResourceAsStream(
                name.startsWith("/") ? name : "/org/oddpress/outputs/" + name),
            name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String name) {
    return new String(bytes(name), UTF_8);
  }

  /** Writes a template with each {@code {{name}}} filled in. Values are not searched for more. */
  public static void fill(
      String template, Map<String, ? extends CharSequence> values, Appendable out)
      throws IOException {
    int end = 0;
    for (Matcher m = Pattern.compile("\\{\\{(\\w+)}}").matcher(template); m.find(); end = m.end()) {
      out.append(template, end, m.start()).append(requireNonNull(values.get(m.group(1))));
    }
    out.append(template, end, template.length());
  }
}
