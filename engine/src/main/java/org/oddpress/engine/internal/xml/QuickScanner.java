package org.oddpress.engine.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Accents;
import org.oddpress.engine.internal.text.Spaces;

/** Reads the names and the characters of an XML file in UTF-8, and knows its place in the lines. */
final class QuickScanner {
  private static final int LONGEST_NAME = 200;

  /** The ASCII characters that mean nothing but themselves, wherever text may stand. */
  private static final boolean[] PLAIN = new boolean[0x100];

  private static final boolean[] IN_NAME = new boolean[0x100];

  static {
    for (char c = ' '; c < 0x80; c++) {
      PLAIN[c] = "<>&\"'-?]".indexOf(c) < 0;
      IN_NAME[c] = Character.isLetterOrDigit(c) || "_:.-".indexOf(c) >= 0;
    }
  }

  /** What a run of characters is part of. */
  enum Run {
    TEXT,
    ATTRIBUTE,
    /** A comment, an instruction or a CDATA section, in which no sign is markup. */
    VERBATIM
  }

  /** A name as it is written, and its two parts. The prefix may be empty. */
  record Name(String whole, String prefix, String local) {}

  private final byte[] bytes;
  private int at;
  private int line = 1;

  /** Where the line would begin if each of its characters so far had been one byte. */
  private int lineStart;

  /** The characters that have been read since they were last taken. */
  private char[] characters = new char[1024];

  private int length;
  private boolean mayHaveAccents;

  /** The names met so far, by their hash codes. Of two with one place, the later stays. */
  private final @Nullable Name[] names = new Name[512];

  QuickScanner(byte[] bytes) {
    this.bytes = bytes;
    take("\u00EF\u00BB\u00BF");
    lineStart = at;
  }

  int line() {
    return line;
  }

  int column() {
    return at - lineStart + 1;
  }

  boolean isAtEnd() {
    return at == bytes.length;
  }

  /** The next byte; 0 at the end. */
  int peek() {
    return at < bytes.length ? bytes[at] & 0xFF : 0;
  }

  boolean take(char sign) {
    boolean isNext = peek() == sign;
    at += isNext ? 1 : 0;
    return isNext;
  }

  boolean take(String signs) {
    boolean isNext = standsAt(at, signs);
    at += isNext ? signs.length() : 0;
    return isNext;
  }

  private boolean standsAt(int start, String signs) {
    if (start + signs.length() > bytes.length) {
      return false;
    }
    for (int i = 0; i < signs.length(); i++) {
      if ((bytes[start + i] & 0xFF) != signs.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  void expect(char sign) {
    if (!take(sign)) {
      throw new LeftToParser();
    }
  }

  /** Says whether there was any white space. */
  boolean skipSpace() {
    int start = at;
    for (int c = peek(); Spaces.is((char) c); c = peek()) {
      at++;
      if (c == '\n' || c == '\r') {
        endLine(c);
      }
    }
    return at > start;
  }

  private void endLine(int sign) {
    if (sign == '\r') {
      expect('\n');
    }
    line++;
    lineStart = at;
  }

  Name name() {
    int start = at;
    int end = start;
    int hash = 0;
    while (end < bytes.length && IN_NAME[bytes[end] & 0xFF]) {
      hash = 31 * hash + bytes[end++];
    }
    at = end;
    int place = hash & (names.length - 1);
    Name name = names[place];
    if (name == null || name.whole.length() != end - start || !standsAt(start, name.whole)) {
      name = parted(new String(bytes, start, end - start, ISO_8859_1));
      names[place] = name;
    }
    return name;
  }

  private static Name parted(String whole) {
    int colon = whole.indexOf(':');
    String local = whole.substring(colon + 1);
    if (whole.length() > LONGEST_NAME
        || local.contains(":")
        || !beginsName(whole)
        || !beginsName(local)) {
      throw new LeftToParser();
    }
    return new Name(whole, whole.substring(0, Math.max(0, colon)), local);
  }

  private static boolean beginsName(String text) {
    return !text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
  }

  /** Adds characters to those that have been read, up to some signs, and goes past these. */
  void readUpTo(String end, Run run) {
    while (true) {
      readPlain();
      int c = peek();
      if (c == end.charAt(0) && take(end)) {
        return;
      }
      at++;
      if (c >= 0x80) {
        add(wideCharacter(c));
      } else if (c == '&' && run != Run.VERBATIM) {
        add(reference());
      } else if (c == '\n' || c == '\r') {
        endLine(c);
        add(run == Run.ATTRIBUTE ? ' ' : '\n');
      } else if (c == '\t') {
        add(run == Run.ATTRIBUTE ? ' ' : '\t');
      } else if (isForbidden(c, run)) {
        throw new LeftToParser();
      } else {
        add(c);
      }
    }
  }

  private boolean isForbidden(int sign, Run run) {
    return sign < ' '
        || (sign == '<' && run == Run.ATTRIBUTE)
        || (sign == ']' && run == Run.TEXT && standsAt(at, "]>"));
  }

  /** Most of a file passes through this loop. It leaves room for one more character. */
  private void readPlain() {
    while (true) {
      byte[] in = bytes;
      char[] out = characters;
      int from = at;
      int to = length;
      int most = Math.min(in.length - from, out.length - to);
      int count = 0;
      while (count < most && PLAIN[in[from + count] & 0xFF]) {
        out[to + count] = (char) in[from + count];
        count++;
      }
      at += count;
      length += count;
      if (length + 2 <= out.length) {
        return;
      }
      characters = Arrays.copyOf(out, 2 * out.length);
    }
  }

  private void add(int character) {
    length += Character.toChars(character, characters, length);
  }

  /** Decodes a character of several bytes, of which the first has been passed. */
  private int wideCharacter(int first) {
    int following = Integer.numberOfLeadingZeros(~first << 24) - 1;
    if (following < 1 || following > 3) {
      throw new LeftToParser();
    }
    int character = first & (0x3F >> following);
    for (int i = 0; i < following; i++) {
      if ((peek() & 0xC0) != 0x80) {
        throw new LeftToParser();
      }
      character = (character << 6) | (bytes[at++] & 0x3F);
    }
    if (following != bytesAfterFirst(character)) {
      throw new LeftToParser();
    }
    lineStart += following + 1 - Character.charCount(character);
    mayHaveAccents |= Accents.mayJoin(character);
    return allowed(character);
  }

  private static int bytesAfterFirst(int character) {
    if (character < 0x800) {
      return character < 0x80 ? 0 : 1;
    }
    return character < Character.MIN_SUPPLEMENTARY_CODE_POINT ? 2 : 3;
  }

  private static int allowed(int character) {
    boolean isAllowed =
        (character >= ' ' && character < Character.MIN_SURROGATE)
            || (character < ' ' && Spaces.is((char) character))
            || (character > Character.MAX_SURROGATE && character <= 0xFFFD)
            || Character.isSupplementaryCodePoint(character);
    if (!isAllowed) {
      throw new LeftToParser();
    }
    return character;
  }

  /** The character that the rest of a reference stands for. */
  private int reference() {
    if (take('#')) {
      return allowed(number(take('x') ? 16 : 10));
    }
    String entity = name().whole;
    expect(';');
    return switch (entity) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default -> throw new LeftToParser();
    };
  }

  private int number(int radix) {
    int number = 0;
    while (!take(';')) {
      int figure = Character.digit(peek(), radix);
      if (figure < 0 || number > Character.MAX_CODE_POINT) {
        throw new LeftToParser();
      }
      number = number * radix + figure;
      at++;
    }
    return number;
  }

  boolean hasCharacters() {
    return length > 0;
  }

  /** Takes the characters that have been read. */
  String characters() {
    String text = new String(characters, 0, length);
    // Joining accents with their letters would move the columns of all that follows.
    if (mayHaveAccents && Accents.composed(text).length() != length) {
      throw new LeftToParser();
    }
    length = 0;
    mayHaveAccents = false;
    return text;
  }
}
