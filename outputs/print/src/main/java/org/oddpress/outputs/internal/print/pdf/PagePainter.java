package org.oddpress.outputs.internal.print.pdf;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.page.Label;
import org.oddpress.outputs.internal.print.page.LineLabels;
import org.oddpress.outputs.internal.print.page.MarginBoxes;
import org.oddpress.outputs.internal.print.page.Page;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.page.Sheet;

/** Draws what stands on a page, in the order in which it is read. */
public record PagePainter(PageDesign design, MarginBoxes marginBoxes, LineLabels labels) {
  private static final float RULE_THICKNESS = 0.4f;
  private static final float RULE_LENGTH = 0.3f;

  void paint(Page page, Painter painter) {
    Sheet sheet = design.sheet();
    if (sheet.border() > 0) {
      painter.canvas.op("cm", 1, 0, 0, 1, sheet.border(), sheet.border());
      painter.markOrnament();
      PrinterMarks.draw(painter.canvas, sheet, design.paper());
      painter.canvas.op(
          "re W n",
          -sheet.bleed(),
          -sheet.bleed(),
          design.paper().width() + 2 * sheet.bleed(),
          design.paper().height() + 2 * sheet.bleed());
    }
    float left = design.left(page.number());
    float top = design.top(page.number());
    List<Label> around = marginBoxes.labels(page);
    painter.asFurniture(
        "Header", () -> around.stream().filter(label -> label.y() < top).forEach(painter::label));
    painter.asFurniture("", () -> painter.slice(page.tableHead().slice(), left, top));
    for (Page.Placed placed : page.text()) {
      painter.slice(
          placed.slice(),
          left + placed.x(),
          top + placed.y(),
          line -> labels.contentsNumber(line, placed, page).forEach(painter::label));
    }
    // Line numbers are drawn after the text, so that they stay out of it when it is copied.
    for (Page.Placed placed : page.text()) {
      placed
          .slice()
          .lines()
          .forEach(line -> labels.lineNumber(line, placed, page).ifPresent(painter::label));
    }
    page.margin()
        .forEach(note -> painter.slice(note.slice(), marginLeft(page, note), top + note.y()));
    foot(page, painter, left, top);
    painter.asFurniture(
        "Footer", () -> around.stream().filter(label -> label.y() >= top).forEach(painter::label));
    painter.endMark();
  }

  private void foot(Page page, Painter painter, float left, float top) {
    for (Page.FootRule rule : page.footRules()) {
      float width = rule.side().width() > 0 ? rule.side().width() : design.textWidth();
      float x = left + rule.side().x() + (rule.rightToLeft() ? width * (1 - RULE_LENGTH) : 0);
      painter.rule(
          Look.Stroke.Style.SOLID,
          x,
          top + rule.y(),
          width * RULE_LENGTH,
          RULE_THICKNESS,
          Color.BLACK);
    }
    page.foot().forEach(note -> painter.slice(note.slice(), left + note.x(), top + note.y()));
  }

  /** On a left-hand page the column is flush right, against the text. */
  private float marginLeft(Page page, Page.Placed note) {
    float left = design.left(page.number());
    Stream<GalleyLine> lines = note.slice().lines().stream();
    if (design.isRightHand(page.number())) {
      float start =
          lines.map(line -> line.x() + line.content().left()).min(Float::compare).orElse(0f);
      return left + design.textWidth() + PageDesign.GUTTER - start;
    }
    float end = lines.map(line -> line.x() + line.content().right()).max(Float::compare).orElse(0f);
    return left - PageDesign.GUTTER - end;
  }
}
