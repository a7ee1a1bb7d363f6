package org.oddpress.outputs.internal.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.engine.internal.passes.OwnIds;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.common.Lemmas;
import org.oddpress.outputs.internal.html.EndNotes;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.NotePlacement;
import org.oddpress.outputs.internal.html.Notes;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.print.galley.PageReference;
import org.oddpress.outputs.internal.print.galley.PrintNote;
import org.oddpress.outputs.internal.print.galley.Side;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.w3c.dom.Element;

/** Moves each note into an element of its own after the text, and marks the place of its call. */
final class PrintNotes implements NotePlacement {
  /**
   * A note that is longer than this gets a paragraph of its own, which can go on to the next page.
   */
  private static final int LONGEST_RUN_IN = 600;

  /** Series that have the same order stand as they first come. */
  private static final int MOST_SERIES = 1000;

  final Map<Integer, PrintNote> atFoot;
  final List<Element> marginalia = new ArrayList<>();

  /** The text that is being written. */
  Side side = Side.NONE;

  private final HtmlTree tree;
  private final Element body;
  private final BookStructure book;
  private final PageDesign design;
  private final Target target;
  private final String ordinaryLayout;
  private final List<String> seriesNames = new ArrayList<>();
  private final Set<Integer> uncalled = new HashSet<>();
  private final List<Called> endNotes = new ArrayList<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean inNote;
  private boolean afterCall;
  private int margins;

  /** The notes are added to the element that the tree is in now. */
  PrintNotes(HtmlTree tree, Flow flow, BookStructure book, PageDesign design, Target target) {
    this.tree = tree;
    this.body = tree.current();
    this.book = book;
    this.design = design;
    this.target = target;
    this.ordinaryLayout = String.join("", flow.metadata().getOrDefault("op-notes", List.of()));
    this.atFoot =
        new TreeMap<>(Comparator.comparingInt(key -> book.noteOrder().getOrDefault(key, 0)));
  }

  /** Whether a note is being written, and not the text. */
  boolean inNote() {
    return inNote;
  }

  /** Records that text has followed the last call. Calls with nothing between them get a comma. */
  void separateCalls() {
    afterCall = false;
  }

  /** Writes all notes that have been called; the end notes at the end of an element of the text. */
  void finish(Element text, HtmlRenderer html) {
    // A footnote may call an end note, and that a footnote.
    while (!endNotes.isEmpty() || !waiting.isEmpty()) {
      inNote = true;
      while (!waiting.isEmpty()) {
        waiting.remove().run();
      }
      inNote = false;
      side = Side.NONE;
      tree.moveTo(text);
      List<Called> due = List.copyOf(endNotes);
      endNotes.clear();
      NoteSeries.group(due, Called::note)
          .forEach(
              (series, notes) ->
                  EndNotes.section(
                      series.heading(html.flow(), 1),
                      html,
                      () -> notes.forEach(note -> endNote(note, html))));
    }
  }

  private void endNote(Called called, HtmlRenderer html) {
    Note note = called.note();
    if (!uncalled.contains(note.key())) {
      Notes.body(called, html);
      return;
    }
    String start =
        NoteSeries.startOf(note).isEmpty() ? OwnIds.ofCall(note.key()) : NoteSeries.startOf(note);
    html.tags()
        .element(
            "div",
            Notes.traitsOfBody(called, html.tags()),
            "op-note",
            Map.of(),
            () -> {
              html.tags()
                  .element(
                      "b",
                      Traits.NONE,
                      "op-note-label",
                      Map.of(),
                      () -> tree.point(new PageReference(start, true, 0)));
              html.tags().text(" ");
              html.tags()
                  .element(
                      "div",
                      note.traits(),
                      "op-note-text",
                      Map.of(),
                      () -> html.write(note.content()));
            });
  }

  @Override
  public void call(Note note, boolean first, HtmlRenderer html) {
    if (first && isKeyedByLine(note)) {
      uncalled.add(note.key());
    }
    if (uncalled.contains(note.key())) {
      return;
    }
    if (afterCall) {
      html.tags().element("span", Traits.NONE, "op-call", Map.of(), () -> html.tags().text(","));
    }
    afterCall = true;
    Notes.call(Alternatives.withShortLabel(note), first, html.tags());
  }

  /** A note in a note has no line to be cited by. */
  private boolean isKeyedByLine(Note note) {
    return NoteSeries.of(note).isKeyedByLine()
        && !inNote
        && (book.hasApparatus() || !note.traits().has(Role.ALTERNATIVE));
  }

  @Override
  public void keep(Called called, HtmlRenderer html) {
    Note note = called.note();
    boolean byLine = uncalled.contains(note.key());
    if (note.place() == Note.Place.END) {
      endNotes.add(called);
      if (byLine) {
        tree.point(new Mark.Anchor(OwnIds.ofCall(note.key())));
        tree.point(new Mark.Cited());
      }
      return;
    }
    tree.point(byLine ? new Mark.Variant(note.key()) : new Mark.Footnote(note.key()));
    boolean isLettered = note.place() == Note.Place.APPARATUS && !byLine;
    NoteSeries series = isLettered ? NoteSeries.ORDINARY : NoteSeries.of(note);
    PrintNote.Layout layout = layout(note, series);
    Optional<String> lemma = byLine ? Lemmas.quotedIn(note.content()) : Optional.empty();
    int layer = layer(series);
    Side own = side;
    writeLater(
        byLine ? "op-apparatus" : "op-footnote",
        Map.of("style", own.style()),
        html.tags(),
        () -> {
          String words = lemma.orElse("");
          atFoot.put(
              note.key(),
              new PrintNote(
                  tree.current(), layout, byLine, words, NoteSeries.startOf(note), own, layer));
          if (byLine) {
            List<Node> rest =
                note.content().subList(lemma.isEmpty() ? 0 : 1, note.content().size());
            html.tags().element("span", note.traits(), "", Map.of(), () -> html.phrasing(rest));
          } else {
            Notes.body(new Called(Alternatives.withShortLabel(note), called.language()), html);
          }
        });
  }

  private PrintNote.Layout layout(Note note, NoteSeries series) {
    String asked =
        series.name().isEmpty() && !ordinaryLayout.isEmpty() ? ordinaryLayout : series.layout();
    if (inNote
        || asked.equals("paragraphs")
        || Nodes.text(note.content()).length() > LONGEST_RUN_IN) {
      return PrintNote.Layout.PARAGRAPHS;
    }
    return asked.equals("columns") ? PrintNote.Layout.COLUMNS : PrintNote.Layout.RUN_IN;
  }

  private int layer(NoteSeries series) {
    if (!seriesNames.contains(series.name())) {
      seriesNames.add(series.name());
    }
    return series.order() * MOST_SERIES + seriesNames.indexOf(series.name());
  }

  @Override
  public void inMargin(Note note, HtmlRenderer html) {
    if (inNote) {
      html.inline(note.traits(), "op-inline-note", Notes.labelled(note));
    } else {
      inMargin("op-margin-note", note.traits(), Notes.labelled(note), html);
    }
  }

  void inMargin(String ownClass, Traits traits, List<Node> content, HtmlRenderer html) {
    if (margins == 0 && !design.hasRoomInMargin()) {
      target.warn(
          traits.source(),
          "the outer margin is too narrow for notes and the source's page numbers; make it at least"
              + " 15mm in the @page rule");
    }
    tree.point(new Mark.Margin(margins++));
    writeLater(
        ownClass,
        Map.of("style", "width: " + design.marginWidth() + "pt"),
        html.tags(),
        () -> {
          marginalia.add(tree.current());
          html.tags().element("div", traits.withId(""), "", Map.of(), () -> html.write(content));
        });
    if (!traits.id().isEmpty()) {
      tree.point(new Mark.Anchor(traits.id()));
    }
  }

  /** Queues a note's element, to be written when the text is done. */
  private void writeLater(
      String ownClass, Map<String, String> attributes, Tags tags, Runnable content) {
    Traits traits = Traits.NONE.withLanguage(tags.context().language());
    Side own = side;
    waiting.add(
        () -> {
          tree.moveTo(body);
          afterCall = false;
          side = own;
          tags.element("div", traits, ownClass, attributes, content);
        });
  }
}
