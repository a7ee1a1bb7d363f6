package org.oddpress.outputs.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The CSS, scripts and page templates that come with the outputs. */
public final class Resources {
  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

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
    return TEXTS.computeIfAbsent(name, unused -> new String(bytes(name), UTF_8));
  }

  /** Writes a template with each {@code {{name}}} filled in. Values are not searched for more. */
  public static void fill(String template, Map<String, HtmlText> values, OutputStream out)
      throws IOException {
    int end = 0;
    for (int start = template.indexOf("{{");
        start >= 0;
        start = template.indexOf("{{", Math.max(end, start + 2))) {
      int close = template.indexOf("}}", start);
      HtmlText value = close < 0 ? null : values.get(template.substring(start + 2, close).strip());
      if (value != null) {
        out.write(template.substring(end, start).getBytes(UTF_8));
        value.writeTo(out);
        end = close + 2;
      }
    }
    out.write(template.substring(end).getBytes(UTF_8));
  }

  public static byte[] filled(String template, Map<String, HtmlText> values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      fill(template, values, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
