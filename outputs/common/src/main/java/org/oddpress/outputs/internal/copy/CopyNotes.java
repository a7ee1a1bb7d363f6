package org.oddpress.outputs.internal.copy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.common.Lemmas;

/** Puts the notes of a flow into its copy. */
final class CopyNotes {
  private static final Wrap CALL =
      new Wrap.Style("Superscript", TextFormat.of(TextFormat.Feature.SUPERSCRIPT));

  /** Where a document has no apparatus, what its alternates hide is a series of its own. */
  private static final NoteSeries ALTERNATIVES =
      new NoteSeries("alternative", "", "paragraphs", false, "a", 40);

  private final CopyMaker maker;
  private final boolean hasApparatus;
  private final Set<Integer> called = new HashSet<>();
  final List<Span.Call> calls = new ArrayList<>();
  final Set<Integer> calledAgain = new HashSet<>();

  /** Neither Word nor LaTeX has notes to notes, so these are also called in the text. */
  private final Deque<Note> inner = new ArrayDeque<>();

  private boolean isInNote;

  CopyNotes(CopyMaker maker, boolean hasApparatus) {
    this.maker = maker;
    this.hasApparatus = hasApparatus;
  }

  boolean isInNote() {
    return isInNote;
  }

  void add(Note given) {
    Note note = Alternatives.withShortLabel(given);
    SpanBuilder spans = maker.spans();
    if (!note.isCalled() && (note.place() != Note.Place.MARGIN || isInNote)) {
      spans.text(" [");
      maker.inline(note, () -> maker.write(labelled(note)));
      spans.text("]");
    } else if (isInNote) {
      spans.within(CALL, () -> spans.text(note.label()));
      inner.add(note);
    } else if (note.isCalled() && called.contains(note.key())) {
      calledAgain.add(note.key());
      spans.call(followsCall -> new Span.FurtherCall(note.key(), note.label(), followsCall));
    } else {
      if (note.isCalled()) {
        inner.add(note);
      } else {
        spans.content(new Span.MarginNote(body(note, labelled(note))));
      }
      while (!inner.isEmpty()) {
        Note next = inner.remove();
        if (called.add(next.key())) {
          spans.call(followsCall -> call(next, followsCall));
        }
      }
    }
  }

  private static List<Node> labelled(Note note) {
    List<Node> content = new ArrayList<>(note.content());
    if (!note.label().isEmpty()) {
      content.add(0, new Text(note.label() + " "));
    }
    return content;
  }

  private Span call(Note note, boolean followsCall) {
    Optional<String> lemma =
        note.place() == Note.Place.APPARATUS ? Lemmas.quotedIn(note.content()) : Optional.empty();
    List<Node> content = note.content().subList(lemma.isEmpty() ? 0 : 1, note.content().size());
    boolean isAlternative = note.traits().has(Role.ALTERNATIVE) && !hasApparatus;
    DirectionRuns.Marked quoted = maker.words(lemma.orElse(""));
    Span.Call call =
        new Span.Call(
            note.key(),
            note.label(),
            isAlternative ? ALTERNATIVES : NoteSeries.of(note),
            note.place() == Note.Place.END,
            quoted.spans(),
            quoted.language(),
            NoteSeries.startOf(note),
            followsCall,
            body(note, content));
    calls.add(call);
    return call;
  }

  private List<Part> body(Note note, List<Node> content) {
    isInNote = true;
    List<Part> parts =
        maker.apart(
            Surroundings.OUTERMOST, note, () -> maker.inline(note, () -> maker.write(content)));
    isInNote = false;
    return parts;
  }
}
