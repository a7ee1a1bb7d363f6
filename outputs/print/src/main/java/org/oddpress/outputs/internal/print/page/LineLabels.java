package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.PageReference;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.line.Paragraph;
import org.oddpress.outputs.internal.print.line.Piece;

/**
 * Sets the numbers beside lines of the text, and the numbers of pages in the contents and in
 * references.
 */
public record LineLabels(PageDesign design, PageIndex index, LineCount count, Look look) {
  /** The width that the dots leave free for a page number. */
  private static final float NUMBER_WIDTH = 24;

  /** The room between a column and the numbers before it. */
  private static final float BEFORE_COLUMN = 4;

  /**
   * It stands in the inner margin, since the outer has the notes and the source's page numbers. Of
   * two parallel texts, the outer one has its numbers between them.
   */
  public Optional<Label> lineNumber(GalleyLine line, Page.Placed placed, Page page) {
    return count
        .printed(line, page.firstLine())
        .map(
            text -> {
              Line number = Paragraph.label(text, look);
              float start = placed.x() + line.side().x();
              float width =
                  line.side().width() > 0
                      ? line.side().width()
                      : design.textWidth() - line.columns().narrowing();
              boolean isFirst = start == 0;
              boolean isLast = start + width > design.textWidth() - 1;
              // Between the columns of one text there is no room.
              boolean inOuterColumn = line.columns().count() > 1 && (isFirst || isLast);
              boolean onLeft = inOuterColumn ? isFirst : design.isRightHand(page.number());
              float x;
              if (onLeft) {
                x = start - (isFirst ? PageDesign.GUTTER : BEFORE_COLUMN) - number.right();
              } else {
                x = start + width + (isLast ? PageDesign.GUTTER : BEFORE_COLUMN);
              }
              return new Label(
                  number, design.left(page.number()) + x, baseline(line, placed, page));
            });
  }

  private float baseline(GalleyLine line, Page.Placed placed, Page page) {
    return (float) (design.top(page.number()) + placed.baseline(line));
  }

  /** The dots and the page number that end a line of the contents. */
  public List<Label> contentsNumber(GalleyLine line, Page.Placed placed, Page page) {
    float left = design.left(page.number()) + placed.x();
    float right = left + design.textWidth() - line.columns().narrowing();
    boolean rightToLeft = line.content().rightToLeft();
    List<Label> labels = new ArrayList<>();
    for (Mark.PageOf entry : line.marks(Mark.PageOf.class)) {
      Optional<PageIndex.Spot> spot = index.anchor(entry.id());
      if (spot.isPresent()) {
        Line number = Paragraph.label(spot.get().folio().text(), entry.look(), entry.entry());
        float room = Math.max(NUMBER_WIDTH, number.right() + 3);
        float from = rightToLeft ? left + room : left + line.x() + line.content().right();
        float to = rightToLeft ? left + line.x() + line.content().left() : right - room;
        float step = Paragraph.label(". .", look).right() - Paragraph.label(".", look).right();
        Line leader = Paragraph.label(". ".repeat((int) Math.max(0, (to - from - 4) / step)), look);
        float y = baseline(line, placed, page);
        labels.add(new Label(leader, rightToLeft ? from : to - leader.right(), y));
        labels.add(new Label(number, rightToLeft ? left : right - number.right(), y));
      }
    }
    return labels;
  }

  /** A line with the numbers of the pages that it refers to. */
  public Line withReferences(Line line) {
    Line result = line;
    for (int i = line.pieces().size() - 1; i >= 0; i--) {
      Piece piece = line.pieces().get(i).piece();
      if (piece.inset() instanceof PageReference reference) {
        String text =
            index
                .anchor(reference.id())
                .map(
                    spot ->
                        spot.folio().text()
                            + (reference.withLine() && !spot.line().isEmpty()
                                ? "." + spot.line()
                                : ""))
                .orElse("–");
        result = result.withWords(i, text);
      }
    }
    return result;
  }
}
