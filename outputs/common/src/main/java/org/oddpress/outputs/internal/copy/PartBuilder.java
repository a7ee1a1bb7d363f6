package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Gathers the parts of the text, or of a note, a cell or an item. */
final class PartBuilder {
  /** A margin of less than this, in tenths of an em, is no gap. */
  private static final int LEAST_GAP = 4;

  final SpanBuilder spans = new SpanBuilder();

  /** The blocks around the current place. */
  Surroundings around;

  /** The language of the innermost block. */
  String language;

  /** Set where there can be no blocks, as in a heading. */
  final boolean isOneParagraph;

  private final List<Part> parts = new ArrayList<>();
  private final Map<Surroundings, ParagraphStyle> named;
  private boolean isApart;

  /** Whether the next paragraph is the first of its block, and no continuation. */
  private boolean opensBlock;

  /** Takes the styles that have been named so far, and adds to them. */
  PartBuilder(
      Surroundings around,
      String language,
      boolean isOneParagraph,
      Map<Surroundings, ParagraphStyle> named) {
    this.around = around;
    this.language = language;
    this.isOneParagraph = isOneParagraph;
    this.named = named;
  }

  /** At the start or the end of a block, with its margin there. */
  void edge(int margin, boolean isStart) {
    if (isOneParagraph) {
      spans.space();
      return;
    }
    if (spans.hasContent()) {
      endParagraph();
    }
    isApart |= margin >= LEAST_GAP;
    opensBlock = isStart;
  }

  private void endParagraph() {
    ParagraphStyle style =
        opensBlock || !around.style().isProse()
            ? named.computeIfAbsent(around, own -> own.named(own.style().isProse()))
            : around.named(false);
    DirectionRuns.Marked marked = DirectionRuns.mark(spans.take(), language);
    Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (!opensBlock && last instanceof Part.Paragraph before && areCalls(marked.spans())) {
      // A note between two blocks is called at the end of the first.
      parts.set(parts.size() - 1, before.followedBy(marked.spans()));
      return;
    }
    boolean hasGap =
        last instanceof Part.Tabular
            || (isApart && (last instanceof Part.Paragraph || last instanceof Part.Items));
    parts.add(
        new Part.Paragraph(style, marked.language(), hasGap, around.counting(), marked.spans()));
    isApart = false;
  }

  private static boolean areCalls(List<Span> spans) {
    return spans.stream()
        .allMatch(
            span ->
                span instanceof Span.Call
                    || span instanceof Span.FurtherCall
                    || span instanceof Span.Bookmark
                    || span instanceof Span.IndexEntry);
  }

  /** Ends the text before something that is no paragraph. */
  void endText() {
    if (spans.hasContent() || spans.hasLabel()) {
      endParagraph();
    }
  }

  void add(Part part) {
    endText();
    Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (part instanceof Part.Parallel more
        && last instanceof Part.Parallel known
        && known.rows().get(0).size() == more.rows().get(0).size()) {
      known.rows().addAll(more.rows());
    } else if (part instanceof Part.Division next && last instanceof Part.Division before) {
      parts.set(parts.size() - 1, new Part.Division(next.isOnNewPage() || before.isOnNewPage()));
    } else {
      parts.add(part);
    }
    isApart = false;
  }

  /**
   * The parts. Marks that no paragraph has followed go to the end of the last, or get their own.
   */
  List<Part> finish() {
    endText();
    List<Span> marks = spans.take();
    if (marks.isEmpty()) {
      return parts;
    }
    if (!parts.isEmpty() && parts.get(parts.size() - 1) instanceof Part.Paragraph last) {
      parts.set(parts.size() - 1, last.followedBy(marks));
    } else {
      parts.add(
          new Part.Paragraph(
              ParagraphStyle.BLOCK, language, false, Part.Counting.NOT_AT_ALL, marks));
    }
    return parts;
  }
}
