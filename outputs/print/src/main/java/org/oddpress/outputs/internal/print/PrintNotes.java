package org.oddpress.outputs.internal.print;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.html.EndNotes;
import org.oddpress.outputs.internal.html.HtmlRenderer;
import org.oddpress.outputs.internal.html.NotePlacement;
import org.oddpress.outputs.internal.html.Notes;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.w3c.dom.Element;

/** Moves each note into an element of its own after the text, and marks the place of its call. */
final class PrintNotes implements NotePlacement {
  /** An entry of the apparatus that is longer than this is a commentary, and set as a footnote. */
  private static final int LONGEST_ENTRY = 600;

  final Map<Integer, Element> footnotes;
  final Map<Integer, Element> apparatus = new HashMap<>();
  final List<Element> marginalia = new ArrayList<>();

  private final HtmlTree tree;
  private final Element body;
  private final BookStructure book;
  private final PageDesign design;
  private final Target target;
  private final EndNotes endNotes = new EndNotes();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean inNote;
  private boolean afterCall;
  private int margins;

  /** The notes are added to the element that the tree is in now. */
  PrintNotes(HtmlTree tree, BookStructure book, PageDesign design, Target target) {
    this.tree = tree;
    this.body = tree.current();
    this.book = book;
    this.design = design;
    this.target = target;
    this.footnotes =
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

  /** Writes all notes that have been called; the end notes at the end of the text. */
  void finish(Element text, HtmlRenderer html) {
    // A footnote may call an end note, and that a footnote.
    while (!endNotes.isEmpty() || !waiting.isEmpty()) {
      inNote = true;
      while (!waiting.isEmpty()) {
        waiting.remove().run();
      }
      inNote = false;
      tree.moveTo(text);
      endNotes.write(html);
    }
  }

  @Override
  public void call(Note note, boolean first, HtmlRenderer html) {
    if (isEntry(note)) {
      return;
    }
    if (afterCall) {
      html.tags().element("span", Traits.NONE, "op-call", Map.of(), () -> html.tags().text(","));
    }
    afterCall = true;
    Notes.call(withShortLabel(note), first, html.tags());
  }

  private boolean isEntry(Note note) {
    return note.place() == Note.Place.APPARATUS
        && book.hasApparatus()
        && !inNote
        && Nodes.text(note.content()).length() <= LONGEST_ENTRY;
  }

  /** Cuts a label such as "ab" to its last letter, which is enough within one page. */
  private static Note withShortLabel(Note note) {
    if (note.place() != Note.Place.APPARATUS || !note.label().matches("[a-z]+")) {
      return note;
    }
    String letter = note.label().substring(note.label().length() - 1);
    return new Note(note.traits(), note.place(), letter, "", note.key(), note.content());
  }

  @Override
  public void keep(Called called, HtmlRenderer html) {
    Note note = called.note();
    if (note.place() == Note.Place.END) {
      endNotes.keep(called, html);
    } else if (isEntry(note)) {
      tree.point(new Mark.Variant(note.key()));
      writeLater(
          "op-apparatus",
          Map.of(),
          html.tags(),
          () -> {
            apparatus.put(note.key(), tree.current());
            html.tags()
                .element("span", note.traits(), "", Map.of(), () -> html.phrasing(note.content()));
          });
    } else {
      tree.point(new Mark.Footnote(note.key()));
      writeLater(
          "op-footnote",
          Map.of(),
          html.tags(),
          () -> {
            footnotes.put(note.key(), tree.current());
            Notes.body(new Called(withShortLabel(note), called.language()), html);
          });
    }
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
    waiting.add(
        () -> {
          tree.moveTo(body);
          afterCall = false;
          tags.element("div", traits, ownClass, attributes, content);
        });
  }
}
