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
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.print.galley.Slug;
import org.oddpress.outputs.internal.print.page.Furniture;
import org.oddpress.outputs.internal.print.page.Page;
import org.oddpress.outputs.internal.print.page.PageDesign;

/** Writes the pages as a PDF, with its metadata, bookmarks and links. */
public final class PdfFile {
  private static final float RULE = 0.4f;

  private final Flow flow;
  private final PageDesign design;
  private final List<Page> pages;
  private final Furniture furniture;

  public PdfFile(Flow flow, PageDesign design, List<Page> pages, Furniture furniture) {
    this.flow = flow;
    this.design = design;
    this.pages = pages;
    this.furniture = furniture;
  }

  public void write(OutputStream out, DoubleConsumer progress) {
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
      paint(
          page,
          new Painter(
              writer.getDirectContent(),
              codes,
              design.paper().height(),
              (uri, area) -> link(writer, uri, area)));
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
    List<Furniture.Label> around = furniture.around(page);
    around.stream().filter(label -> label.y() < top).forEach(painter::label);
    painter.slice(page.tableHead().lines(), left, top);
    painter.slice(
        page.text().lines(),
        left,
        top + page.text().y(),
        slug -> furniture.contentsNumber(slug, page).forEach(painter::labelApart));
    // After the text, so that they do not come between its lines when it is copied.
    for (Slug slug : page.text().lines().slugs()) {
      furniture.lineNumber(slug, page).ifPresent(painter::labelApart);
    }
    for (Page.Placed note : page.margin()) {
      painter.apart();
      painter.slice(note.lines(), marginLeft(page, note), top + note.y());
    }
    float length = design.textWidth() * 0.3f;
    boolean rightToLeft =
        !page.foot().isEmpty() && page.foot().get(0).lines().slugs().get(0).line().rightToLeft();
    page.rules()
        .forEach(
            y ->
                painter.fill(
                    rightToLeft ? left + design.textWidth() - length : left,
                    top + y,
                    length,
                    RULE,
                    Color.BLACK));
    page.foot().forEach(note -> painter.slice(note.lines(), left, top + note.y()));
    around.stream().filter(label -> label.y() >= top).forEach(painter::label);
  }

  /** On a left-hand page the column is flush right, against the text. */
  private float marginLeft(Page page, Page.Placed note) {
    float left = design.left(page.number());
    Stream<Slug> slugs = note.lines().slugs().stream();
    return PageDesign.isRecto(page.number())
        ? left
            + design.textWidth()
            + PageDesign.GUTTER
            - slugs.map(slug -> slug.x() + slug.line().left()).min(Float::compare).orElse(0f)
        : left
            - PageDesign.GUTTER
            - slugs.map(slug -> slug.x() + slug.line().right()).max(Float::compare).orElse(0f);
  }

  private void link(PdfWriter writer, String uri, Rectangle area) {
    Optional<PdfAction> action =
        !uri.startsWith("#")
            ? Optional.of(new PdfAction(Uris.parse(uri).toASCIIString()))
            : furniture
                .anchor(requireNonNullElse(Uris.parse(uri).getFragment(), ""))
                .map(spot -> goTo(writer, spot));
    action.ifPresent(
        found ->
            writer.addAnnotation(
                new PdfAnnotation(
                    writer,
                    area.getLeft(),
                    area.getBottom(),
                    area.getRight(),
                    area.getTop(),
                    found)));
  }

  private PdfAction goTo(PdfWriter writer, Furniture.Spot spot) {
    return PdfAction.gotoLocalPage(
        spot.page(),
        new PdfDestination(PdfDestination.XYZ, -1, design.paper().height() - spot.y(), 0),
        writer);
  }

  private void bookmarks(PdfWriter writer) {
    TreeMap<Integer, PdfOutline> open =
        new TreeMap<>(Map.of(Integer.MIN_VALUE, writer.getRootOutline()));
    for (Furniture.Bookmark bookmark : furniture.bookmarks()) {
      open.tailMap(bookmark.title().level()).clear();
      open.put(
          bookmark.title().level(),
          new PdfOutline(
              open.lastEntry().getValue(),
              goTo(writer, bookmark.spot()),
              bookmark.title().text(),
              open.size() < 2));
    }
  }
}
