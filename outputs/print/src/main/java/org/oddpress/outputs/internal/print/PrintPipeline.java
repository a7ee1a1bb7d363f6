package org.oddpress.outputs.internal.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.book.Indexes;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.print.css.PrintCss;
import org.oddpress.outputs.internal.print.font.Fonts;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.page.LineLabels;
import org.oddpress.outputs.internal.print.page.MarginBoxes;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.page.PageRuleCheck;
import org.oddpress.outputs.internal.print.page.Paper;
import org.oddpress.outputs.internal.print.pdf.PagePainter;
import org.oddpress.outputs.internal.print.pdf.PdfFile;

/** Takes a flow through the steps of printing: styles, galleys, pages, PDF. */
public record PrintPipeline(
    @Nullable Paper paper,
    String font,
    List<Path> fontFolders,
    boolean lineNumbers,
    DoubleConsumer progress) {
  /** How much of the time goes on setting lines, as against writing pages. */
  private static final double SHARE_OF_SETTING = 0.7;

  /**
   * An index may move the pages that it cites. The book is set at most so often for them to settle.
   */
  private static final int MOST_SETTINGS = 4;

  public void print(Flow original, Target target) throws IOException {
    Flow flow = Alternatives.asNotes(PrintQuotes.add(Indexes.add(original, true)));
    PrintCss css = new PrintCss(flow, target, PageRuleCheck::ignoredIn);
    Fonts fonts = new Fonts(font, fontFolders, css.declaredFonts(), target);
    BookStructure book = BookStructure.of(flow);
    boolean rightToLeft = Directions.of(flow.language()).equals("rtl");
    PageDesign design =
        new PageDesign(
            css.pageRules(),
            paper,
            new PageDesign.Needs(
                book.hasMarginNotes(), book.hasColumns(), fonts.usesBookFace(), rightToLeft));
    Typesetter typesetter =
        new Typesetter(
            css,
            fonts,
            design,
            target,
            lineNumbers,
            done -> progress.accept(done * SHARE_OF_SETTING));
    Typesetter.Setting setting = set(flow, book, typesetter);
    css.reportIgnored();

    Compositor compositor = setting.compositor();
    MarginBoxes boxes =
        new MarginBoxes(flow, design, setting.index(), compositor, setting.html().boxSamples());
    LineLabels labels =
        new LineLabels(
            design,
            setting.index(),
            setting.lines(),
            compositor.look(setting.html().labelSample()));
    DoubleConsumer writing =
        done -> progress.accept(SHARE_OF_SETTING + done * (1 - SHARE_OF_SETTING));
    new PdfFile(
            flow, compositor.document(), setting.index(), new PagePainter(design, boxes, labels))
        .write(setting.pages(), target, writing);
    compositor.hyphenation().report(target, Position.of(FileNames.of(flow.base())));
    fonts.gaps().report(target);
  }

  /** An index needs the pages of what it cites. One at the end is simply set last. */
  private static Typesetter.Setting set(Flow flow, BookStructure book, Typesetter typesetter) {
    Locators locators = new Locators(flow);
    if (locators.isEmpty()) {
      return typesetter.set(flow, book);
    }
    List<Flow> parts = locators.cutBeforeIndexes(flow, book.mainDivisions());
    if (parts.size() == 2) {
      Typesetter.Setting text = typesetter.set(parts.get(0), book);
      Flow end = locators.numbered(parts.get(1), text.index()::anchor);
      return typesetter.append(text, end, book.forEnd(end));
    }
    Flow numbered = locators.numbered(flow, id -> Optional.empty());
    List<String> cited = List.of();
    for (int count = 1; ; count++) {
      Typesetter.Setting setting = typesetter.set(numbered, BookStructure.of(numbered));
      if (count == MOST_SETTINGS || locators.pages(setting.index()).equals(cited)) {
        return setting;
      }
      cited = locators.pages(setting.index());
      numbered = locators.numbered(flow, setting.index()::anchor);
    }
  }
}
