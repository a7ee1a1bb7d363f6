package org.oddpress.outputs.internal.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.OwnIds;

/** Collects the notes that have been called, and writes them out. */
final class EndNotes {
  private final Deque<HtmlWriter.Called> notes = new ArrayDeque<>();

  void add(HtmlWriter.Called note) {
    notes.add(note);
  }

  void section(HtmlWriter html) {
    if (notes.isEmpty()) {
      return;
    }
    html.element(
        "section",
        Traits.NONE,
        "op-notes",
        Map.of("role", "doc-endnotes"),
        () -> {
          html.word("h2", "notes", "op-notes-title");
          bodies(html);
        });
  }

  /** Writes the notes kept so far, each followed by those that it calls. */
  private void bodies(HtmlWriter html) {
    List<HtmlWriter.Called> kept = List.copyOf(notes);
    notes.clear();
    for (HtmlWriter.Called note : kept) {
      noteBody(html, note);
      bodies(html);
    }
  }

  static void noteBody(HtmlWriter html, HtmlWriter.Called called) {
    Note note = called.note();
    html.element(
        "div",
        Traits.NONE
            .withId(OwnIds.ofNote(note.key()))
            .withLanguage(called.language().equals(html.language()) ? "" : called.language()),
        "op-note",
        Map.of(),
        () -> {
          html.element(
              "a",
              Traits.NONE,
              "op-note-label",
              Map.of(
                  "href",
                  "#" + OwnIds.ofCall(note.key()),
                  "role",
                  "doc-backlink",
                  "title",
                  html.flow.word("back")),
              () -> html.text(sign(note)));
          html.text(" ");
          html.element(
              "div",
              note.traits(),
              "op-note-text",
              html.guessedDirection(note),
              () -> html.write(note.content()));
        });
  }

  /** An entry of the apparatus has no number. */
  static String sign(Note note) {
    return note.label().isEmpty() ? "°" : note.label();
  }
}
