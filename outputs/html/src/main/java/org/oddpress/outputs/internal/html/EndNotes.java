package org.oddpress.outputs.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Traits;

/** Collects the notes that have been called, and writes them as a section after the text. */
public final class EndNotes implements NotePlacement {
  private final List<Called> notes = new ArrayList<>();

  @Override
  public void keep(Called note, HtmlRenderer html) {
    notes.add(note);
  }

  public boolean isEmpty() {
    return notes.isEmpty();
  }

  public void write(HtmlRenderer html) {
    if (!notes.isEmpty()) {
      html.tags()
          .element(
              "section",
              Traits.NONE,
              "op-notes",
              Map.of("role", "doc-endnotes"),
              () -> {
                html.heading("notes", "op-notes-title");
                bodies(html);
              });
    }
  }

  /** Writes the notes kept so far, each followed by those that it calls. */
  private void bodies(HtmlRenderer html) {
    List<Called> kept = List.copyOf(notes);
    notes.clear();
    for (Called note : kept) {
      Notes.body(note, html);
      bodies(html);
    }
  }
}
