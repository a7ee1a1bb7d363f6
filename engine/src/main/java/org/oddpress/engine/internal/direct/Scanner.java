package org.oddpress.engine.internal.direct;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.sf.saxon.serialize.charcode.XMLCharacterData;
import org.oddpress.engine.internal.text.Spaces;

/** Reads the words and signs of an expression. What does not fit is left to Saxon. */
final class Scanner {
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  /** With more figures than this, a number may not be exact. */
  private static final int MOST_FIGURES = 15;

  private final String text;
  private int at;

  Scanner(String text) {
    this.text = text;
  }

  int place() {
    return at;
  }

  void backTo(int place) {
    at = place;
  }

  /** The next character as it stands; 0 at the end. */
  char here() {
    return ahead(0);
  }

  char ahead(int distance) {
    return at + distance < text.length() ? text.charAt(at + distance) : 0;
  }

  /** The next character after white space and comments. */
  char next() {
    while (Spaces.is(here()) || (here() == '(' && ahead(1) == ':')) {
      if (here() == '(') {
        skipComment();
      } else {
        at++;
      }
    }
    return here();
  }

  private void skipComment() {
    int depth = 0;
    do {
      if (takeHere("(:")) {
        depth++;
      } else if (takeHere(":)")) {
        depth--;
      } else {
        character();
      }
    } while (depth > 0);
  }

  boolean isAtEnd() {
    next();
    return at == text.length();
  }

  char character() {
    if (at == text.length() || here() == '\r') {
      throw new LeftToSaxon();
    }
    return text.charAt(at++);
  }

  /** Takes some characters if they come at once. */
  boolean takeHere(String signs) {
    boolean found = text.startsWith(signs, at);
    at += found ? signs.length() : 0;
    return found;
  }

  /** Whether some signs or a whole word come next. */
  boolean sees(String token) {
    return next() == token.charAt(0)
        && text.startsWith(token, at)
        && !(isNameStart(token.charAt(0)) && isNamePart(ahead(token.length())));
  }

  boolean take(String token) {
    return sees(token) && takeHere(token);
  }

  /** Takes a word only if a certain token follows it, which is not taken. */
  boolean takeBefore(String word, String token) {
    int start = at;
    if (take(word) && sees(token)) {
      return true;
    }
    at = start;
    return false;
  }

  /** The first of some tokens that comes next; empty if none does. */
  String takeAny(List<String> tokens) {
    for (String token : tokens) {
      if (take(token)) {
        return token;
      }
    }
    return "";
  }

  void expect(String token) {
    if (!take(token)) {
      throw new LeftToSaxon();
    }
  }

  static boolean isNameStart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNamePart(char c) {
    return isNameStart(c) || isDigit(c) || c == '-' || c == '.' || c > 127;
  }

  /** A name, with its prefix if it has one. */
  String name() {
    next();
    int start = at;
    skipLocalName();
    if (here() == ':' && isNameStart(ahead(1))) {
      at++;
      skipLocalName();
    }
    return text.substring(start, at);
  }

  private void skipLocalName() {
    if (!isNameStart(here())) {
      throw new LeftToSaxon();
    }
    while (isNamePart(here())) {
      if (character() > 127) {
        throw new LeftToSaxon();
      }
    }
  }

  String variableName() {
    expect("$");
    return name();
  }

  Number number() {
    int start = at;
    while (isDigit(here()) || here() == '.') {
      at++;
    }
    String figures = text.substring(start, at);
    if (isNameStart(here())
        || figures.length() > MOST_FIGURES
        || figures.indexOf('.') != figures.lastIndexOf('.')) {
      throw new LeftToSaxon();
    }
    return figures.contains(".") ? new BigDecimal(figures) : Long.valueOf(figures);
  }

  String string() {
    char quote = next();
    if (quote != '\'' && quote != '"') {
      throw new LeftToSaxon();
    }
    at++;
    StringBuilder string = new StringBuilder();
    for (char c = character(); c != quote || here() == quote; c = character()) {
      at += c == quote ? 1 : 0;
      if (c == '&') {
        string.append(reference());
      } else {
        string.append(c);
      }
    }
    return string.toString();
  }

  /** What a character reference or an entity stands for, whose ampersand has been taken. */
  String reference() {
    int end = text.indexOf(';', at);
    String name = end < 0 ? "" : text.substring(at, end);
    at = Math.max(at, end + 1);
    String known = ENTITIES.get(name);
    if (known != null) {
      return known;
    }
    if (!name.matches("#x\\p{XDigit}{1,5}|#\\d{1,6}")) {
      throw new LeftToSaxon();
    }
    int code =
        name.startsWith("#x")
            ? Integer.parseInt(name.substring(2), 16)
            : Integer.parseInt(name.substring(1));
    if (!XMLCharacterData.isValid10(code)) {
      throw new LeftToSaxon();
    }
    return Character.toString(code);
  }
}
