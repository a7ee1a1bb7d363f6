package org.oddpress.outputs.internal.latex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.Span;

/** Writes the notes: at the foot, at the end, in the margin and in the layers of an apparatus. */
final class NoteWriter {
  /** A longer note would run off the foot of the margin. */
  private static final int LONGEST_IN_MARGIN = 300;

  private final LatexFile file;
  private final Tex out;

  /** The number of the last footnote that LaTeX has counted. */
  private int count;

  /** Whether only entries of the apparatus, which have no calls, stand before the next call. */
  private boolean followsEntry;

  /** The notes of cells, which are written where they can reach the foot of the page. */
  private final Deque<Span.Call> waiting = new ArrayDeque<>();

  NoteWriter(LatexFile file) {
    this.file = file;
    this.out = file.out;
  }

  void call(Span.Call note, Place place) {
    if (note.followsCall() && !followsEntry) {
      mark(",", place);
    }
    followsEntry = false;
    String series = note.series().name();
    if (note.isAtEnd()) {
      labelled(
          series.isEmpty() ? file.macros.use("\\opEndnote") : macroOf(series, "Endnote"),
          note,
          place);
      file.hasEndnotes = true;
    } else if (place.kind() == Place.Kind.CELL) {
      mark(note.label(), place);
      waiting.add(note);
    } else if (series.isEmpty()
        && note.label().matches("[1-9]\\d{0,5}")
        && place.kind() != Place.Kind.PASSAGE) {
      counted(note, place);
    } else {
      labelled(
          series.isEmpty() ? file.macros.use("\\opNote") : macroOf(series, "Note"), note, place);
    }
  }

  private String macroOf(String series, String kind) {
    return file.macros.define(
        List.of(series, kind), series + " " + kind, "m+m", () -> "\\op" + kind + "{#1}{#2}");
  }

  /** LaTeX counts the ordinary notes, so that one can be added. */
  private void counted(Span.Call note, Place place) {
    int number = Integer.parseInt(note.label());
    if (number != count + 1) {
      out.raw("\\setcounter{footnote}{" + (number - 1) + "}");
    }
    count = number;
    out.macro("\\footnote", () -> body(note, place));
  }

  private void labelled(String macro, Span.Call note, Place place) {
    out.macro(macro, () -> file.spans.label(note.label(), place));
    out.macro("", () -> body(note, place));
  }

  private void body(Span.Call note, Place place) {
    Place call = note.isAtEnd() ? place.in(file.languages.main) : place;
    file.parts.writeInArgument(note.withLemma(), inNote(call, Place.Kind.NOTE));
  }

  /** A note is set in the language of its call, unless that runs against the page. */
  private Place inNote(Place call, Place.Kind kind) {
    boolean isTurned =
        Polyglossia.isRightToLeft(call.language())
            != Polyglossia.isRightToLeft(file.languages.main);
    return new Place(kind, isTurned ? "" : call.language(), 0, 0);
  }

  void mark(String label, Place place) {
    out.macro(file.macros.use("\\opCall"), () -> file.spans.label(label, place));
  }

  boolean hasWaiting() {
    return !waiting.isEmpty();
  }

  /** Writes the notes that the cells so far have called. */
  void writeWaiting(Place place) {
    while (!waiting.isEmpty()) {
      labelled(file.macros.use("\\opNoteText"), waiting.remove(), place);
    }
  }

  /**
   * An entry of an apparatus.
   *
   * @param words writes the words of the text that it is about, if they can be held in one piece
   * @param start the label at which they begin otherwise; empty if there is none
   */
  void entry(Span.Call note, Runnable words, String start, Place place) {
    followsEntry = !note.followsCall() || followsEntry;
    String end = "end-" + Escapes.label(String.valueOf(note.key()));

    out.macro("\\edtext", words);
    Place inside = inNote(place, Place.Kind.ENTRY);
    out.raw("{").raw(start.isEmpty() ? "" : "\\xxref{" + start + "}{" + end + "}");
    out.macro(
        file.apparatus.macroOf(note),
        () -> file.spans.inLanguage(note.lemma(), note.language(), inside));
    out.macro("", () -> file.parts.writeInArgument(note.content(), inside));
    out.raw("}");
    out.raw(start.isEmpty() ? "" : "\\edlabel{" + end + "}");
  }

  void inMargin(Span.MarginNote note, Place place) {
    String macro = "\\opInlineNote";
    if (Part.length(note.content()) <= LONGEST_IN_MARGIN) {
      if (place.kind() == Place.Kind.TEXT) {
        macro = "\\opMarginNote";
      } else if (place.kind() == Place.Kind.NUMBERED) {
        macro = "\\opSideNote";
      }
    }
    out.macro(
        file.macros.use(macro),
        () -> file.parts.writeInArgument(note.content(), inNote(place, Place.Kind.ENTRY)));
  }
}
