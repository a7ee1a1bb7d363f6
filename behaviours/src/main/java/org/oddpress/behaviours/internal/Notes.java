package org.oddpress.behaviours.internal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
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
    String label = String.join(" ", call.text("label").split("\\s+"));
    String target =
        Arrays.stream(call.text("target").split("\\s+"))
            .filter(uri -> !uri.isEmpty())
            .map(call::resolve)
            .map(uri -> uri.replaceFirst("^#", ""))
            .collect(joining(" "));
    List<Node> content = Parts.contentBeside(call, "label");
    Traits traits = call.traits();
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
}
