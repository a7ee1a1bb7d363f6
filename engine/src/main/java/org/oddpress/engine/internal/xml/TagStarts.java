package org.oddpress.engine.internal.xml;

/** Finds where each start tag begins. The parser only says where one ends. */
final class TagStarts {
  private final String text;

  /** The line that the last tag ended on, and where that line begins in the text. */
  private int line = 1;

  private int lineStart;

  /** The result of the last search. */
  int startLine;

  int startColumn;

  TagStarts(String text) {
    this.text = text;
  }

  /**
   * Takes the ends of the tags in the order of the text. No tag has a second {@code <} inside it.
   */
  void find(int endLine, int endColumn) {
    for (; line < endLine; line++) {
      int lineEnd = text.indexOf('\n', lineStart);
      lineStart = lineEnd < 0 ? text.length() : lineEnd + 1;
    }
    int tag = Math.max(0, text.lastIndexOf('<', lineStart + endColumn - 2));
    int start = lineStart;
    startLine = endLine;
    while (start > tag) {
      start = text.lastIndexOf('\n', start - 2) + 1;
      startLine--;
    }
    startColumn = tag - start + 1;
  }
}
