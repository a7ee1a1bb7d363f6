package org.oddpress.outputs.internal.print.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.print.page.Folio;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.page.PageIndex;

/** Writes the links, the bookmarks and the labels of the pages. */
record Navigation(
    PdfObjects pdf, List<Integer> pages, PageDesign design, PageIndex index, Structure structure) {
  private static final int LONGEST_ADDRESS = 8000;

  private record Bookmark(
      int object, PageIndex.@Nullable Bookmark heading, List<Bookmark> children) {}

  /**
   * The annotations of a page, which counts from 0. A link whose target is not in the book gets
   * none.
   */
  List<Integer> links(int page, List<Painter.LinkArea> areas) throws IOException {
    List<Integer> annotations = new ArrayList<>();
    for (Painter.LinkArea area : areas) {
      String uri = area.link().description;
      String description = uri;
      String action = "";
      if (uri.startsWith("#")) {
        PageIndex.Spot spot =
            index.anchor(requireNonNullElse(Uris.parse(uri).getFragment(), "")).orElse(null);
        if (spot != null) {
          action = goTo(spot);
          description = "→ " + spot.folio().text();
        }
      } else if (uri.length() < LONGEST_ADDRESS) {
        action = "/A<</S/URI/URI" + Syntax.text(Uris.parse(uri).toASCIIString()) + ">>";
      }
      if (!action.isEmpty()) {
        int object = pdf.reserve();
        pdf.put(
            object,
            "<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect"
                + Syntax.rectangle(area.area(), design.sheet().border())
                + action
                + "/Contents"
                + Syntax.text(description)
                + "/StructParent "
                + structure.annotate(area.link(), page, object)
                + ">>");
        annotations.add(object);
      }
    }
    return annotations;
  }

  private String goTo(PageIndex.Spot spot) {
    float y = design.sheet().border() + design.paper().height() - spot.y();
    return "/A<</S/GoTo/D["
        + Syntax.ref(pages.get(spot.page() - 1))
        + "/XYZ null "
        + Syntax.numbers(y)
        + "null]>>";
  }

  /** The catalog's entry for the bookmarks; empty if there are none. */
  String bookmarks() throws IOException {
    if (index.bookmarks().isEmpty()) {
      return "";
    }
    Bookmark root = new Bookmark(pdf.reserve(), null, new ArrayList<>());
    TreeMap<Integer, Bookmark> open = new TreeMap<>(Map.of(Integer.MIN_VALUE, root));
    for (PageIndex.Bookmark heading : index.bookmarks()) {
      open.tailMap(heading.title().level()).clear();
      Bookmark bookmark = new Bookmark(pdf.reserve(), heading, new ArrayList<>());
      open.lastEntry().getValue().children().add(bookmark);
      open.put(heading.title().level(), bookmark);
    }
    int visible = root.children().stream().mapToInt(top -> 1 + top.children().size()).sum();
    pdf.put(root.object(), "<</Type/Outlines" + children(root, 0) + "/Count " + visible + ">>");
    return "/Outlines " + Syntax.ref(root.object());
  }

  /**
   * Writes the bookmarks under one, and returns its entries for them. Those at the top are open.
   */
  private String children(Bookmark parent, int depth) throws IOException {
    List<Bookmark> all = parent.children();
    for (int i = 0; i < all.size(); i++) {
      Bookmark bookmark = all.get(i);
      PageIndex.Bookmark heading = requireNonNull(bookmark.heading());
      int count = depth == 0 ? bookmark.children().size() : -bookmark.children().size();
      pdf.put(
          bookmark.object(),
          "<</Title"
              + Syntax.text(heading.title().text())
              + goTo(heading.spot())
              + "/Parent "
              + Syntax.ref(parent.object())
              + (i > 0 ? "/Prev " + Syntax.ref(all.get(i - 1).object()) : "")
              + (i + 1 < all.size() ? "/Next " + Syntax.ref(all.get(i + 1).object()) : "")
              + (count == 0 ? "" : children(bookmark, depth + 1) + "/Count " + count)
              + ">>");
    }
    return "/First "
        + Syntax.ref(all.get(0).object())
        + "/Last "
        + Syntax.ref(all.get(all.size() - 1).object());
  }

  /** The catalog's entry that makes a reader number the pages as they are numbered in print. */
  String pageLabels() {
    StringBuilder ranges = new StringBuilder();
    List<Folio> folios = index.folios();
    for (int page = 0; page < folios.size(); page++) {
      Folio folio = folios.get(page);
      if (page == 0 || !folio.equals(folios.get(page - 1).next())) {
        ranges
            .append(page)
            .append("<</S/")
            .append(folio.numerals().pdfName)
            .append("/St ")
            .append(folio.value())
            .append(">>");
      }
    }
    return "/PageLabels<</Nums[" + ranges + "]>>";
  }
}
