package org.oddpress.outputs.internal.print.pdf;

import static java.util.Objects.requireNonNullElse;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.page.Label;
import org.oddpress.outputs.internal.print.page.LineLabels;
import org.oddpress.outputs.internal.print.page.MarginBoxes;
import org.oddpress.outputs.internal.print.page.Page;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.page.PageIndex;

/** Writes the pages as a PDF, with its metadata, bookmarks and links. */
public record PdfFile(
    Flow flow, PageDesign design, PageIndex index, MarginBoxes marginBoxes, LineLabels labels) {
  private static final float RULE_THICKNESS = 0.4f;

  public void write(List<Page> pages, OutputStream out, DoubleConsumer progress) {
    Document document =
        new Document(new Rectangle(design.paper().width(), design.paper().height()));
    // Glyphs have been chosen and measured already.
    document.setGlyphSubstitutionEnabled(false);
    PdfWriter writer = PdfWriter.getInstance(document, out);
    writer.setCloseStream(false);
    writer.setCompressionLevel(3);
    writer.setViewerPreferences(PdfWriter.DisplayDocTitle);
    document.addTitle(Titles.name(flow));
    if (!flow.authors().isEmpty()) {
      document.addAuthor(String.join("; ", flow.authors()));
    }
    document.addCreator("oddpress");
    document.open();
    if (!flow.language().isEmpty()) {
      writer.getExtraCatalog().put(PdfName.LANG, new PdfString(flow.language()));
    }
    TextCodes codes = new TextCodes();
    for (Page page : pages) {
      BiConsumer<String, Rectangle> links = (uri, area) -> link(writer, uri, area);
      paint(page, new Painter(writer.getDirectContent(), codes, design.paper().height(), links));
      writer.setPageEmpty(false);
      if (page.number() < pages.size()) {
        document.newPage();
      }
      progress.accept(page.number() / (double) pages.size());
    }
    bookmarks(writer);
    document.close();
  }

  private void paint(Page page, Painter painter) {
    float left = design.left(page.number());
    float top = design.top(page.number());
    List<Label> around = marginBoxes.labels(page);
    around.stream().filter(label -> label.y() < top).forEach(painter::label);
    painter.slice(page.tableHead().slice(), left, top);
    painter.slice(
        page.text().slice(),
        left,
        top + page.text().y(),
        line -> labels.contentsNumber(line, page).forEach(painter::separateLabel));
    // Line numbers are drawn after the text, so that they stay out of it when it is copied.
    for (GalleyLine line : page.text().slice().lines()) {
      labels.lineNumber(line, page).ifPresent(painter::separateLabel);
    }
    for (Page.Placed note : page.margin()) {
      painter.endWord();
      painter.slice(note.slice(), marginLeft(page, note), top + note.y());
    }
    float length = design.textWidth() * 0.3f;
    boolean rightToLeft =
        !page.foot().isEmpty() && page.foot().get(0).slice().lines().get(0).content().rightToLeft();
    float ruleLeft = rightToLeft ? left + design.textWidth() - length : left;
    page.footRules()
        .forEach(y -> painter.fill(ruleLeft, top + y, length, RULE_THICKNESS, Color.BLACK));
    page.foot().forEach(note -> painter.slice(note.slice(), left, top + note.y()));
    around.stream().filter(label -> label.y() >= top).forEach(painter::label);
  }

  /** On a left-hand page the column is flush right, against the text. */
  private float marginLeft(Page page, Page.Placed note) {
    float left = design.left(page.number());
    Stream<GalleyLine> lines = note.slice().lines().stream();
    if (PageDesign.isRecto(page.number())) {
      float start =
          lines.map(line -> line.x() + line.content().left()).min(Float::compare).orElse(0f);
      return left + design.textWidth() + PageDesign.GUTTER - start;
    }
    float end = lines.map(line -> line.x() + line.content().right()).max(Float::compare).orElse(0f);
    return left - PageDesign.GUTTER - end;
  }

  private void link(PdfWriter writer, String uri, Rectangle area) {
    PdfAction action;
    if (uri.startsWith("#")) {
      String id = requireNonNullElse(Uris.parse(uri).getFragment(), "");
      action = index.anchor(id).map(spot -> goTo(writer, spot)).orElse(null);
    } else {
      action = new PdfAction(Uris.parse(uri).toASCIIString());
    }
    if (action != null) {
      writer.addAnnotation(
          new PdfAnnotation(
              writer, area.getLeft(), area.getBottom(), area.getRight(), area.getTop(), action));
    }
  }

  private PdfAction goTo(PdfWriter writer, PageIndex.Spot spot) {
    return PdfAction.gotoLocalPage(
        spot.page(),
        new PdfDestination(PdfDestination.XYZ, -1, design.paper().height() - spot.y(), 0),
        writer);
  }

  private void bookmarks(PdfWriter writer) {
    TreeMap<Integer, PdfOutline> open =
        new TreeMap<>(Map.of(Integer.MIN_VALUE, writer.getRootOutline()));
    for (PageIndex.Bookmark bookmark : index.bookmarks()) {
      Mark.Title title = bookmark.title();
      open.tailMap(title.level()).clear();
      PdfOutline parent = open.lastEntry().getValue();
      PdfAction action = goTo(writer, bookmark.spot());
      open.put(title.level(), new PdfOutline(parent, action, title.text(), open.size() < 2));
    }
  }
}
