package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.line.Paragraph;

/** Sets the numbers beside lines of the text, and the page numbers in the contents. */
public record LineLabels(PageDesign design, PageIndex index, LineCount count, Look look) {
  /** The width that the dots leave free for a page number. */
  private static final float NUMBER_WIDTH = 22;

  /** It stands in the inner margin, since the outer has the notes and the source's page numbers. */
  public Optional<Label> lineNumber(GalleyLine line, Page page) {
    return count.printed(line).map(text -> inInnerMargin(Paragraph.label(text, look), line, page));
  }

  private Label inInnerMargin(Line number, GalleyLine line, Page page) {
    float left = design.left(page.number());
    float x =
        PageDesign.isRecto(page.number())
            ? left - PageDesign.GUTTER - number.right()
            : left + design.textWidth() + PageDesign.GUTTER;
    return new Label(number, x, baseline(line, page));
  }

  private float baseline(GalleyLine line, Page page) {
    return (float) (design.top(page.number()) + page.text().baseline(line));
  }

  /** The dots and the page number that end a line of the contents. */
  public List<Label> contentsNumber(GalleyLine line, Page page) {
    float left = design.left(page.number());
    float right = left + design.textWidth();
    boolean rightToLeft = line.content().rightToLeft();
    List<Label> labels = new ArrayList<>();
    for (Mark.PageOf entry : line.marks(Mark.PageOf.class)) {
      Optional<PageIndex.Spot> spot = index.anchor(entry.id());
      if (spot.isPresent()) {
        Line number = Paragraph.label(design.folio(spot.get().page()), entry.look(), entry.entry());
        float from = rightToLeft ? left + NUMBER_WIDTH : left + line.x() + line.content().right();
        float to = rightToLeft ? left + line.x() + line.content().left() : right - NUMBER_WIDTH;
        float step = Paragraph.label(". .", look).right() - Paragraph.label(".", look).right();
        float dots = (to - from - 4) / step;
        Line leader = Paragraph.label(". ".repeat((int) Math.max(0, dots)), look);
        float y = baseline(line, page);
        labels.add(new Label(leader, rightToLeft ? from : to - leader.right(), y));
        labels.add(new Label(number, rightToLeft ? left : right - number.right(), y));
      }
    }
    return labels;
  }
}
