package org.oddpress.outputs.internal.docx;

import java.util.List;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.Span;
import org.oddpress.outputs.internal.copy.TextFormat;

/** Writes the parts of one story: its paragraphs, headings and lists. */
final class PartWriter {
  private static final int LOWEST_HEADING = 9;
  private static final TextFormat BOLD = TextFormat.of(TextFormat.Feature.BOLD);

  /** LibreOffice takes the frame of a style only if the paragraph says that it has one. */
  private static final String FRAME = "<w:framePr w:wrap=\"around\"/>";

  private final WordFile file;
  private final Story story;
  private final Xml xml;

  /** Runs that the next paragraph begins with. */
  private String opening = "";

  /** The {@code w:numPr} of the next paragraph. */
  private String listMark = "";

  /** Where the properties of the last paragraph end, if nothing has followed it; else -1. */
  private int endOfProperties = -1;

  private boolean followsProse;

  /** The {@code w:framePr} of all paragraphs. */
  private String frame = "";

  PartWriter(WordFile file, Story story) {
    this.file = file;
    this.story = story;
    this.xml = story.xml;
  }

  void beginWith(String runs) {
    opening += runs;
  }

  /** Writes all that a note, a cell or the text holds. Word wants a paragraph at its end. */
  void writeWhole(List<Part> parts, Place place) {
    endOfProperties = -1;
    followsProse = true;
    write(parts, place);
    if (endOfProperties < 0 || !opening.isEmpty()) {
      paragraph(place.block(), "", "");
    }
  }

  private void write(List<Part> parts, Place place) {
    for (Part part : parts) {
      if (part instanceof Part.Paragraph paragraph) {
        String style = file.styles.of(paragraph, place, followsProse);
        spans(paragraph.content(), style, paragraph.style().format(), paragraph.language(), place);
        followsProse = paragraph.style().isProse();
      } else if (part instanceof Part.Head head) {
        spans(head.content(), headingStyle(head, place), BOLD, head.language(), place);
      } else if (part instanceof Part.Items list) {
        list(list, place);
      } else if (part instanceof Part.Toc contents) {
        new Registers(file, this, xml).contents(contents);
        endOfProperties = -1;
      } else if (part instanceof Part.Index index) {
        new Registers(file, this, xml).index(index);
      } else if (part instanceof Part.Division division) {
        endSection(division);
      } else {
        table(part, place);
      }
    }
  }

  private void table(Part part, Place place) {
    // Two tables that touch would become one.
    if (!opening.isEmpty() || !listMark.isEmpty() || xml.endsWith("</w:tbl>")) {
      paragraph(place.block(), "", "");
    }
    TableWriter tables = new TableWriter(file.styles, this, xml, place);
    if (part instanceof Part.Tabular table) {
      tables.write(table);
    } else {
      tables.write((Part.Parallel) part);
    }
    endOfProperties = -1;
    followsProse = false;
  }

  private void spans(
      List<Span> spans, String style, TextFormat format, String language, Place place) {
    TextFormat inherited = place.isBold() ? format.within(BOLD) : format;
    RunWriter writer =
        new RunWriter(file, story, place, inherited, file.styles.size(style), language);
    String runs = writer.runs(spans);
    if (!writer.marginNotes.isEmpty()) {
      // A frame stands beside the paragraph that follows it.
      String margin = file.styles.standard(place.isBoxed() ? "Note in Cell" : "Margin Note");
      Place beside = Place.boxed("Margin", margin, place.width() / 4, false);
      PartWriter notes = new PartWriter(file, story);
      notes.frame = place.isBoxed() ? "" : FRAME;
      writer.marginNotes.forEach(note -> notes.writeWhole(note.content(), beside));
    }
    paragraph(style, language, runs);
  }

  void paragraph(String style, String language, String runs) {
    xml.start("w:p").start("w:pPr").value("w:pStyle", style).raw(frame).raw(listMark);
    if (file.isRightToLeft(language)) {
      xml.empty("w:bidi");
    }
    endOfProperties = xml.length();
    xml.end("w:pPr").raw(opening).raw(runs).end("w:p").raw("\n");
    opening = "";
    listMark = "";
  }

  private String headingStyle(Part.Head head, Place place) {
    if (head.level() == 0) {
      return file.styles.standard("Title");
    }
    if (!head.isListed()) {
      return file.styles.standard(place.isBoxed() ? "Minor Heading" : "Unlisted Heading");
    }
    return file.styles.standard("heading " + Math.min(head.level(), LOWEST_HEADING));
  }

  private void endSection(Part.Division division) {
    if (!division.isOnNewPage() || xml.length() == 0) {
      return;
    }
    if (endOfProperties < 0) {
      paragraph(file.styles.standard("Block"), "", "");
    }
    xml.insert(endOfProperties, file.endSection(false));
    endOfProperties = -1;
  }

  private void list(Part.Items list, Place place) {
    if (!opening.isEmpty() || !listMark.isEmpty()) {
      paragraph(place.block(), "", "");
    }
    int level = Math.min(place.lists(), Numbering.LEVELS - 1);
    int count = 0;
    int numbers = 0;
    for (Part.Item item : list.items()) {
      count++;
      boolean isMarked = item.label().isEmpty() && list.style() != ItemList.Style.UNMARKED;
      boolean isNumbered = isMarked && list.style() == ItemList.Style.NUMBERED;
      if (!isNumbered) {
        numbers = 0;
      } else if (numbers == 0) {
        numbers = file.numbering.countFrom(level, count, list.numbering());
      }
      String kind = isNumbered ? "List Number" : "List Bullet";
      if (isMarked) {
        Xml mark = new Xml().start("w:numPr").value("w:ilvl", level);
        listMark =
            mark.value("w:numId", isNumbered ? numbers : file.numbering.bullets())
                .end("w:numPr")
                .toString();
      }
      item(
          item,
          inList(isMarked ? kind : "List", place, level),
          inList("List Continue", place, level));
    }
    followsProse = false;
  }

  private void item(Part.Item item, Place first, Place rest) {
    List<Part> parts = item.withLabel();
    boolean beginsWithText = !parts.isEmpty() && parts.get(0) instanceof Part.Paragraph;
    if (beginsWithText) {
      write(parts.subList(0, 1), first);
    } else if (!listMark.isEmpty()) {
      paragraph(first.block(), item.language(), "");
    }
    write(parts.subList(beginsWithText ? 1 : 0, parts.size()), rest);
  }

  /** The styles of lists have Word's own names, such as "List Bullet 2". */
  private Place inList(String kind, Place outer, int level) {
    Place home = outer.home();
    String name = home.name(level == 0 ? kind : kind + " " + (level + 1));
    int indent = (level + 1) * Styles.LIST_INDENT;
    int hanging = kind.equals("List Continue") ? 0 : Styles.LIST_INDENT;
    String style =
        file.styles.variant(
            name, home.block(), own -> own.empty("w:ind", "w:left", indent, "w:hanging", hanging));
    return new Place(
        name,
        style,
        style,
        indent,
        home.width() - indent,
        outer.lists() + 1,
        home.isBoxed(),
        home.isBold(),
        home);
  }
}
