package org.oddpress.outputs.internal.print.pdf;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.oddpress.outputs.internal.print.tag.Tag;

/**
 * Collects where each part of the book's structure is drawn, and writes the tree of those parts.
 */
final class Structure {
  private static final int LOWEST_HEADING = 6;

  private final PdfObjects pdf;
  private final List<Integer> pages;
  private final float border;
  private final Set<Tag> shown = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Tag, List<Stretch>> stretches = new IdentityHashMap<>();
  private final IdentityHashMap<Tag, List<Annotation>> annotations = new IdentityHashMap<>();
  private final IdentityHashMap<Tag, Rectangle2D> figures = new IdentityHashMap<>();
  private final IdentityHashMap<Tag, List<TableGrid.Cell>> rows = new IdentityHashMap<>();

  /** For each page, the element that each of its stretches belongs to. */
  private final List<List<Integer>> owners = new ArrayList<>();

  /** The element that each annotation belongs to. */
  private final List<Integer> linkOwners = new ArrayList<>();

  private final List<Integer> notes = new ArrayList<>();

  /** The levels of the headings that the last one stands under, and its own. */
  private final Deque<Integer> openHeadings = new ArrayDeque<>();

  /** What is drawn between the beginning and the end of one mark. Pages count from 0. */
  private record Stretch(int page, int id, boolean isHyphen) {}

  private record Annotation(int page, int object, int index) {}

  /**
   * Begins the structure.
   *
   * @param pages the object of each page
   * @param border the distance of the trimmed page from the edge of the sheet
   */
  Structure(PdfObjects pdf, List<Integer> pages, float border) {
    this.pdf = pdf;
    this.pages = pages;
    this.border = border;
    pages.forEach(page -> owners.add(new ArrayList<>()));
  }

  /** The operator that begins a stretch of some words. */
  String begin(Tag words, int page, boolean isHyphen) {
    int id = owners.get(page).size();
    owners.get(page).add(0);
    stretches
        .computeIfAbsent(words, unused -> new ArrayList<>())
        .add(new Stretch(page, id, isHyphen));
    show(words);
    return "/"
        + (isHyphen ? Tag.Kind.SPAN : requireNonNull(words.parent).kind).pdfName
        + "<</MCID "
        + id
        + ">>BDC";
  }

  private void show(Tag part) {
    Tag tag = part;
    while (tag != null && shown.add(tag)) {
      tag = tag.parent;
    }
  }

  void place(Tag words, Rectangle2D area) {
    words
        .nearest(tag -> tag.kind == Tag.Kind.FIGURE)
        .ifPresent(figure -> figures.put(figure, area));
  }

  /** Returns the key by which the annotation finds its link. */
  int annotate(Tag link, int page, int object) {
    annotations
        .computeIfAbsent(link, unused -> new ArrayList<>())
        .add(new Annotation(page, object, linkOwners.size()));
    linkOwners.add(0);
    show(link);
    return pages.size() + linkOwners.size() - 1;
  }

  /** Returns the root of the tree. */
  int write(Tag document) throws IOException {
    int root = pdf.reserve();
    int top = element(document, root, "");
    StringBuilder parents = new StringBuilder();
    for (int page = 0; page < pages.size(); page++) {
      parents
          .append(page)
          .append(' ')
          .append(Syntax.ref(pdf.add(Syntax.refs(owners.get(page)))))
          .append(' ');
    }
    for (int i = 0; i < linkOwners.size(); i++) {
      parents
          .append(pages.size() + i)
          .append(' ')
          .append(Syntax.ref(linkOwners.get(i)))
          .append(' ');
    }
    StringBuilder ids = new StringBuilder();
    for (int i = 0; i < notes.size(); i++) {
      ids.append(noteId(i)).append(Syntax.ref(notes.get(i)));
    }
    pdf.put(
        root,
        "<</Type/StructTreeRoot/K "
            + Syntax.ref(top)
            + "/ParentTree "
            + Syntax.ref(pdf.add("<</Nums[" + parents + "]>>"))
            + "/ParentTreeNextKey "
            + (pages.size() + linkOwners.size())
            + (notes.isEmpty() ? "" : "/IDTree " + Syntax.ref(pdf.add("<</Names[" + ids + "]>>")))
            + ">>");
    return root;
  }

  /** Ids must be listed in order, so they all have one length. */
  private static String noteId(int index) {
    return "(note" + (10_000_001 + index) + ")";
  }

  private int element(Tag tag, int parent, String attributes) throws IOException {
    int object = pdf.reserve();
    StringBuilder entries =
        new StringBuilder("<</S/")
            .append(name(tag))
            .append("/P ")
            .append(Syntax.ref(parent))
            .append(attributes);
    if (tag.parent != null && !tag.language.equals(tag.parent.language)) {
      entries.append("/Lang(").append(Syntax.language(tag.language)).append(')');
    }
    describe(tag, object, entries);
    if (tag.kind == Tag.Kind.TABLE) {
      TableGrid.of(tag).forEach(rows::put);
    }
    Kids kids = new Kids(object);
    if (tag.kind == Tag.Kind.ROW && rows.containsKey(tag)) {
      for (TableGrid.Cell cell : rows.remove(tag)) {
        kids.add(
            cell.tag() == null
                ? pdf.add("<</S/TD/P " + Syntax.ref(object) + ">>")
                : element(cell.tag(), object, cell.attributes()));
      }
    } else {
      addChildren(tag, kids);
    }
    pdf.put(object, entries.append(kids.entries()).append(">>").toString());
    return object;
  }

  private String name(Tag tag) {
    if (tag.kind == Tag.Kind.HEADING) {
      // A reader expects no level to be skipped.
      while (!openHeadings.isEmpty() && openHeadings.element() >= tag.level) {
        openHeadings.pop();
      }
      openHeadings.push(tag.level);
      return tag.kind.pdfName + Math.min(LOWEST_HEADING, openHeadings.size());
    }
    boolean leadsNowhere = tag.kind == Tag.Kind.LINK && !annotations.containsKey(tag);
    return leadsNowhere ? Tag.Kind.SPAN.pdfName : tag.kind.pdfName;
  }

  private void describe(Tag tag, int object, StringBuilder entries) {
    if (tag.kind == Tag.Kind.NOTE) {
      entries.append("/ID").append(noteId(notes.size())).append("/A<</O/Layout/Placement/Block>>");
      notes.add(object);
    } else if (tag.kind == Tag.Kind.FIGURE || tag.kind == Tag.Kind.FORMULA) {
      entries.append("/Alt").append(Syntax.text(tag.description));
    }
    Rectangle2D area = figures.get(tag);
    if (area != null) {
      entries.append("/A<</O/Layout/BBox").append(Syntax.rectangle(area, border)).append(">>");
    }
  }

  private void addChildren(Tag tag, Kids kids) throws IOException {
    for (Tag child : tag.children()) {
      if (child.kind == Tag.Kind.WORDS) {
        for (Stretch stretch : stretches.getOrDefault(child, List.of())) {
          kids.add(stretch);
        }
      } else if (shown.contains(child) || tag.kind == Tag.Kind.TABLE || tag.kind == Tag.Kind.RUBY) {
        kids.add(element(child, kids.owner, ""));
      }
    }
    for (Annotation annotation : annotations.getOrDefault(tag, List.of())) {
      linkOwners.set(annotation.index(), kids.owner);
      kids.list
          .append("<</Type/OBJR/Obj ")
          .append(Syntax.ref(annotation.object()))
          .append(pageEntry(annotation.page()))
          .append(">>");
    }
  }

  private String pageEntry(int page) {
    return "/Pg " + Syntax.ref(pages.get(page));
  }

  /** What one element holds, in order. */
  private final class Kids {
    final int owner;
    final StringBuilder list = new StringBuilder();

    /** The page of its first stretch, which the others there need not name. */
    private int page = -1;

    Kids(int owner) {
      this.owner = owner;
    }

    void add(int element) {
      list.append(Syntax.ref(element)).append(' ');
    }

    void add(Stretch stretch) throws IOException {
      if (stretch.isHyphen()) {
        // It is read as a soft hyphen, which is no part of the word.
        int span =
            pdf.add(
                "<</S/Span/ActualText<FEFF00AD>/P "
                    + Syntax.ref(owner)
                    + pageEntry(stretch.page())
                    + "/K "
                    + stretch.id()
                    + ">>");
        owners.get(stretch.page()).set(stretch.id(), span);
        add(span);
        return;
      }
      owners.get(stretch.page()).set(stretch.id(), owner);
      page = page < 0 ? stretch.page() : page;
      list.append(
          stretch.page() == page
              ? stretch.id() + " "
              : "<</Type/MCR/MCID " + stretch.id() + pageEntry(stretch.page()) + ">>");
    }

    String entries() {
      return (page < 0 ? "" : pageEntry(page)) + (list.isEmpty() ? "" : "/K[" + list + "]");
    }
  }
}
