package org.oddpress.outputs.internal.latex;

import java.util.List;
import java.util.function.Consumer;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.outputs.internal.copy.ParagraphStyle;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.Span;
import org.oddpress.outputs.internal.copy.TextFormat;
import org.oddpress.outputs.internal.copy.Wrap;

/** Writes paragraphs, headings and lists. */
final class PartWriter {
  /** LaTeX has no more levels of list. */
  private static final int DEEPEST_LIST = 4;

  private final LatexFile file;
  private final Tex out;

  /** Whether words stand before the current place in their paragraph of the source. */
  private boolean followsWords;

  PartWriter(LatexFile file) {
    this.file = file;
    this.out = file.out;
  }

  /**
   * Writes what a note, a cell or an item holds. Its first paragraph runs on from what is there.
   */
  void writeInArgument(List<Part> parts, Place place) {
    boolean outer = followsWords;
    followsWords = false;
    boolean runsOn =
        !parts.isEmpty()
            && parts.get(0) instanceof Part.Paragraph first
            && runsOn(first.style(), place);
    if (runsOn) {
      runIn((Part.Paragraph) parts.get(0), place);
    }
    write(parts.subList(runsOn ? 1 : 0, parts.size()), place);
    followsWords = outer;
  }

  private static boolean runsOn(ParagraphStyle style, Place place) {
    boolean isFlush = style.start() == 0 && style.alignment() == ParagraphStyle.Alignment.USUAL;
    return style.name().isEmpty()
        || place.kind() == Place.Kind.NOTE
        || (place.kind() == Place.Kind.CELL && isFlush);
  }

  void write(List<Part> parts, Place place) {
    parts.forEach(part -> write(part, place));
  }

  void write(Part part, Place place) {
    if (part instanceof Part.Paragraph paragraph) {
      paragraph(paragraph, place);
    } else if (part instanceof Part.Head head) {
      minorHeading(head, place);
    } else if (part instanceof Part.Items list) {
      list(list, place);
    } else if (part instanceof Part.Tabular table) {
      new TableWriter(file).write(table, place);
    } else if (part instanceof Part.Parallel texts) {
      new TableWriter(file).write(texts.asTable(), place);
    } else if (part instanceof Part.Index index) {
      write(index.entries(), place);
    }
  }

  /** A paragraph that keeps only the look of its letters. */
  private void runIn(Part.Paragraph paragraph, Place place) {
    TextFormat format = paragraph.style().format();
    List<Span> content = paragraph.content();
    if (!format.isPlain()) {
      content = List.of(new Span.Group(new Wrap.Style(format.description(), format), content));
    }
    file.spans.inLanguage(content, paragraph.language(), place);
    followsWords = true;
  }

  private void paragraph(Part.Paragraph paragraph, Place place) {
    if (place.kind() == Place.Kind.ENTRY) {
      out.raw(followsWords ? " " : "");
      runIn(paragraph, place);
      return;
    }
    String macro = file.macros.of(paragraph.style());
    boolean isOwnLine = place.kind() != Place.Kind.NUMBERED;
    if (isOwnLine && macro.isEmpty()) {
      out.endParagraph();
    } else if (isOwnLine) {
      out.endLine();
    }
    inDirection(
        paragraph.language(),
        place,
        inside -> {
          Runnable words = () -> counted(paragraph, inside);
          if (macro.isEmpty()) {
            words.run();
          } else {
            out.macro(macro, words);
          }
        });
    followsWords = true;
  }

  /** The words of a paragraph. Where lines are numbered, a line of verse counts once. */
  private void counted(Part.Paragraph paragraph, Place place) {
    Runnable words =
        () ->
            file.spans.paragraph(
                paragraph.content(), paragraph.style().format(), paragraph.language(), place);
    // XeTeX would see the end of a right-to-left line before its start.
    boolean isTurned =
        Polyglossia.isRightToLeft(place.language())
            && paragraph.counting() == Part.Counting.AS_ONE_LINE;
    if (!place.isNumbered() || paragraph.counting() == Part.Counting.EACH_LINE || isTurned) {
      words.run();
    } else {
      out.macro(
          file.macros.use(
              paragraph.counting() == Part.Counting.AS_ONE_LINE ? "\\opOneLine" : "\\opNoLine"),
          words);
    }
  }

  /** A paragraph that runs the other way needs its language around it, and not only in it. */
  private void inDirection(String tag, Place place, Consumer<Place> paragraph) {
    String language = file.languages.choose(tag, place.language());
    if (Polyglossia.isRightToLeft(language) == Polyglossia.isRightToLeft(place.language())
        || place.isNumbered()) {
      paragraph.accept(place);
      return;
    }
    out.endParagraph().raw("\\begin{otherlanguage}{" + language + "}");
    paragraph.accept(place.in(language));
    out.endParagraph().raw("\\end{otherlanguage}");
  }

  /** A heading that is no section of LaTeX's. The contents list it all the same. */
  private void minorHeading(Part.Head head, Place place) {
    if (place.kind() == Place.Kind.ENTRY) {
      out.raw(followsWords ? " " : "");
      out.macro("\\textbf", () -> file.spans.inLanguage(head.content(), head.language(), place));
    } else {
      out.endLine()
          .macro(
              file.macros.use(head.level() == 0 ? "\\opTitle" : "\\opMinorHeading"),
              () -> {
                counted(
                    new Part.Paragraph(
                        ParagraphStyle.BLOCK,
                        head.language(),
                        false,
                        Part.Counting.NOT_AT_ALL,
                        head.content()),
                    place);
                if (head.isListed() && head.level() <= file.sections().size()) {
                  String title = file.inContents(head);
                  out.raw(
                      "\\phantomsection\\addcontentsline{toc}{"
                          + file.sections().get(head.level() - 1)
                          + "}{"
                          + title
                          + "}");
                }
              });
    }
    followsWords = true;
  }

  private void list(Part.Items list, Place place) {
    if (place.lists() >= DEEPEST_LIST || place.kind() == Place.Kind.ENTRY || place.isNumbered()) {
      write(list.asParagraphs(), place);
      return;
    }
    // LaTeX would letter a numbered list within another.
    boolean hasOwnNumbers =
        list.style() == ItemList.Style.NUMBERED
            && (place.lists() > 0 || !list.numbering().equals("1"));
    boolean isLabelled =
        hasOwnNumbers || list.items().stream().anyMatch(item -> !item.label().isEmpty());
    String environment = list.style() == ItemList.Style.NUMBERED ? "enumerate" : "itemize";
    if (isLabelled || list.style() == ItemList.Style.UNMARKED) {
      environment = file.macros.use("\\opItems").substring(1);
    }
    out.line("\\begin{" + environment + "}");
    for (int i = 0; i < list.items().size(); i++) {
      out.endLine().command("\\item");
      List<Part> content = isLabelled ? list.withMark(i) : list.items().get(i).content();
      if (content.isEmpty() || !(content.get(0) instanceof Part.Paragraph)) {
        out.raw("\\mbox{}");
      }
      writeInArgument(content, place.inList());
    }
    out.line("\\end{" + environment + "}");
  }
}
