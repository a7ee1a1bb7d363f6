package org.oddpress.outputs.internal.print;

import java.io.IOException;
import java.util.List;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.print.font.Fonts;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.Manuscript;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.page.Asides;
import org.oddpress.outputs.internal.print.page.LineCount;
import org.oddpress.outputs.internal.print.page.LineLabels;
import org.oddpress.outputs.internal.print.page.MarginBoxes;
import org.oddpress.outputs.internal.print.page.Page;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.page.PageIndex;
import org.oddpress.outputs.internal.print.page.Paginator;
import org.oddpress.outputs.internal.print.pdf.PdfFile;

/** Takes a flow through the steps of printing: styles, galleys, pages, PDF. */
public final class PrintPipeline {
  /** How much of the time goes on setting lines, as against writing pages. */
  private static final double SHARE_OF_SETTING = 0.7;

  private PrintPipeline() {}

  public static void print(Flow original, Target target, PrintSettings settings)
      throws IOException {
    Flow flow = Alternatives.asNotes(original);
    Book book = Book.of(flow);
    PrintCss css = new PrintCss(flow, target);
    PageDesign design = new PageDesign(css.pageRules(), settings.paper(), book.hasMarginNotes());
    Fonts fonts = new Fonts(settings.font(), settings.fontFolders(), css.fontFaces(), target);
    HtmlTree html = new HtmlTree(style -> css.style(style, Position.of(FileNames.of(flow.base()))));
    Manuscript manuscript = new ManuscriptWriter(flow, target, book, design, html).manuscript();
    css.reportIgnored();

    Compositor compositor =
        new Compositor(
            manuscript,
            css.sheets(design.fontSize(), html.classes),
            fonts,
            design.textWidth(),
            design.textHeight(),
            done -> settings.progress().accept(done * SHARE_OF_SETTING));
    compositor.compose();
    Galley text = compositor.galley(manuscript.text());
    LineCount lines = new LineCount(text, settings.lineNumbers());
    Asides notes = new Asides(manuscript, compositor, lines, design.textWidth());
    List<Page> pages = new Paginator(text, notes, design.textHeight()).pages();

    PageIndex index = new PageIndex(pages, design);
    Look labels = compositor.look(manuscript.labelSample());
    new PdfFile(
            flow,
            design,
            index,
            new MarginBoxes(flow, design, index, labels),
            new LineLabels(design, index, lines, labels))
        .write(
            pages,
            target.stream(),
            done -> settings.progress().accept(SHARE_OF_SETTING + done * (1 - SHARE_OF_SETTING)));
    fonts.gaps().report(target);
  }
}
