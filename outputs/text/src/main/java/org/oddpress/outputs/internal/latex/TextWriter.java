package org.oddpress.outputs.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.Span;

/**
 * Writes the running text: its sections, its languages, and the passages whose lines are counted.
 */
final class TextWriter {
  private final LatexFile file;
  private final Tex out;
  private final boolean numbersAll;
  private final boolean restartsCount;
  private Place place;

  /** Whether the lines of the current division are to be counted, and whether that has begun. */
  private boolean wantsNumbers;

  private boolean isNumbering;
  private boolean followsProse;

  TextWriter(LatexFile file, boolean numbersLines) {
    this.file = file;
    this.out = file.out;
    List<String> choice = file.copy.metadata("op-lines");
    numbersAll = numbersLines || choice.contains("page") || choice.contains("throughout");
    restartsCount = !choice.contains("throughout");
    place = new Place(Place.Kind.TEXT, file.languages.main, 0, 0);
  }

  void write(List<Part> parts) {
    wantsNumbers = isCited(parts, 0);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      Part next = i + 1 < parts.size() ? parts.get(i + 1) : part;
      if (part instanceof Part.Paragraph paragraph) {
        paragraph(paragraph);
      } else if (part instanceof Part.Head head && next instanceof Part.Index index) {
        select(file.copy.flow().language());
        file.indexes.write(index, Span.text(head.content()));
        i++;
      } else if (part instanceof Part.Head head) {
        heading(head);
      } else if (part instanceof Part.Division division) {
        beginDivision(division, next);
        wantsNumbers = isCited(parts, i + 1);
      } else if (part instanceof Part.Toc contents) {
        contents(contents);
      } else if (part instanceof Part.Parallel texts && texts.rows().get(0).size() == 2) {
        endNumbering();
        new ParallelWriter(file).write(texts, place);
      } else {
        select(Part.firstLanguage(List.of(part)).orElse(file.copy.flow().language()));
        file.parts.write(part, place);
      }
    }
    endNumbering();
    select(file.copy.flow().language());
  }

  /** Whether a note cites a line of the division that begins at a place. */
  private boolean isCited(List<Part> parts, int start) {
    return numbersAll
        || parts.subList(start, parts.size()).stream()
            .takeWhile(part -> !(part instanceof Part.Division))
            .anyMatch(
                part ->
                    part instanceof Part.Paragraph own && file.apparatus.isCalledIn(own.content()));
  }

  private void beginDivision(Part.Division division, Part next) {
    if (restartsCount) {
      endNumbering();
    }
    boolean isChapter =
        file.isBook() && next instanceof Part.Head head && head.level() == 1 && head.isListed();
    if (division.isOnNewPage() && !isChapter) {
      out.endParagraph().line("\\clearpage");
    } else if (!(next instanceof Part.Head)) {
      out.line(file.macros.use("\\opGap"));
    }
  }

  private void endNumbering() {
    if (isNumbering) {
      out.line("\\endnumbering").endParagraph();
      isNumbering = false;
    }
  }

  private void select(String tag) {
    String language = file.languages.choose(tag, place.language());
    if (!language.equals(place.language())) {
      out.endParagraph().line("\\selectlanguage{" + language + "}");
      place = place.in(language);
    }
  }

  private void paragraph(Part.Paragraph paragraph) {
    select(paragraph.language());
    boolean isPlainProse = paragraph.style().isProse() && paragraph.style().name().isEmpty();
    if (paragraph.isApart() && !(isPlainProse && followsProse)) {
      out.line(file.macros.use("\\opGap"));
    }
    followsProse = isPlainProse;
    boolean isCounted = paragraph.counting() != Part.Counting.NOT_AT_ALL;
    if (!wantsNumbers || !(isCounted || file.apparatus.isCalledIn(paragraph.content()))) {
      file.parts.write(paragraph, place);
      return;
    }
    if (!isNumbering) {
      file.macros.needPackage("reledmac");
      out.endParagraph().line("\\beginnumbering");
      isNumbering = true;
    }
    if (isPlainProse) {
      out.endParagraph();
    } else {
      out.endLine();
    }
    Part.Paragraph rest =
        Polyglossia.isRightToLeft(place.language()) ? numberedAhead(paragraph) : paragraph;
    out.command("\\pstart");
    file.parts.write(rest, place.as(Place.Kind.NUMBERED));
    out.command("\\pend").endLine();
  }

  /** Within a right-to-left line, XeTeX would set its number only after its notes have cited it. */
  private Part.Paragraph numberedAhead(Part.Paragraph paragraph) {
    List<Span> rest = new ArrayList<>(paragraph.content());
    for (int i = 0;
        i < rest.size()
            && !(rest.get(i) instanceof Span.Words || rest.get(i) instanceof Span.Group);
        i++) {
      if (rest.get(i) instanceof Span.LineNumber number
          && !number.isRunOn()
          && number.label().matches("\\d{1,6}")) {
        // It takes the number of the line before.
        out.raw("\\setlinenum{" + Math.max(0, Integer.parseInt(number.label()) - 1) + "}");
        rest.remove(i);
        break;
      }
    }
    return paragraph.withContent(rest);
  }

  private void heading(Part.Head head) {
    select(head.language());
    List<String> sections = file.sections();
    if (head.level() == 0 || head.level() > sections.size()) {
      if (head.level() > 0) {
        out.line(file.macros.use("\\opGap"));
      }
      file.parts.write(head, place);
      return;
    }
    // A label stands after its heading, and the contents get only the words.
    Predicate<Span> isMark =
        span -> span instanceof Span.Bookmark || span instanceof Span.IndexEntry;
    List<Span> words = head.content().stream().filter(isMark.negate()).toList();
    String command = "\\" + sections.get(head.level() - 1);
    if (!head.isListed()) {
      command = "\\" + sections.get(Math.max(head.level(), file.isBook() ? 2 : 1) - 1) + "*";
    } else if (!words.stream().allMatch(Span.Words.class::isInstance)
        || !place.language().equals(file.languages.main)) {
      command += "[{" + file.inContents(head) + "}]";
    }
    // A heading goes back to the font of the main language.
    Place inHeading = place.as(Place.Kind.HEADING).in(file.languages.main);
    out.endParagraph()
        .macro(command, () -> file.spans.inLanguage(words, head.language(), inHeading));
    file.spans.inLanguage(head.content().stream().filter(isMark).toList(), head.language(), place);
    out.endParagraph();
  }

  private void contents(Part.Toc contents) {
    select(file.copy.flow().language());
    out.endParagraph()
        .line(
            "\\renewcommand\\contentsname{" + file.apart(file.copy.flow().word("contents")) + "}");
    int depth = Math.min(contents.depth(), file.sections().size()) - (file.isBook() ? 1 : 0);
    out.line("\\setcounter{tocdepth}{" + depth + "}").line("\\tableofcontents");
    out.endParagraph();
  }
}
