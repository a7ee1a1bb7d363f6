package org.oddpress.outputs.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Fills the page templates of the outputs. */
public final class Resources {
  private Resources() {}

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
