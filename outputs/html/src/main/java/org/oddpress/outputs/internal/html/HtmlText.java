package org.oddpress.outputs.internal.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.text.Spaces;

/** HTML in UTF-8, in which a user's text stays text. */
public final class HtmlText implements Sink {
  private static final int LARGEST_CHUNK = 1 << 18;

  /** So many characters are encoded at a time. */
  private static final int BATCH = 512;

  /** No character takes more bytes than the entity for a quotation mark. */
  private static final int WIDEST = 6;

  /** For each character, whether it is ASCII and always written as it is. */
  private static final boolean[] PLAIN = new boolean[Character.MAX_VALUE + 1];

  static {
    for (char c = 0; c < 0x7F; c++) {
      PLAIN[c] = (c >= ' ' || Spaces.is(c)) && "&<>\"".indexOf(c) < 0;
    }
  }

  private static final Pattern ENDS_STYLE = Pattern.compile("(?i)<(?=[/!a-z])");

  /** A long page is kept in pieces, so that it is never copied to make room. */
  private final List<Chunk> full = new ArrayList<>();

  private char[] chars = new char[32];
  private byte[] bytes = new byte[256];
  private int size;
  private boolean isXml;

  @SuppressWarnings("ArrayRecordComponent")
  private record Chunk(byte[] bytes, int size) {}

  private enum Escaping {
    NONE,
    TEXT,
    ATTRIBUTE
  }

  /** For XHTML and other XML. */
  public static HtmlText xml() {
    HtmlText xml = new HtmlText();
    xml.isXml = true;
    return xml;
  }

  /** A text that can stand anywhere, in an attribute too. */
  public static HtmlText of(String text) {
    HtmlText html = new HtmlText();
    html.write(text, Escaping.ATTRIBUTE);
    return html;
  }

  @Override
  public void start(String name, Map<String, String> attributes) {
    ascii("<");
    ascii(name);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      ascii(" ");
      ascii(attribute.getKey());
      ascii("=\"");
      write(attribute.getValue(), Escaping.ATTRIBUTE);
      ascii("\"");
    }
    ascii(">");
  }

  @Override
  public void start(String name, String classes) {
    ascii("<");
    ascii(name);
    ascii(" class=\"");
    write(classes, Escaping.ATTRIBUTE);
    ascii("\">");
  }

  @Override
  public void end(String name) {
    ascii("</");
    ascii(name);
    ascii(">");
  }

  public void element(String name, Map<String, String> attributes, String text) {
    start(name, attributes);
    text(text);
    end(name);
  }

  @Override
  public void endEmpty() {
    if (isXml) {
      size--;
      ascii("/>");
    }
  }

  @Override
  public void text(String text) {
    write(text, Escaping.TEXT);
  }

  /** Entities mean nothing in a style element, so CSS escapes keep it from being closed. */
  @Override
  public void style(String css) {
    style(css.getBytes(UTF_8));
  }

  /** The same in UTF-8. */
  public void style(byte[] css) {
    String signs = new String(css, ISO_8859_1);
    byte[] safe =
        signs.indexOf('<') < 0
            ? css
            : ENDS_STYLE.matcher(signs).replaceAll("\\\\3C ").getBytes(ISO_8859_1);
    markup("<style>\n").markup(safe).markup("</style>\n");
  }

  /** HTML that is known to be sound. */
  public HtmlText markup(String html) {
    ascii(html);
    return this;
  }

  /** The same in UTF-8. A long array is kept as it is, and must not be changed. */
  public HtmlText markup(byte[] html) {
    if (html.length > BATCH) {
      full.add(new Chunk(Arrays.copyOf(bytes, size), size));
      full.add(new Chunk(html, html.length));
      size = 0;
    } else {
      makeRoom(html.length);
      System.arraycopy(html, 0, bytes, size, html.length);
      size += html.length;
    }
    return this;
  }

  private void makeRoom(int more) {
    if (size + more > bytes.length) {
      full.add(new Chunk(bytes, size));
      bytes = new byte[Math.max(more, Math.min(LARGEST_CHUNK, 2 * bytes.length))];
      size = 0;
    }
  }

  /** A name or a sign, which is short and nearly always ASCII. */
  private void ascii(String text) {
    int length = text.length();
    if (size + length <= bytes.length) {
      int all = 0;
      for (int i = 0; i < length; i++) {
        all |= text.charAt(i);
        bytes[size + i] = (byte) text.charAt(i);
      }
      if (all < 0x80) {
        size += length;
        return;
      }
    }
    write(text, Escaping.NONE);
  }

  private void write(String text, Escaping escaping) {
    for (int from = 0, to; from < text.length(); from = to) {
      to = Math.min(text.length(), from + BATCH);
      to -= to < text.length() && Character.isHighSurrogate(text.charAt(to - 1)) ? 1 : 0;
      makeRoom((to - from) * WIDEST);
      chars = to - from > chars.length ? new char[BATCH] : chars;
      text.getChars(from, to, chars, 0);
      encode(to - from, escaping);
    }
  }

  private void encode(int count, Escaping escaping) {
    int done = copyPlain(0, count);
    while (done < count) {
      char first = chars[done++];
      boolean isPair =
          Character.isHighSurrogate(first) && done < count && Character.isLowSurrogate(chars[done]);
      encodeOne(isPair ? Character.toCodePoint(first, chars[done++]) : first, escaping);
      done = copyPlain(done, count);
    }
  }

  /** Most of a page passes through this loop. It gives the place of the first other character. */
  private int copyPlain(int from, int end) {
    char[] in = chars;
    byte[] out = bytes;
    int shift = size - from;
    int at = from;
    for (; at < end && PLAIN[in[at]]; at++) {
      out[shift + at] = (byte) in[at];
    }
    size = shift + at;
    return at;
  }

  private void encodeOne(int character, Escaping escaping) {
    String entity = escaping == Escaping.NONE ? "" : entity(character, escaping);
    if (!entity.isEmpty()) {
      ascii(entity);
      return;
    }
    // XML allows some control characters that HTML does not.
    boolean isForbidden =
        (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE)
            || (escaping != Escaping.NONE && Character.isISOControl(character));
    int c = isForbidden ? 0xFFFD : character;
    if (c < 0x80) {
      bytes[size++] = (byte) c;
      return;
    }
    int following = c < 0x800 ? 1 : 2;
    if (c >= Character.MIN_SUPPLEMENTARY_CODE_POINT) {
      following = 3;
    }
    bytes[size++] = (byte) ((0xFF80 >> following) | (c >> (6 * following)));
    while (following-- > 0) {
      bytes[size++] = (byte) (0x80 | ((c >> (6 * following)) & 0x3F));
    }
  }

  public void writeTo(OutputStream out) throws IOException {
    for (Chunk chunk : full) {
      out.write(chunk.bytes(), 0, chunk.size());
    }
    out.write(bytes, 0, size);
  }

  public byte[] toBytes() {
    if (full.isEmpty()) {
      return Arrays.copyOf(bytes, size);
    }
    ByteBuffer all = ByteBuffer.allocate(size + full.stream().mapToInt(Chunk::size).sum());
    full.forEach(chunk -> all.put(chunk.bytes(), 0, chunk.size()));
    return all.put(bytes, 0, size).array();
  }

  @Override
  public String toString() {
    return new String(toBytes(), UTF_8);
  }

  private static String entity(int c, Escaping escaping) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> escaping == Escaping.ATTRIBUTE ? "&quot;" : "";
      default -> "";
    };
  }
}
