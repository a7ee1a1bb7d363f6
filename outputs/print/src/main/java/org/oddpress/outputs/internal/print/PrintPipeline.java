package org.oddpress.outputs.internal.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.print.css.PrintCss;
import org.oddpress.outputs.internal.print.font.Fonts;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.PrintHtml;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.page.LineCount;
import org.oddpress.outputs.internal.print.page.LineLabels;
import org.oddpress.outputs.internal.print.page.MarginBoxes;
import org.oddpress.outputs.internal.print.page.NoteGalleys;
import org.oddpress.outputs.internal.print.page.Page;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.page.PageIndex;
import org.oddpress.outputs.internal.print.page.PageRuleCheck;
import org.oddpress.outputs.internal.print.page.Paginator;
import org.oddpress.outputs.internal.print.page.Paper;
import org.oddpress.outputs.internal.print.pdf.PagePainter;
import org.oddpress.outputs.internal.print.pdf.PdfFile;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;

/** Takes a flow through the steps of printing: styles, galleys, pages, PDF. */
public record PrintPipeline(
    @Nullable Paper paper,
    String font,
    List<Path> fontFolders,
    boolean lineNumbers,
    DoubleConsumer progress) {
  /** How much of the time goes on setting lines, as against writing pages. */
  private static final double SHARE_OF_SETTING = 0.7;

  public void print(Flow original, Target target) throws IOException {
    Flow flow = Alternatives.asNotes(PrintQuotes.add(original));
    BookStructure book = BookStructure.of(flow);
    PrintCss css = new PrintCss(flow, target, PageRuleCheck::ignoredIn);
    Fonts fonts = new Fonts(font, fontFolders, css.declaredFonts(), target);
    PageDesign design =
        new PageDesign(css.pageRules(), paper, book.hasMarginNotes(), fonts.usesBookFace());
    Position document = Position.of(FileNames.of(flow.base()));
    HtmlTree tree = new HtmlTree(style -> css.style(style, document));
    PrintHtml html = new PrintHtmlWriter(flow, target, book, design, tree).writeAll();
    css.reportIgnored();

    List<StylesheetInfo> sheets = css.sheets(design.fontSize(), fonts.usesBookFace(), tree.classes);
    Compositor compositor =
        new Compositor(html, sheets, css.carried(), fonts, design.textWidth(), design.textHeight());
    compositor.compose(done -> progress.accept(done * SHARE_OF_SETTING));
    Galley text = compositor.galley(html.text());
    LineCount lines = new LineCount(text, lineNumbers);
    NoteGalleys notes = new NoteGalleys(html, compositor, lines, design.textWidth());
    List<Page> pages = new Paginator(text, notes, design.textHeight()).pages();

    PageIndex index = new PageIndex(pages, design);
    Look labels = compositor.look(html.labelSample());
    MarginBoxes boxes = new MarginBoxes(flow, design, index, compositor, html.boxSamples());
    DoubleConsumer writing =
        done -> progress.accept(SHARE_OF_SETTING + done * (1 - SHARE_OF_SETTING));
    PagePainter painter =
        new PagePainter(design, boxes, new LineLabels(design, index, lines, labels));
    new PdfFile(flow, compositor.document(), index, painter).write(pages, target, writing);
    compositor.hyphenation().report(target, document);
    fonts.gaps().report(target);
  }
}
