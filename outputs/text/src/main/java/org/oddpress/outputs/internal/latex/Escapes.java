package org.oddpress.outputs.internal.latex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

/** Makes a document's words, ids and addresses harmless, so that none of them becomes a command. */
final class Escapes {
  private Escapes() {}

  /** What stands for a character; nothing for one that cannot be printed. */
  static String of(int c) {
    return switch (c) {
      case '\\' -> "\\textbackslash{}";
      case '{' -> "\\textbraceleft{}";
      case '}' -> "\\textbraceright{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '#', '$', '%', '&', '_' -> "\\" + (char) c;
      case 0xA0 -> "~";
      case 0xAD -> "\\-";
      case 0x200B -> "\\hspace{0pt}";
      case 0x2002 -> "\\enskip{}";
      case 0x2003 -> "\\quad{}";
      case 0x2009, 0x202F -> "\\,";
      case '\n', '\r', '\t', 0x85, 0x2028, 0x2029 -> " ";
      default -> isUnseen(c) ? "" : Character.toString(c);
    };
  }

  /** Controls, and the marks of direction, whose work has been done. */
  static boolean isUnseen(int c) {
    boolean joins = c == 0x200C || c == 0x200D;
    boolean isFormat = c >= 0x2000 && Character.getType(c) == Character.FORMAT;
    return Character.isISOControl(c) || (isFormat && !joins) || c == 0x61C || c == 0xFFFD;
  }

  /** Words for a place where no font is needed, such as the PDF's title. */
  static String plain(String words) {
    return words.codePoints().mapToObj(Escapes::of).collect(joining());
  }

  /** An id as a label. Different ids give different labels. */
  static String label(String id) {
    StringBuilder label = new StringBuilder();
    id.codePoints()
        .forEach(
            c -> {
              boolean isPlain = c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '.');
              label.append(isPlain ? Character.toString(c) : "+" + Integer.toHexString(c) + "+");
            });
    return label.toString();
  }

  /** An address for {@code \href}, which may stand in the argument of another macro. */
  static String address(String uri) {
    StringBuilder address = new StringBuilder();
    for (byte b : uri.getBytes(UTF_8)) {
      if (b == '#' || b == '%' || b == '&') {
        address.append('\\').append((char) b);
      } else if (b <= ' ' || b == 0x7F || "\\{}^~$\"".indexOf(b) >= 0) {
        address.append("\\%").append("%02X".formatted(b & 0xFF));
      } else {
        address.append((char) b);
      }
    }
    return address.toString();
  }

  /** The name of a font, without any sign that TeX or fontspec would read. */
  static String fontName(String name) {
    return name.replaceAll("[^\\p{L}\\p{N} .-]", "").strip();
  }
}
