package org.oddpress.outputs.internal.docx;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.outputs.internal.copy.DirectionRuns;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.Span;
import org.oddpress.outputs.internal.copy.TextFormat;

/**
 * Writes the table of contents and the indexes as fields. They hold their entries, to which Word
 * adds the pages when it updates them.
 */
final class Registers {
  private static final int LOWEST = 9;
  private static final int INDENT = 240;

  private record Line(String style, String runs) {}

  private final WordFile file;
  private final PartWriter parts;
  private final Xml xml;
  private final List<Line> lines = new ArrayList<>();

  Registers(WordFile file, PartWriter parts, Xml xml) {
    this.file = file;
    this.parts = parts;
    this.xml = xml;
  }

  void contents(Part.Toc contents) {
    xml.start("w:sdt").start("w:sdtPr").start("w:docPartObj");
    xml.value("w:docPartGallery", "Table of Contents").empty("w:docPartUnique");
    xml.end("w:docPartObj").end("w:sdtPr").start("w:sdtContent");
    parts.paragraph(
        file.styles.standard("TOC Heading"), language(), runs(file.copy.flow().word("contents")));
    addEntries(contents.entries(), 1);
    field("TOC \\o \"1-" + Math.max(1, Math.min(contents.depth(), LOWEST)) + "\" \\h \\z");
    xml.end("w:sdtContent").end("w:sdt");
  }

  private void addEntries(List<Contents.Entry> entries, int level) {
    for (Contents.Entry entry : entries) {
      Xml link = new Xml().start("w:hyperlink", "w:anchor", file.bookmarks.name(entry.id()));
      link.raw(runs(file.copy.headings().getOrDefault(entry.id(), Nodes.text(entry.title()))))
          .end("w:hyperlink");
      lines.add(new Line(style("toc", level), link.toString()));
      addEntries(entry.entries(), level + 1);
    }
  }

  void index(Part.Index index) {
    addHeadings(index.entries(), 0);
    field("INDEX " + file.indexSwitch(index.register()));
  }

  private void addHeadings(List<Part> entries, int level) {
    for (Part part : entries) {
      if (part instanceof Part.Items list) {
        list.items().forEach(item -> addHeadings(item.content(), level + 1));
      } else if (part instanceof Part.Paragraph heading) {
        lines.add(new Line(style("index", Math.max(1, level)), runs(Span.text(heading.content()))));
      }
    }
  }

  private String style(String kind, int level) {
    int own = Math.min(level, LOWEST);
    return file.styles.variant(
        kind + " " + own,
        file.styles.standard("Normal"),
        properties -> {
          if (kind.equals("toc")) {
            properties
                .start("w:tabs")
                .empty("w:tab", "w:val", "right", "w:leader", "dot", "w:pos", file.page.textWidth)
                .end("w:tabs");
          }
          properties.empty("w:ind", "w:left", own * INDENT, "w:hanging", INDENT);
        });
  }

  private String language() {
    return file.copy.flow().language();
  }

  private String runs(String words) {
    DirectionRuns.Marked marked = DirectionRuns.mark(List.of(new Span.Words(words)), language());
    return new RunWriter(file, file.text, file.inText(), TextFormat.PLAIN, 0, marked.language())
        .runs(marked.spans());
  }

  private void field(String instruction) {
    file.asksForPages();
    for (int i = 0; i < lines.size(); i++) {
      Xml runs = new Xml();
      if (i == 0) {
        Fields.begin(instruction, "", runs);
      }
      runs.raw(lines.get(i).runs());
      if (i == lines.size() - 1) {
        Fields.end(runs);
      }
      parts.paragraph(lines.get(i).style(), language(), runs.toString());
    }
  }
}
