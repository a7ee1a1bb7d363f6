package org.oddpress.engine.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where the statements of an XQuery library begin and end. It does not parse them, so that it
 * also gets past the syntax that only eXist knows.
 */
final class Prolog {
  /** The semicolon that ends a statement has the next one behind it. */
  private static final Pattern END =
      Pattern.compile(
          ";(?=\\s*(?:declare(?:\\s*%|\\s+[a-z])|import\\s+(?:module|schema)|module\\s|\\z))");

  private static final Pattern COMMENT = Pattern.compile("\\(:|:\\)");
  private static final Pattern IN_WORD = Pattern.compile("\\p{L}\\z");
  private static final Pattern VALUE_DUE =
      Pattern.compile("([(,=|{]|\\b(return|then|else))\\s*\\z");
  private static final int LOOK_BACK = 60;

  /**
   * One statement, with its semicolon.
   *
   * @param code its text with spaces in the place of comments
   */
  record Statement(String text, String code, int line) {
    int lineAt(int offset) {
      return line + lineEnds(text, 0, offset);
    }
  }

  private Prolog() {}

  static List<Statement> statements(String text) {
    BitSet quoted = new BitSet();
    String code = withoutComments(text, quoted);
    List<Statement> statements = new ArrayList<>();
    int from = 0;
    int line = 1;
    for (Matcher end = END.matcher(code); end.find(); ) {
      if (!quoted.get(end.start())) {
        int start = end.end() - code.substring(from, end.end()).stripLeading().length();
        statements.add(
            new Statement(
                text.substring(start, end.end()),
                code.substring(start, end.end()),
                line + lineEnds(text, from, start)));
        line += lineEnds(text, from, end.end());
        from = end.end();
      }
    }
    if (!code.substring(from).isBlank()) {
      // The last statement lacks its end, which compiling it will report.
      int start = code.length() - code.substring(from).stripLeading().length();
      statements.add(
          new Statement(
              text.substring(start), code.substring(start), line + lineEnds(text, from, start)));
    }
    return statements;
  }

  private static int lineEnds(String text, int from, int to) {
    return (int) text.substring(from, to).chars().filter(c -> c == '\n').count();
  }

  /** Also notes which characters lie in strings. */
  private static String withoutComments(String text, BitSet quoted) {
    char[] code = text.toCharArray();
    int at = 0;
    while (at < code.length) {
      int end = at + 1;
      if (text.startsWith("(:", at)) {
        end = commentEnd(text, at);
        Arrays.fill(code, at, end > at + 1 ? end : at, ' ');
      } else if (code[at] == '"' || code[at] == '\'') {
        end = stringEnd(text, at);
        quoted.set(at, end);
      }
      at = end;
    }
    return new String(code);
  }

  /** What is never closed is no comment, but the text of a constructed element. */
  private static int commentEnd(String text, int start) {
    int depth = 0;
    for (Matcher bracket = COMMENT.matcher(text).region(start, text.length()); bracket.find(); ) {
      depth += bracket.group().equals("(:") ? 1 : -1;
      if (depth == 0) {
        return bracket.end();
      }
    }
    return start + 1;
  }

  /**
   * The text of a constructed element may have a lone quotation mark. So a string never begins
   * inside a word, and runs over several lines only where a value is due.
   */
  private static int stringEnd(String text, int start) {
    int close = text.indexOf(text.charAt(start), start + 1);
    String before = text.substring(Math.max(0, start - LOOK_BACK), start);
    if (close < 0 || IN_WORD.matcher(before).find()) {
      return start + 1;
    }
    boolean isOneLine = text.substring(start, close).indexOf('\n') < 0;
    return isOneLine || VALUE_DUE.matcher(before).find() ? close + 1 : start + 1;
  }
}
