package org.oddpress.engine.internal.direct;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Writes a regular expression of XPath in Java's syntax. What is not sure to mean the same is
 * refused.
 */
final class RegexSyntax {
  private static final String ESCAPED = "nrt\\|.?*+(){}-[]^$";
  private static final Pattern CATEGORY =
      Pattern.compile(
          "\\{(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|Is(Greek|Cyrillic|Hebrew|Arabic|CJKUnifiedIdeographs))}");
  private static final Pattern COUNT = Pattern.compile("\\d{1,3}(,\\d{0,3})?}");

  private final String source;
  private final boolean ignoresCase;
  private final boolean dotIsAll;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private RegexSyntax(String source, String flags) {
    this.source = source;
    this.ignoresCase = flags.contains("i");
    this.dotIsAll = flags.contains("s");
  }

  static Pattern compile(String source, String flags) {
    if (!flags.replace("i", "").replace("s", "").isEmpty()) {
      throw new LeftToSaxon();
    }
    RegexSyntax syntax = new RegexSyntax(source, flags);
    syntax.translate();
    int options = syntax.ignoresCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
    try {
      return Pattern.compile(syntax.out.toString(), options | Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw new LeftToSaxon();
    }
  }

  private char next() {
    if (at == source.length()) {
      throw new LeftToSaxon();
    }
    return source.charAt(at++);
  }

  private boolean take(String signs) {
    boolean found = source.startsWith(signs, at);
    at += found ? signs.length() : 0;
    return found;
  }

  private String take(Pattern part) {
    Matcher match = part.matcher(source).region(at, source.length());
    if (!match.lookingAt()) {
      throw new LeftToSaxon();
    }
    at = match.end();
    return match.group();
  }

  private void translate() {
    boolean mayRepeat = false;
    while (at < source.length()) {
      char c = next();
      switch (c) {
        case '\\' -> escape();
        case '[' -> characterClass();
        case '.' -> out.append(dotIsAll ? "." : "[^\\n\\r]");
        case '$' -> out.append("\\z");
        case '(' -> out.append(take("?:") ? "(?:" : "(");
        case '?', '*', '+', '{' -> repetition(c, mayRepeat);
        case ']', '}' -> throw new LeftToSaxon();
        default -> out.append(c);
      }
      mayRepeat = "?*+{(|^$".indexOf(c) < 0;
    }
  }

  private void repetition(char sign, boolean isAllowed) {
    if (!isAllowed) {
      throw new LeftToSaxon();
    }
    out.append(sign).append(sign == '{' ? take(COUNT) : "").append(take("?") ? "?" : "");
  }

  private void characterClass() {
    out.append(take("^") ? "[^" : "[");
    int start = at;
    boolean followsEscape = false;
    do {
      char c = next();
      boolean isRange = c == '-' && at - 1 > start && !source.startsWith("]", at);
      if (c == '['
          || c == ']'
          || (isRange && (followsEscape || "\\-".indexOf(nextOrSpace()) >= 0))) {
        throw new LeftToSaxon();
      } else if (c == '\\') {
        escape();
      } else {
        out.append(c == '&' || c == '^' || (c == '-' && !isRange) ? "\\" : "").append(c);
      }
      followsEscape = c == '\\' || c == '-';
    } while (!take("]"));
    out.append(']');
  }

  private char nextOrSpace() {
    return at < source.length() ? source.charAt(at) : ' ';
  }

  private void escape() {
    char c = next();
    switch (c) {
      case 'd' -> out.append("\\p{Nd}");
      case 'D' -> out.append("\\P{Nd}");
      case 's' -> out.append("[ \\t\\n\\r]");
      case 'S' -> out.append("[^ \\t\\n\\r]");
      case 'w' -> out.append("[\\p{L}\\p{M}\\p{N}\\p{S}]");
      case 'W' -> out.append("[^\\p{L}\\p{M}\\p{N}\\p{S}]");
      case 'p', 'P' -> out.append(category("\\" + c + take(CATEGORY)));
      default -> {
        if (ESCAPED.indexOf(c) < 0) {
          throw new LeftToSaxon();
        }
        out.append('\\').append(c);
      }
    }
  }

  /** Where case is ignored, Java takes any letter for a capital, and XPath does not. */
  private String category(String written) {
    if (ignoresCase && written.matches(".*(L[ult]|Is.*)}")) {
      throw new LeftToSaxon();
    }
    // Java calls a block of Unicode "In", and a script "Is".
    return written.replace("{Is", "{In");
  }
}
