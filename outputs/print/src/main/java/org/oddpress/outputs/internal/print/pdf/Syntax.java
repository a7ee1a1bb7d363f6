package org.oddpress.outputs.internal.print.pdf;

import static java.util.stream.Collectors.joining;

import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.text.Spaces;

/** How a PDF spells its values. */
final class Syntax {
  /** A string may have 32,767 bytes in an archival PDF. */
  private static final int LONGEST_TEXT = 16_000;

  private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*");
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Syntax() {}

  static String ref(int object) {
    return object + " 0 R";
  }

  static String refs(List<Integer> objects) {
    return objects.stream().map(Syntax::ref).collect(joining(" ", "[", "]"));
  }

  /** Numbers with a space after each. */
  static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      append(text, value);
    }
    return text.toString();
  }

  /** Appends a number to three places, or a small one to six, and a space. */
  static void append(StringBuilder text, double value) {
    long unit = Math.abs(value) < 1 ? 1_000_000 : 1000;
    long scaled = Math.round(Math.min(Math.abs(value), 1e9) * unit);
    if (value < 0 && scaled > 0) {
      text.append('-');
    }
    text.append(scaled / unit);
    long rest = scaled % unit;
    if (rest > 0) {
      text.append('.');
    }
    for (long place = unit / 10; rest > 0; place /= 10) {
      text.append((char) ('0' + rest / place));
      rest %= place;
    }
    text.append(' ');
  }

  static String text(String whole) {
    String text = whole.length() > LONGEST_TEXT ? Spaces.shortened(whole, LONGEST_TEXT) : whole;
    if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      return "(" + text.replace("\\", "\\\\").replace("(", "\\(").replace(")", "\\)") + ")";
    }
    return "<FEFF" + utf16(text) + ">";
  }

  static String utf16(String text) {
    return HEX.formatHex(text.getBytes(StandardCharsets.UTF_16BE));
  }

  /** A glyph's code, as four hexadecimal digits. */
  static String code(int code) {
    return HEX.toHexDigits((char) code);
  }

  /** A language's tag, or "und" where there is none or PDF cannot hold it. */
  static String language(String tag) {
    return LANGUAGE.matcher(tag).matches() ? tag : "und";
  }

  static byte[] bytes(CharSequence text) {
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** An area of the trimmed page, which lies so far inside the sheet. */
  static String rectangle(Rectangle2D area, float border) {
    return "["
        + numbers(
                border + area.getMinX(),
                border + area.getMinY(),
                border + area.getMaxX(),
                border + area.getMaxY())
            .strip()
        + "]";
  }
}
