package org.oddpress.outputs.internal.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Markdown being written: finished blocks, and the inline text of the open one, in which text stays
 * text.
 */
final class Paragraphs {
  /** What means something anywhere. */
  private static final String SPECIAL = "\\`*_[]<>&|~#$";

  /** What begins a list, a rule or a heading's underline at the start of a line. */
  private static final Pattern OPENS_BLOCK = Pattern.compile("(?m)^(\\d{1,9}(?=[.)])|(?=[-+=:]))");

  private final List<String> blocks = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private final Deque<Span> spans = new ArrayDeque<>();
  private final Deque<Emphasis> emphases = new ArrayDeque<>();
  private final StringBuilder anchors = new StringBuilder();

  /** The space or the line break that is due before the next word. */
  private String due = "";

  /**
   * Emphasis or a link; it opens at its first word, and again in each paragraph that it reaches
   * into.
   */
  private static final class Span {
    final String open;
    final String close;
    final String stars;
    int start = -1;

    Span(String open, String close, String stars) {
      this.open = open;
      this.close = close;
      this.stars = stars;
    }
  }

  void text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Spaces.is(c)) {
        due = due.isEmpty() ? " " : due;
      } else if (c != '\u00AD') {
        begin();
        // After the call of a note, these would make it a link or a definition.
        boolean special = SPECIAL.indexOf(c) >= 0 || ((c == '(' || c == ':') && endsWith(']'));
        line.append(special ? "\\" : "").append(c);
      }
    }
  }

  /** Inline Markdown as it is. */
  void raw(String markdown) {
    begin();
    append(markdown);
  }

  private void append(String markdown) {
    if (endsWith('!') && markdown.startsWith("[")) {
      line.insert(line.length() - 1, '\\');
    }
    // Two calls in a row would be read as a link with a label.
    line.append(endsWith(']') && markdown.startsWith("[") ? "<!---->" : "").append(markdown);
  }

  private boolean endsWith(char c) {
    return !line.isEmpty()
        && line.charAt(line.length() - 1) == c
        && (line.length() < 2 || c != ']' || line.charAt(line.length() - 2) != '\\');
  }

  private void begin() {
    line.append(line.isEmpty() ? "" : due).append(anchors);
    anchors.setLength(0);
    due = "";
    if (!spans.isEmpty() && spans.getLast().start < 0) {
      for (Span span : spans) {
        if (span.start < 0) {
          append(span.open);
          span.start = line.length() - span.open.length();
        }
      }
    }
  }

  void anchor(String id) {
    anchors
        .append("<a id=\"")
        .append(
            id.replace("&", "&amp;")
                .replace("\"", "&quot;")
                .replace("<", "&lt;")
                .replace("|", "&#124;"))
        .append("\"></a>");
  }

  /** With {@code stars}, those are written in place of the tags wherever they cannot be misread. */
  void within(String open, String close, String stars, Runnable content) {
    if (spans.stream().anyMatch(span -> span.open.equals(open))) {
      content.run();
      return;
    }
    spans.add(new Span(open, close, stars));
    content.run();
    close(spans.removeLast());
  }

  private void close(Span span) {
    int start = span.start;
    if (start < 0) {
      return;
    }
    Emphasis emphasis =
        new Emphasis(
            start,
            start + span.open.length(),
            line.length(),
            line.length() + span.close.length(),
            span.stars);
    line.append(span.close);
    if (!span.stars.isEmpty()) {
      // Stars within stars are easily misread, so of nested spans only the outermost gets them.
      while (!emphases.isEmpty() && emphases.getLast().start() > start) {
        emphasis = emphasis.around(emphases.removeLast());
      }
      emphases.add(emphasis);
    }
    span.start = -1;
  }

  void lineBreak() {
    due = "\\\n";
  }

  void endParagraph() {
    spans.descendingIterator().forEachRemaining(this::close);
    while (!emphases.isEmpty()) {
      emphases.removeLast().writeAsStars(line);
    }
    if (!line.isEmpty()) {
      blocks.add(OPENS_BLOCK.matcher(line).replaceAll("$1\\\\"));
    }
    line.setLength(0);
  }

  /** A finished block. Anchors that wait for a word get a paragraph of their own before it. */
  void block(String markdown) {
    endParagraph();
    flushAnchors();
    blocks.add(markdown);
  }

  /** Hands the waiting anchors to a block that is being written apart. */
  Paragraphs inner() {
    Paragraphs inner = new Paragraphs();
    inner.anchors.append(anchors);
    anchors.setLength(0);
    return inner;
  }

  private void flushAnchors() {
    if (!anchors.isEmpty()) {
      blocks.add(anchors.toString());
      anchors.setLength(0);
    }
  }

  boolean endsWithList() {
    return line.isEmpty()
        && !blocks.isEmpty()
        && blocks.get(blocks.size() - 1).matches("(?s)(-|\\d+\\.) .*");
  }

  List<String> finish() {
    endParagraph();
    flushAnchors();
    return blocks;
  }
}
