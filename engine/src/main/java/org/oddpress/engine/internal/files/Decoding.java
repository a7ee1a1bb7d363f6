package org.oddpress.engine.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.text.Accents;
import org.oddpress.engine.internal.text.Spaces;

/** Turns the bytes of an XML file into its characters, or says why it cannot. */
public final class Decoding {
  private static final Pattern ENCODING =
      Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']\\s*([^\"'>]*?)\\s*[\"']");
  private static final int OPENING = 1024;
  private static final Map<String, String> OTHER_FILES =
      Map.of(
          "PK\3\4",
          "a Word, OpenDocument or other zip file",
          "\u00D0\u00CF\021\u00E0",
          "a Word or other Office file",
          "{\\rtf",
          "an RTF file",
          "%PDF",
          "a PDF",
          "\037\u008B",
          "a compressed file",
          "\u0089PNG",
          "an image",
          "\u00FF\u00D8\u00FF",
          "an image",
          "version https://git-lfs",
          "a Git LFS pointer, which stands in for a file that was not fetched");

  private Decoding() {}

  /** The text, ready for a parser and with its lines where they were. */
  public static String text(byte[] bytes, String file, Report report) {
    String opening =
        new String(bytes, 0, Math.min(bytes.length, OPENING), StandardCharsets.ISO_8859_1);
    OTHER_FILES.forEach(
        (signature, kind) -> {
          if (opening.startsWith(signature)) {
            throw new InputException(
                Position.of(file),
                "this is "
                    + kind
                    + ", and not XML; name the TEI file, or convert this to TEI first");
          }
        });
    Charset marked = marked(opening);
    String text =
        marked == null ? asDeclared(bytes, opening, file, report) : decode(bytes, marked, file);
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    int end = text.length();
    // DOS ended a text with Ctrl+Z.
    while (end > start && (text.charAt(end - 1) == '\032' || text.charAt(end - 1) == 0)) {
      end--;
    }
    text = text.substring(start, end);
    String declared = marked == null ? "" : declared(text).toUpperCase(Locale.ROOT);
    if (marked != null
        && !declared.isEmpty()
        && !marked.name().replace("-", "").startsWith(declared.replace("-", ""))) {
      report.warn(
          new Position(file, 1, 0),
          "the file is in "
              + marked
              + " and is read as such, but declares the encoding '"
              + declared
              + "'; correct its XML declaration");
    }
    return Accents.composed(declarationFirst(text));
  }

  /** The encoding that a byte-order mark shows, or the zeros around the first character. */
  private static @Nullable Charset marked(String opening) {
    if (opening.startsWith("\u00EF\u00BB\u00BF")) {
      return UTF_8;
    }
    if (opening.startsWith("\0\0\u00FE\u00FF") || opening.startsWith("\0\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (opening.startsWith("\u00FF\u00FE\0\0") || opening.startsWith("\0\0\0", 1)) {
      return Charset.forName("UTF-32LE");
    }
    boolean zeroFirst = opening.startsWith("\0");
    boolean zeroSecond = opening.startsWith("\0", 1);
    if (opening.startsWith("\u00FE\u00FF") || (zeroFirst && !zeroSecond)) {
      return StandardCharsets.UTF_16BE;
    }
    if (opening.startsWith("\u00FF\u00FE") || (zeroSecond && !zeroFirst)) {
      return StandardCharsets.UTF_16LE;
    }
    return null;
  }

  private static String declared(String text) {
    Matcher declaration = ENCODING.matcher(text);
    return declaration.lookingAt() ? declaration.group(1) : "";
  }

  private static String asDeclared(byte[] bytes, String opening, String file, Report report) {
    String name = declared(opening);
    if (name.isEmpty() || name.equalsIgnoreCase("UTF-8")) {
      return decode(bytes, UTF_8, file);
    }
    Position declaration = new Position(file, 1, 0);
    Charset charset;
    try {
      charset =
          Charset.forName(
              name.equalsIgnoreCase("macintosh")
                  ? "x-MacRoman"
                  : name.replaceFirst("(?i)^latin-", "latin"));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          declaration, "the encoding '" + name + "' is unknown; correct it in the XML declaration");
    }
    String asUnicode = new String(bytes, UTF_8);
    // Text in another encoding is almost never sound UTF-8 by chance.
    boolean isUnicode = asUnicode.length() < bytes.length && asUnicode.indexOf('\uFFFD') < 0;
    if (!charset.equals(UTF_8) && (isUnicode || charset.name().startsWith("UTF-"))) {
      throw new InputException(
          declaration,
          "the file declares the encoding '"
              + name
              + "', but its bytes are "
              + (asUnicode.indexOf('\uFFFD') < 0
                  ? "UTF-8; write encoding=\"UTF-8\""
                  : "in another; name the right one")
              + " in the XML declaration");
    }
    String text = decode(bytes, charset, file);
    if (charset.name().startsWith("ISO-8859-")
        && text.chars().anyMatch(c -> c >= 0x80 && c < 0xA0)) {
      if (!charset.equals(StandardCharsets.ISO_8859_1)) {
        report.warn(
            declaration,
            "the file declares the encoding '"
                + name
                + "', but has bytes that are no characters in that; name its real one, such as"
                + " windows-1252 or windows-1250");
        return text;
      }
      report.warn(
          declaration,
          "the file declares the encoding '"
              + name
              + "', but has characters of windows-1252 and is read as that; write"
              + " encoding=\"windows-1252\"");
      return decode(bytes, Charset.forName("windows-1252"), file);
    }
    return text;
  }

  private static String decode(byte[] bytes, Charset charset, String file) {
    String text = new String(bytes, charset);
    int bad = firstBadByte(bytes, charset, text);
    if (bad >= 0) {
      String before = new String(bytes, 0, bad, charset);
      throw new InputException(
          new Position(
              file,
              1 + (int) before.chars().filter(c -> c == '\n').count(),
              before.length() - before.lastIndexOf('\n')),
          "the byte 0x"
              + HexFormat.of().withUpperCase().toHexDigits(bytes[bad])
              + " is not "
              + charset
              + ", the encoding that the file should have; save it as UTF-8, or name its real"
              + " encoding in the XML declaration, as in encoding=\"windows-1252\"");
    }
    return text;
  }

  /**
   * Where bytes stop being in the encoding that this text was read from them in; negative if they
   * never do.
   */
  static int firstBadByte(byte[] bytes, Charset charset, String text) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    // A replacement character may also stand in the file itself.
    return text.indexOf('\uFFFD') >= 0
            && charset
                .newDecoder()
                .decode(in, CharBuffer.allocate(text.length() + 1), true)
                .isError()
        ? in.position()
        : -1;
  }

  /** XML allows nothing before its declaration, so white space there changes places with it. */
  private static String declarationFirst(String text) {
    int start = Spaces.start(text);
    int end = start > 0 && text.startsWith("<?xml", start) ? text.indexOf("?>", start) + 2 : 0;
    return end < 2
        ? text
        : text.substring(start, end) + text.substring(0, start) + text.substring(end);
  }
}
