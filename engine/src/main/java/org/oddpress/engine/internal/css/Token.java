package org.oddpress.engine.internal.css;

import java.util.Locale;

/**
 * A token of CSS.
 *
 * @param text as it is written
 * @param value a name, a string or an address, with its escapes undone; else the text
 */
public record Token(Kind kind, String text, String value) {
  /** The kinds of CSS Syntax 3, with those joined that nothing here tells apart. */
  public enum Kind {
    SPACE,
    COMMENT,
    NAME,
    /** A name and the bracket after it. */
    FUNCTION,
    AT_KEYWORD,
    HASH,
    /** With its unit, if it has one. */
    NUMBER,
    STRING,
    /** A whole {@code url()}, with or without quotation marks. */
    URL,
    /** Any other single character. */
    SIGN,
    /** A string, an address or an escape that is never finished. */
    BROKEN
  }

  public boolean is(char sign) {
    return kind == Kind.SIGN && text.charAt(0) == sign;
  }

  public boolean isBlank() {
    return kind == Kind.SPACE || kind == Kind.COMMENT;
  }

  /** 1 for an opening round or square bracket, -1 for a closing one, else 0. */
  public int nesting() {
    if (kind == Kind.FUNCTION || is('(') || is('[')) {
      return 1;
    }
    return is(')') || is(']') ? -1 : 0;
  }

  /** The value as CSS compares keywords. */
  public String keyword() {
    return value.toLowerCase(Locale.ROOT);
  }
}
