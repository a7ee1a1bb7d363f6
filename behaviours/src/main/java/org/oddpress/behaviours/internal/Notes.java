package org.oddpress.behaviours.internal;

import java.util.List;
import java.util.StringJoiner;
import org.oddpress.engine.Call;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Traits;

/** The {@code note} behaviour. */
final class Notes {
  private Notes() {}

  static List<Node> note(Call call) {
    Note.Place place =
        switch (call.text("place")) {
          case "end", "endnote" -> Note.Place.END;
          case "margin" -> Note.Place.MARGIN;
          case "inline" -> Note.Place.INLINE;
          case "apparatus" -> Note.Place.APPARATUS;
          default -> Note.Place.FOOT;
        };
    String label = String.join(" ", Parts.words(call.text("label")));
    StringJoiner ids = new StringJoiner(" ");
    for (String pointer : Parts.words(call.text("target"))) {
      String uri = call.resolve(pointer);
      ids.add(uri.startsWith("#") ? uri.substring(1) : uri);
    }
    String target = ids.toString();
    List<Node> content = Parts.contentBeside(call, "label");
    Traits traits = withSeries(call);
    if (call.dialect() == Dialect.PUBLISHER
        && target.isEmpty()
        && (place == Note.Place.FOOT || place == Note.Place.END)) {
      // Publisher's ODDs style the call, small and raised, and not the note.
      return List.of(
          new Inline(
              traits.withId(""),
              List.of(new Note(traits.origin().withId(traits.id()), place, label, content))));
    }
    return List.of(new Note(traits, place, label, target, 0, content));
  }

  /** The parameters that describe a series go with each of its notes, as attributes. */
  private static Traits withSeries(Call call) {
    Traits traits = call.traits();
    String series = call.text("series");
    if (!series.isEmpty()) {
      traits = traits.withAttribute("data-series", series);
      for (String name : List.of("title", "layout", "key", "numbering", "order")) {
        traits =
            call.text(name).isEmpty()
                ? traits
                : traits.withAttribute("data-series-" + name, call.text(name));
      }
    }
    return call.text("from").isEmpty()
        ? traits
        : traits.withAttribute("data-series-from", call.text("from").replaceFirst("^#", ""));
  }
}
