package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.internal.passes.NoteCounter;

/** What follows one another down the page. */
public sealed interface Part {
  /**
   * Lines in one style.
   *
   * @param isApart whether the stylesheets ask for space above it
   */
  record Paragraph(
      ParagraphStyle style, String language, boolean isApart, Counting counting, List<Span> content)
      implements Part {
    Paragraph followedBy(List<Span> more) {
      return withContent(Stream.concat(content.stream(), more.stream()).toList());
    }

    public Paragraph withContent(List<Span> content) {
      return new Paragraph(style, language, isApart, counting, content);
    }
  }

  /** How the lines of a paragraph are counted. */
  enum Counting {
    EACH_LINE,
    AS_ONE_LINE,
    /** It goes on with the line before. */
    AS_THE_LINE_BEFORE,
    NOT_AT_ALL
  }

  /**
   * A heading.
   *
   * @param level 1 for the highest that the contents list; 0 for the title of the whole
   */
  record Head(int level, boolean isListed, String language, List<Span> content) implements Part {}

  /**
   * A list.
   *
   * @param numbering the first of its numbers: 1, a, A, i or I; empty if it has none
   */
  record Items(ItemList.Style style, String numbering, List<Item> items) implements Part {
    /** The content of an item, after its label, its number or its bullet. */
    public List<Part> withMark(int index) {
      Item item = items.get(index);
      if (!item.label().isEmpty() || style == ItemList.Style.UNMARKED) {
        return item.withLabel();
      }
      Span mark =
          new Span.Words(
              style == ItemList.Style.NUMBERED
                  ? NoteCounter.written(index + 1, numbering) + "."
                  : "•");
      return new Item(List.of(mark), item.language(), item.content()).withLabel();
    }

    /** Its items, for a place that can hold no list. */
    public List<Part> asParagraphs() {
      return IntStream.range(0, items.size())
          .mapToObj(this::withMark)
          .flatMap(List::stream)
          .toList();
    }
  }

  /** An item, with the label that stands in place of its bullet or number, if any. */
  record Item(List<Span> label, String language, List<Part> content) {
    /** Its content, with the label at the start of the first paragraph. */
    public List<Part> withLabel() {
      return label.isEmpty() ? content : beginning(content, label, "\u2002", language);
    }
  }

  /**
   * A table.
   *
   * @param widths each column's share of the width of the text
   * @param headRows how many rows at the top are headings
   */
  record Tabular(
      List<List<Box>> rows,
      List<Double> widths,
      int headRows,
      boolean isRuled,
      boolean isRightToLeft)
      implements Part {
    /** The content of its cells, for a place that has no room for the table. */
    public List<Part> cellAfterCell() {
      return rows.stream().flatMap(List::stream).flatMap(cell -> cell.content().stream()).toList();
    }
  }

  /**
   * A cell. Each row has one for every column, also where a cell from above reaches into it.
   *
   * @param rows how many it takes; 0 if it is a lower part of the cell above
   */
  record Box(int column, int columns, int rows, boolean isHeading, List<Part> content) {}

  /** Passages that stand side by side: for each, its parts in each version. */
  record Parallel(List<List<List<Part>>> rows) implements Part {
    public Tabular asTable() {
      int versions = rows.get(0).size();
      List<List<Box>> cells = new ArrayList<>();
      for (List<List<Part>> row : rows) {
        cells.add(
            IntStream.range(0, versions)
                .mapToObj(x -> new Box(x, 1, 1, false, row.get(x)))
                .toList());
      }
      return new Tabular(cells, Collections.nCopies(versions, 1.0 / versions), 0, false, false);
    }
  }

  /** The table of contents. */
  record Toc(int depth, List<Contents.Entry> entries) implements Part {}

  /** The place of an index, and its headings as a list. */
  record Index(String register, List<Part> entries) implements Part {}

  /** A chapter or a document of a book begins, or the colophon. */
  record Division(boolean isOnNewPage) implements Part {}

  /** Some parts, with spans before the words of the first, or in a paragraph of their own. */
  static List<Part> beginning(List<Part> parts, List<Span> opening, String gap, String language) {
    List<Part> all = new ArrayList<>(parts);
    if (all.isEmpty() || !(all.get(0) instanceof Paragraph first)) {
      all.add(0, new Paragraph(ParagraphStyle.BLOCK, language, false, Counting.EACH_LINE, opening));
      return all;
    }
    List<Span> content = new ArrayList<>(opening);
    if (!first.language().equals(language)) {
      content = new ArrayList<>(List.of(new Span.Group(new Wrap.Language(language), opening)));
    }
    content.add(new Span.Words(gap));
    content.addAll(first.content());
    all.set(0, first.withContent(content));
    return all;
  }

  /**
   * Visits each paragraph and heading of some parts, with its language, but none of their notes.
   */
  static void forEachText(List<Part> parts, BiConsumer<List<Span>, String> visitor) {
    for (Part part : parts) {
      if (part instanceof Paragraph paragraph) {
        visitor.accept(paragraph.content(), paragraph.language());
      } else if (part instanceof Head head) {
        visitor.accept(head.content(), head.language());
      } else if (part instanceof Items list) {
        list.items().forEach(item -> forEachText(item.withLabel(), visitor));
      } else if (part instanceof Tabular table) {
        forEachText(table.cellAfterCell(), visitor);
      } else if (part instanceof Parallel texts) {
        forEachText(List.of(texts.asTable()), visitor);
      }
    }
  }

  /** How many characters some parts have. */
  static int length(List<Part> parts) {
    int[] length = {0};
    forEachText(parts, (spans, language) -> length[0] += Span.text(spans).length());
    return length[0];
  }

  /** The language that some parts begin in. */
  static Optional<String> firstLanguage(List<Part> parts) {
    List<String> languages = new ArrayList<>();
    forEachText(parts, (spans, language) -> languages.add(language));
    return languages.stream().findFirst();
  }
}
