package org.oddpress.outputs.internal.docx;

import java.util.List;
import java.util.Locale;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.outputs.internal.copy.Span;

/**
 * The footnotes or the endnotes. Word counts those whose labels it would give them itself, so that
 * a copy editor can add one. All others keep their labels as marks.
 */
final class NoteStory {
  /** {@code footnote} or {@code endnote}. */
  final String kind;

  final Story story = new Story(new Relationships());

  private final WordFile file;

  /** The first two are the rules that Word draws over the notes. */
  private int lastId = 1;

  private int count;

  NoteStory(String kind, WordFile file) {
    this.kind = kind;
    this.file = file;
    List<String> rules = List.of("separator", "continuationSeparator");
    for (String rule : rules) {
      story.xml.start("w:" + kind, "w:type", rule, "w:id", rules.indexOf(rule));
      story.xml.start("w:p").start("w:r").empty("w:" + rule).end("w:r").end("w:p").end("w:" + kind);
    }
  }

  /** Returns whether any have been counted. */
  boolean restartCount() {
    boolean hadNotes = count > 0;
    count = 0;
    return hadNotes;
  }

  /** The id of the character style for the calls of a series. */
  String callStyle(NoteSeries series) {
    String usual = file.styles.standardCharacter(kind + " reference");
    return series.name().isEmpty()
        ? usual
        : file.styles.alias(nameOf(series) + " Reference", usual);
  }

  private String nameOf(NoteSeries series) {
    String name =
        series.name().substring(0, 1).toUpperCase(Locale.ROOT) + series.name().substring(1);
    return name + (kind.equals("endnote") ? " Endnote" : " Note");
  }

  /** Adds a note, which begins with the lines that it cites, if any, and writes its call. */
  void add(Span.Call note, String lines, Xml text) {
    int id = ++lastId;
    boolean isCounted = note.label().equals(String.valueOf(count + 1));
    count += isCounted ? 1 : 0;
    String properties =
        new Xml()
            .start("w:rPr")
            .value("w:rStyle", callStyle(note.series()))
            .end("w:rPr")
            .toString();
    Xml label = new Xml().start("w:r").raw(properties);
    text.start("w:r").raw(properties);
    if (isCounted) {
      text.empty("w:" + kind + "Reference", "w:id", id);
      label.empty("w:" + kind + "Ref");
    } else {
      text.empty("w:" + kind + "Reference", "w:customMarkFollows", 1, "w:id", id)
          .words("w:t", note.label());
      repeat(note.label(), label);
    }
    text.end("w:r");
    label.end("w:r").start("w:r").words("w:t", " ").end("w:r");

    if (!lines.isEmpty()) {
      label
          .start("w:r")
          .start("w:rPr")
          .value("w:rStyle", file.styles.standardCharacter("Cited Line"));
      label.end("w:rPr").words("w:t", lines + " ").end("w:r");
    }
    String usual = file.styles.standard(kind + " text");
    boolean isOrdinary = note.series().name().isEmpty();
    String name = isOrdinary ? "Note" : nameOf(note.series());
    String style = isOrdinary ? usual : file.styles.variant(name, usual, unused -> {});
    story.xml.start("w:" + kind, "w:id", id);
    PartWriter writer = new PartWriter(file, story);
    writer.beginWith(label.toString());
    writer.writeWhole(note.withLemma(), Place.boxed(name, style, file.page.textWidth, false));
    story.xml.end("w:" + kind);
  }

  /**
   * Writes a mark at the start of its note. Word shows only what stands there. LibreOffice adds the
   * mark itself, and would show it twice unless it is one symbol.
   */
  private static void repeat(String mark, Xml run) {
    if (mark.length() == 1 && mark.charAt(0) < Scripts.FIRST_EAST_ASIAN) {
      run.empty(
          "w:sym", "w:font", "Times New Roman", "w:char", "%04X".formatted((int) mark.charAt(0)));
    } else {
      run.words("w:t", mark);
    }
  }
}
