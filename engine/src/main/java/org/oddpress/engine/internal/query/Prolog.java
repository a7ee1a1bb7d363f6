package org.oddpress.engine.internal.query;

import java.util.ArrayList;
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
      Pattern.compile(";(?=\\s*(?:declare\\s+[%a-z]|import\\s+(?:module|schema)|module\\s|\\z))");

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

  /**
   * Also notes which characters lie in strings. Only a string that ends on its line counts, since
   * the text of a constructed element may have a lone apostrophe.
   */
  private static String withoutComments(String text, BitSet quoted) {
    char[] code = text.toCharArray();
    int depth = 0;
    for (int i = 0; i < code.length; i++) {
      if (text.startsWith("(:", i) || (depth > 0 && text.startsWith(":)", i))) {
        depth += code[i] == '(' ? 1 : -1;
        code[i] = ' ';
        i++;
        code[i] = ' ';
      } else if (depth > 0) {
        code[i] = ' ';
      } else if (code[i] == '"' || code[i] == '\'') {
        int close = text.indexOf(code[i], i + 1);
        if (close > 0 && text.lastIndexOf('\n', close) < i) {
          quoted.set(i, close);
          i = close;
        }
      }
    }
    return new String(code);
  }
}
