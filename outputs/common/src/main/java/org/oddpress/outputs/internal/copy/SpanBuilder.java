package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;

/** Gathers the spans of one paragraph after another, and collapses their white space. */
final class SpanBuilder {
  /** TeX has a limit on groups within groups, and no reader tells so many apart. */
  private static final int DEEPEST = 16;

  private static final int SPACES_IN_TAB = 4;

  /** A span that is no group, and the wraps around it, the outermost first. */
  private record Piece(List<Wrap> wraps, Span span) {}

  private List<Wrap> wraps = List.of();
  private final List<Piece> pieces = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();
  private List<Wrap> wrapsOfWords = List.of();

  /** The wraps around a space that is written only if the line goes on. */
  private @Nullable List<Wrap> spaceIn;

  /** The ends of lines that are written only if the paragraph goes on, and the marks after them. */
  private final List<Piece> waiting = new ArrayList<>();

  /** Kept spaces at the start of a line, which are written only if the line goes on. */
  private String indent = "";

  private boolean hasContent;
  private boolean hasLabel;
  private boolean isAtLineStart = true;
  private boolean followsCall;
  private boolean isAfterSpace;

  List<Wrap> wraps() {
    return wraps;
  }

  /** Adds what some work adds, inside one more wrap. */
  void within(Wrap wrap, Runnable content) {
    List<Wrap> more = new ArrayList<>(wraps);
    if (more.size() < DEEPEST) {
      more.add(wrap);
    }
    withinOnly(more, content);
  }

  void withinOnly(List<Wrap> own, Runnable content) {
    List<Wrap> outer = wraps;
    wraps = own;
    content.run();
    wraps = outer;
  }

  void text(String text) {
    for (int start = 0, end = 0; start < text.length(); start = end) {
      boolean isSpace = Spaces.is(text.charAt(start));
      while (end < text.length() && Spaces.is(text.charAt(end)) == isSpace) {
        end++;
      }
      if (isSpace) {
        space();
      } else {
        beginContent();
        append(text, start, end, wraps);
      }
    }
  }

  /** Text whose spaces and line ends are kept. */
  void verbatim(String text) {
    String[] lines = text.replace("\t", " ".repeat(SPACES_IN_TAB)).split("\r?\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (i > 0) {
        lineEnd();
      }
      if (lines[i].isBlank() && isAtLineStart) {
        indent += lines[i];
      } else if (!lines[i].isEmpty()) {
        beginContent();
        append(lines[i], 0, lines[i].length(), wraps);
      }
    }
  }

  void space() {
    if (spaceIn == null && !isAtLineStart && !isAfterSpace) {
      spaceIn = wraps;
    }
  }

  /** Whether words that came now would not touch any before them. */
  boolean isBetweenWords() {
    return spaceIn != null || isAtLineStart || isAfterSpace;
  }

  void lineEnd() {
    indent = "";
    spaceIn = null;
    isAtLineStart = true;
    followsCall = false;
    if (hasContent) {
      waiting.add(new Piece(wraps, new Span.LineEnd()));
    }
  }

  /** Something that is not seen, and makes no paragraph. It waits for the next that there is. */
  void mark(Span span) {
    if (waiting.isEmpty()) {
      writeSpace();
      add(new Piece(wraps, span));
    } else {
      waiting.add(new Piece(wraps, span));
    }
  }

  /** Adds the label of a page, which by itself makes no paragraph. */
  void label(Runnable content) {
    boolean hadContent = hasContent;
    content.run();
    hasLabel |= hasContent;
    hasContent = hadContent;
  }

  /** Something that is seen. */
  void content(Span span) {
    // A note in the margin does not stand between two calls.
    boolean staysAfterCall = followsCall && spaceIn == null && span instanceof Span.MarginNote;
    beginContent();
    add(new Piece(wraps, span));
    followsCall = staysAfterCall;
  }

  /** A call touches the word before it. It is told whether that is another call. */
  void call(Function<Boolean, Span> call) {
    List<Wrap> space = spaceIn;
    spaceIn = null;
    boolean follows = followsCall;
    hasContent = true;
    add(new Piece(wraps, call.apply(follows)));
    isAtLineStart = !waiting.isEmpty();
    isAfterSpace = false;
    spaceIn = space;
    followsCall = true;
  }

  private void beginContent() {
    if (!waiting.isEmpty()) {
      waiting.forEach(this::add);
      waiting.clear();
    }
    writeSpace();
    if (!indent.isEmpty()) {
      append(indent, 0, indent.length(), wraps);
      indent = "";
    }
    hasContent = true;
    isAtLineStart = false;
    isAfterSpace = false;
    followsCall = false;
  }

  private void writeSpace() {
    if (spaceIn != null) {
      append(" ", 0, 1, spaceIn);
      spaceIn = null;
      isAfterSpace = true;
    }
  }

  private void append(String text, int start, int end, List<Wrap> around) {
    if (!around.equals(wrapsOfWords)) {
      endWords();
      wrapsOfWords = around;
    }
    words.append(text, start, end);
  }

  private void add(Piece piece) {
    endWords();
    pieces.add(piece);
  }

  private void endWords() {
    if (words.length() > 0) {
      pieces.add(new Piece(wrapsOfWords, new Span.Words(words.toString())));
      words.setLength(0);
    }
  }

  boolean hasContent() {
    return hasContent;
  }

  boolean hasLabel() {
    return hasLabel;
  }

  /** Ends the paragraph, and gives its spans with any marks that have waited. */
  List<Span> take() {
    endWords();
    waiting.stream().filter(piece -> !(piece.span() instanceof Span.LineEnd)).forEach(pieces::add);
    List<Span> spans = grouped(pieces, 0);
    pieces.clear();
    indent = "";
    waiting.clear();
    spaceIn = null;
    hasContent = false;
    hasLabel = false;
    isAtLineStart = true;
    isAfterSpace = false;
    followsCall = false;
    return spans;
  }

  private static List<Span> grouped(List<Piece> pieces, int depth) {
    List<Span> spans = new ArrayList<>();
    for (int start = 0, end = 1; start < pieces.size(); start = end++) {
      Piece first = pieces.get(start);
      if (first.wraps().size() == depth) {
        spans.add(first.span());
        continue;
      }
      Wrap wrap = first.wraps().get(depth);
      while (end < pieces.size()
          && pieces.get(end).wraps().size() > depth
          && pieces.get(end).wraps().get(depth).equals(wrap)) {
        end++;
      }
      spans.add(new Span.Group(wrap, grouped(pieces.subList(start, end), depth + 1)));
    }
    return spans;
  }
}
