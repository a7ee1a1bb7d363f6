package org.oddpress.engine.internal.css;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Cuts CSS into tokens where a browser would. The texts of the tokens add up to the input. */
public final class Tokenizer {
  private static final int LONGEST_ESCAPE = 6;

  private final String css;
  private final StringBuilder value = new StringBuilder();
  private int at;

  private Tokenizer(String css) {
    this.css = css;
  }

  public static List<Token> tokens(String css) {
    Tokenizer tokenizer = new Tokenizer(css);
    List<Token> tokens = new ArrayList<>();
    while (tokenizer.at < css.length()) {
      int start = tokenizer.at;
      tokenizer.value.setLength(0);
      Token.Kind kind = tokenizer.next();
      String text = css.substring(start, tokenizer.at);
      boolean hasValue =
          !tokenizer.value.isEmpty() || kind == Token.Kind.STRING || kind == Token.Kind.URL;
      tokens.add(new Token(kind, text, hasValue ? tokenizer.value.toString() : text));
    }
    return tokens;
  }

  /** A name, written so that it is one token. */
  public static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!isNamePart(c)) {
        escaped.append('\\');
      }
      escaped.append(c);
    }
    return escaped.toString();
  }

  private char peek(int ahead) {
    return at + ahead < css.length() ? css.charAt(at + ahead) : 0;
  }

  private Token.Kind next() {
    char c = peek(0);
    if (isSpace(c)) {
      skipSpace();
      return Token.Kind.SPACE;
    }
    if (c == '/' && peek(1) == '*') {
      int end = css.indexOf("*/", at + 2);
      at = end < 0 ? css.length() : end + 2;
      return Token.Kind.COMMENT;
    }
    if (c == '"' || c == '\'') {
      return string();
    }
    if (startsNumber()) {
      return number();
    }
    if (startsName(0)) {
      return nameOrFunction();
    }
    if ((c == '@' && startsName(1)) || (c == '#' && (isNamePart(peek(1)) || startsEscape(1)))) {
      at++;
      name();
      return c == '@' ? Token.Kind.AT_KEYWORD : Token.Kind.HASH;
    }
    at++;
    return c == '\\' ? Token.Kind.BROKEN : Token.Kind.SIGN;
  }

  private Token.Kind string() {
    char quote = css.charAt(at++);
    while (at < css.length() && !isLineEnd(peek(0))) {
      if (peek(0) == quote) {
        at++;
        return Token.Kind.STRING;
      }
      if (peek(0) == '\\' && isLineEnd(peek(1))) {
        at += css.startsWith("\r\n", at + 1) ? 3 : 2;
      } else {
        character();
      }
    }
    return Token.Kind.BROKEN;
  }

  private boolean startsNumber() {
    int sign = peek(0) == '+' || peek(0) == '-' ? 1 : 0;
    return isDigit(peek(sign)) || (peek(sign) == '.' && isDigit(peek(sign + 1)));
  }

  private Token.Kind number() {
    do {
      at++;
    } while (isDigit(peek(0)) || (peek(0) == '.' && isDigit(peek(1))));
    if (peek(0) == '%') {
      at++;
    } else if (startsName(0)) {
      name();
      value.setLength(0);
    }
    return Token.Kind.NUMBER;
  }

  private Token.Kind nameOrFunction() {
    name();
    if (peek(0) != '(') {
      return Token.Kind.NAME;
    }
    at++;
    if (!value.toString().equalsIgnoreCase("url")) {
      return Token.Kind.FUNCTION;
    }
    value.setLength(0);
    skipSpace();
    return peek(0) == '"' || peek(0) == '\'' ? quotedAddress() : bareAddress();
  }

  private Token.Kind quotedAddress() {
    if (string() == Token.Kind.STRING) {
      skipSpace();
      if (peek(0) == ')') {
        at++;
        return Token.Kind.URL;
      }
    }
    return Token.Kind.BROKEN;
  }

  private Token.Kind bareAddress() {
    boolean sound = true;
    while (at < css.length() && peek(0) != ')') {
      if (isSpace(peek(0))) {
        skipSpace();
        sound &= peek(0) == ')';
      } else {
        sound &= "\"'(".indexOf(peek(0)) < 0 && (peek(0) != '\\' || startsEscape(0));
        character();
      }
    }
    if (at == css.length()) {
      return Token.Kind.BROKEN;
    }
    at++;
    return sound ? Token.Kind.URL : Token.Kind.BROKEN;
  }

  private boolean startsName(int ahead) {
    int first = peek(ahead) == '-' ? ahead + 1 : ahead;
    return (isNamePart(peek(first)) && !isDigit(peek(first))) || startsEscape(first);
  }

  private boolean startsEscape(int ahead) {
    return peek(ahead) == '\\' && at + ahead + 1 < css.length() && !isLineEnd(peek(ahead + 1));
  }

  private void name() {
    while (isNamePart(peek(0)) || startsEscape(0)) {
      character();
    }
  }

  /** Adds the next character to the value, which may be written as an escape. */
  private void character() {
    if (!startsEscape(0)) {
      value.append(css.charAt(at++));
      return;
    }
    int start = ++at;
    while (at - start < LONGEST_ESCAPE && HexFormat.isHexDigit(peek(0))) {
      at++;
    }
    if (at == start) {
      value.append(css.charAt(at++));
      return;
    }
    int code = HexFormat.fromHexDigits(css, start, at);
    value.appendCodePoint(code > 0 && Character.isValidCodePoint(code) ? code : 0xFFFD);
    if (isSpace(peek(0))) {
      at += css.startsWith("\r\n", at) ? 2 : 1;
    }
  }

  private void skipSpace() {
    while (isSpace(peek(0))) {
      at++;
    }
  }

  private static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || isDigit(c)
        || c == '-'
        || c == '_'
        || c > 0x7F;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || isLineEnd(c);
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r' || c == '\f';
  }
}
