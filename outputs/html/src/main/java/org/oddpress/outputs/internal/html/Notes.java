package org.oddpress.outputs.internal.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.OwnIds;

/** Writes notes where they stand, and hands those that are called to the format's placement. */
public final class Notes {
  private final NotePlacement placement;
  private final Set<Integer> called = new HashSet<>();

  /** Links cannot nest, so a note in a link, a drawing or a formula is called just after that. */
  private final Deque<Note> deferred = new ArrayDeque<>();

  Notes(NotePlacement placement) {
    this.placement = placement;
  }

  void write(Note note, HtmlRenderer html) {
    Context context = html.tags().context();
    if (context.inForeign() || (context.inLink() && note.place() != Note.Place.INLINE)) {
      deferred.add(note);
    } else if (note.place() == Note.Place.INLINE) {
      html.inline(note.traits(), "op-inline-note", labelled(note));
    } else if (note.place() == Note.Place.MARGIN) {
      placement.inMargin(note, html);
    } else {
      boolean first = called.add(note.key());
      placement.call(note, first, html);
      if (first) {
        placement.keep(new NotePlacement.Called(note, context.language()), html);
      }
    }
  }

  void callThoseDeferred(HtmlRenderer html) {
    Context context = html.tags().context();
    if (!deferred.isEmpty() && !context.inLink() && !context.inForeign()) {
      List<Note> due = List.copyOf(deferred);
      deferred.clear();
      due.forEach(note -> write(note, html));
    }
  }

  public static List<Node> labelled(Note note) {
    if (note.label().isEmpty()) {
      return note.content();
    }
    return Stream.concat(
            Stream.of(
                new Inline(Traits.NONE.withClass("op-label"), List.of(new Text(note.label()))),
                new Text(" ")),
            note.content().stream())
        .toList();
  }

  public static void call(Note note, boolean first, Tags tags) {
    tags.element(
        "a",
        Traits.NONE.withId(first ? OwnIds.ofCall(note.key()) : ""),
        "op-call",
        Map.of("href", "#" + OwnIds.ofNote(note.key()), "role", "doc-noteref"),
        () -> tags.text(sign(note)));
  }

  /** A called note's label, which leads back to the call, and its text. */
  public static void body(NotePlacement.Called called, HtmlRenderer html) {
    Note note = called.note();
    Tags tags = html.tags();
    Map<String, String> back =
        Map.of(
            "href",
            "#" + OwnIds.ofCall(note.key()),
            "role",
            "doc-backlink",
            "title",
            html.flow().word("back"));
    tags.element(
        "div",
        traitsOfBody(called, tags),
        "op-note",
        Map.of(),
        () -> {
          tags.element("a", Traits.NONE, "op-note-label", back, () -> tags.text(sign(note)));
          tags.text(" ");
          tags.element(
              "div",
              note.traits(),
              "op-note-text",
              tags.guessedDirection(note),
              () -> html.write(note.content()));
        });
  }

  /** The note's id, and the language of its call if another is in force here. */
  public static Traits traitsOfBody(NotePlacement.Called called, Tags tags) {
    String language = called.language().equals(tags.context().language()) ? "" : called.language();
    return Traits.NONE.withId(OwnIds.ofNote(called.note().key())).withLanguage(language);
  }

  /** An entry of the apparatus has no number. */
  private static String sign(Note note) {
    return note.label().isEmpty() ? "°" : note.label();
  }
}
