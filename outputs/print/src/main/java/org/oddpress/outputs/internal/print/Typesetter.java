package org.oddpress.outputs.internal.print;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.print.css.PrintCss;
import org.oddpress.outputs.internal.print.font.Fonts;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.PrintHtml;
import org.oddpress.outputs.internal.print.page.LineCount;
import org.oddpress.outputs.internal.print.page.NoteGalleys;
import org.oddpress.outputs.internal.print.page.Page;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.page.PageIndex;
import org.oddpress.outputs.internal.print.page.Paginator;
import org.oddpress.outputs.internal.print.tag.Tag;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;

/** Sets flows in the pages of one design. */
record Typesetter(
    PrintCss css,
    Fonts fonts,
    PageDesign design,
    Target target,
    boolean lineNumbers,
    DoubleConsumer progress) {
  /** A book in pages, with what its text was set from. */
  record Setting(
      List<Page> pages, PageIndex index, LineCount lines, PrintHtml html, Compositor compositor) {}

  Setting set(Flow flow, BookStructure book) {
    return set(flow, book, List.of(), Tag.document(flow.language()), progress);
  }

  /** Sets the end of a book on further pages. Its lines get no numbers. */
  Setting append(Setting text, Flow end, BookStructure book) {
    List<Page> pages =
        set(end, book, text.pages(), text.compositor().document(), done -> {}).pages();
    return new Setting(
        pages,
        new PageIndex(pages, design, text.lines()),
        text.lines(),
        text.html(),
        text.compositor());
  }

  private Setting set(
      Flow flow, BookStructure book, List<Page> before, Tag document, DoubleConsumer listener) {
    Position source = Position.of(FileNames.of(flow.base()));
    HtmlTree tree = new HtmlTree(style -> css.style(style, source));
    PrintHtmlWriter writer = new PrintHtmlWriter(flow, target, book, design, tree);
    PrintHtml html =
        before.isEmpty()
            ? writer.writeAll()
            : writer.writeEnd(before.get(0).kind() == Page.Kind.BARE);
    List<StylesheetInfo> sheets = css.sheets(design.fontSize(), fonts.usesBookFace(), tree.classes);
    Compositor compositor =
        new Compositor(
            html, sheets, css.carried(), fonts, document, design.textWidth(), design.textHeight());
    compositor.compose(listener);

    Galley text = compositor.galley(html.text());
    String counted = String.join("", flow.metadata().getOrDefault("op-lines", List.of()));
    LineCount lines =
        new LineCount(
            text,
            html.notes(),
            lineNumbers || !counted.isEmpty(),
            LineCount.Restart.named(counted));
    NoteGalleys notes = new NoteGalleys(html, compositor, lines, design.textWidth());
    List<Page> pages =
        new Paginator(text, notes, design.textHeight(), design::numerals).after(before);
    return new Setting(pages, new PageIndex(pages, design, lines), lines, html, compositor);
  }
}
