package org.oddpress.outputs.internal.print.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleConsumer;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.print.page.Page;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.page.PageIndex;
import org.oddpress.outputs.internal.print.page.Paper;
import org.oddpress.outputs.internal.print.page.Sheet;
import org.oddpress.outputs.internal.print.tag.Tag;

/** Writes the pages as a file that meets PDF/A-2a and PDF/UA-1. */
public record PdfFile(Flow flow, Tag document, PageIndex index, PagePainter pagePainter) {
  /** So many pages may wait for another core to compress them. */
  private static final int MOST_WAITING = 8;

  /** A page that has been drawn. Its dictionary is written last, when its fonts are. */
  private record Drawn(int contents, String resources, Set<String> fonts, List<Integer> links) {}

  private record Compressing(int object, ForkJoinTask<byte[]> data) {}

  public void write(List<Page> pages, Target target, DoubleConsumer progress) throws IOException {
    PageDesign design = pagePainter.design();
    PdfObjects pdf = new PdfObjects(target.stream());
    List<Integer> objects = pages.stream().map(page -> pdf.reserve()).toList();
    PdfFonts fonts = new PdfFonts();
    PdfPictures pictures = new PdfPictures(pdf, target);
    Structure structure = new Structure(pdf, objects, design.sheet().border());
    Navigation navigation = new Navigation(pdf, objects, design, index, structure);
    List<Drawn> drawn = new ArrayList<>();
    Deque<Compressing> waiting = new ArrayDeque<>();
    for (Page page : pages) {
      Painter painter =
          new Painter(
              drawn.size(),
              design.paper().height(),
              fonts,
              pictures,
              structure,
              pagePainter.labels()::withReferences);
      pagePainter.paint(page, painter);
      Canvas canvas = painter.canvas;
      waiting.add(
          new Compressing(
              pdf.reserve(),
              ForkJoinTask.adapt(() -> PdfObjects.deflate(canvas.toBytes())).fork()));
      drawn.add(
          new Drawn(
              waiting.getLast().object(),
              canvas.resources(),
              canvas.fonts(),
              navigation.links(drawn.size(), painter.links)));
      while (waiting.size() > (drawn.size() < pages.size() ? MOST_WAITING : 0)) {
        Compressing first = waiting.remove();
        pdf.putStream(first.object(), "/Filter/FlateDecode", first.data().join());
      }
      progress.accept(drawn.size() / (double) pages.size());
    }
    int tree = pageTree(pdf, objects, drawn, fonts.write(pdf));
    Description description = new Description(flow);
    int catalog =
        pdf.add(
            "<</Type/Catalog/Pages "
                + Syntax.ref(tree)
                + "/Lang("
                + Syntax.language(flow.language())
                + ")/MarkInfo<</Marked true>>/StructTreeRoot "
                + Syntax.ref(structure.write(document))
                + "/ViewerPreferences<</DisplayDocTitle true"
                + (design.isBoundOnRight() ? "/Direction/R2L" : "")
                + ">>/Metadata "
                + Syntax.ref(pdf.addStream("/Type/Metadata/Subtype/XML", description.xmp()))
                + outputIntent(pdf)
                + navigation.bookmarks()
                + navigation.pageLabels()
                + ">>");
    pdf.finish(catalog, pdf.add(description.information()));
  }

  private int pageTree(
      PdfObjects pdf, List<Integer> objects, List<Drawn> drawn, Map<String, Integer> fonts)
      throws IOException {
    int tree = pdf.reserve();
    Sheet sheet = pagePainter.design().sheet();
    String boxes =
        "/MediaBox" + box(sheet.border()) + "/BleedBox" + box(sheet.bleed()) + "/TrimBox" + box(0);
    for (int i = 0; i < drawn.size(); i++) {
      Drawn page = drawn.get(i);
      String used =
          page.fonts().stream()
              .map(name -> name + " " + Syntax.ref(requireNonNull(fonts.get(name))))
              .collect(joining());
      pdf.put(
          objects.get(i),
          "<</Type/Page/Parent "
              + Syntax.ref(tree)
              + boxes
              + "/Contents "
              + Syntax.ref(page.contents())
              + "/Resources<</Font<<"
              + used
              + ">>"
              + page.resources()
              + ">>/StructParents "
              + i
              + "/Tabs/S"
              + (page.links().isEmpty() ? "" : "/Annots" + Syntax.refs(page.links()))
              + ">>");
    }
    pdf.put(tree, "<</Type/Pages/Count " + objects.size() + "/Kids" + Syntax.refs(objects) + ">>");
    return tree;
  }

  /** The trimmed page with a margin around it. */
  private String box(float margin) {
    PageDesign design = pagePainter.design();
    Paper paper = design.paper();
    return Syntax.rectangle(
        new Rectangle2D.Float(
            -margin, -margin, paper.width() + 2 * margin, paper.height() + 2 * margin),
        design.sheet().border());
  }

  private static String outputIntent(PdfObjects pdf) throws IOException {
    return "/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier"
        + Syntax.text(SrgbProfile.NAME)
        + "/DestOutputProfile "
        + Syntax.ref(pdf.addDeflated("/N 3", SrgbProfile.bytes()))
        + ">>]";
  }
}
