package org.oddpress.outputs.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.NoteSeries;

/** Collects the notes that have been called, and writes them as a section after the text. */
public final class EndNotes implements NotePlacement {
  private final List<Called> notes = new ArrayList<>();

  @Override
  public void keep(Called note, HtmlRenderer html) {
    notes.add(note);
  }

  /** Writes a section for each series. */
  public void write(HtmlRenderer html) {
    Map<NoteSeries, List<Called>> bySeries = NoteSeries.group(notes, Called::note);
    notes.clear();
    bySeries.forEach(
        (series, own) ->
            section(series.heading(html.flow(), bySeries.size()), html, () -> bodies(own, html)));
  }

  public static void section(String heading, HtmlRenderer html, Runnable content) {
    html.tags()
        .element(
            "section",
            Traits.NONE,
            "op-notes",
            Map.of("role", "doc-endnotes"),
            () -> {
              html.heading(heading, "op-notes-title");
              content.run();
            });
  }

  /** Writes notes, each followed by those that it calls. */
  private void bodies(List<Called> own, HtmlRenderer html) {
    for (Called note : own) {
      Notes.body(note, html);
      List<Called> inner = List.copyOf(notes);
      notes.clear();
      bodies(inner, html);
    }
  }
}
