package org.oddpress.outputs.internal.html;

import java.util.Map;
import org.oddpress.engine.flow.Note;

/** Where a format puts notes. */
public interface NotePlacement {
  /** A note that has been called, with the language in force at its call. */
  record Called(Note note, String language) {}

  /** Takes a note at its first call, to write its text elsewhere. */
  void keep(Called note, HtmlRenderer html);

  default void call(Note note, boolean first, HtmlRenderer html) {
    Notes.call(note, first, html.tags());
  }

  default void inMargin(Note note, HtmlRenderer html) {
    html.tags()
        .element(
            "span",
            note.traits(),
            "op-margin-note",
            Map.of("role", "note"),
            () -> html.phrasing(Notes.labelled(note)));
  }
}
