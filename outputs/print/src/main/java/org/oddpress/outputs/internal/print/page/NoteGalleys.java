package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.outputs.internal.print.galley.Columns;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.PrintHtml;
import org.oddpress.outputs.internal.print.galley.PrintNote;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.line.Paragraph;
import org.oddpress.outputs.internal.print.line.StyledText;
import org.w3c.dom.Element;

/**
 * What goes below or beside the text: the galleys of notes, and the layers that are set for each
 * page.
 */
public final class NoteGalleys {
  private static final float COLUMN_GAP = 12;
  private static final int MOST_KEPT = 64;

  private final PrintHtml html;
  private final Compositor compositor;
  private final LineCount lines;
  private final float width;
  private final Map<Integer, Integer> ranks = new HashMap<>();
  private final Map<Integer, Foot.Part> footnotes = new HashMap<>();
  private final Map<Integer, Galley.Slice> marginalia = new HashMap<>();
  private final Map<Integer, StyledText> words = new HashMap<>();

  /** A page is tried with one line after the other, and most of those add no note. */
  private final Map<List<Entry>, Foot.Part> recent = new HashMap<>();

  /** A note on a page, and the lines that it cites there; empty if it has a call. */
  private record Entry(int key, String reference) {}

  public NoteGalleys(PrintHtml html, Compositor compositor, LineCount lines, float width) {
    this.html = html;
    this.compositor = compositor;
    this.lines = lines;
    this.width = width;
    html.notes().keySet().forEach(key -> ranks.put(key, ranks.size()));
  }

  Galley.Slice marginal(Mark.Margin mark) {
    return marginalia.computeIfAbsent(
        mark.index(), index -> compositor.galley(html.marginalia().get(index)).whole());
  }

  boolean hasMarginNotes() {
    return html.hasMarginNotes();
  }

  private PrintNote note(int key) {
    return requireNonNull(html.notes().get(key));
  }

  /** The notes that are called from a note. Each is a paragraph of its own. */
  List<Foot.Part> footnotes(List<Mark> marks) {
    return marks.stream()
        .filter(Mark.Footnote.class::isInstance)
        .map(call -> footnote(((Mark.Footnote) call).key()))
        .toList();
  }

  private Foot.Part footnote(int key) {
    return footnotes.computeIfAbsent(
        key, unused -> part(compositor.galley(note(key).element()), key, false));
  }

  private Foot.Part part(Galley galley, int key, boolean isWhole) {
    return new Foot.Part(
        galley.whole(),
        note(key).side(),
        note(key).layer(),
        isWhole ? -1 : requireNonNull(ranks.get(key)),
        isWhole);
  }

  /**
   * The notes for the marks of a page. Those of a series that are not a paragraph each are one
   * part.
   */
  List<Foot.Part> parts(List<Mark> marks, LineCount.Extent page) {
    List<Foot.Part> parts = new ArrayList<>();
    Map<List<Object>, List<Entry>> layers = new LinkedHashMap<>();
    for (Mark mark : marks) {
      Entry entry = null;
      if (mark instanceof Mark.Footnote call) {
        entry = new Entry(call.key(), "");
      } else if (mark instanceof Mark.Variant variant) {
        entry = new Entry(variant.key(), lines.reference(variant.key(), page));
      } else if (mark instanceof Mark.Margin margin) {
        parts.addAll(footnotes(marginal(margin).marks()));
      }
      PrintNote note = entry == null ? null : note(entry.key());
      if (entry != null && note != null && note.layout() != PrintNote.Layout.PARAGRAPHS) {
        layers
            .computeIfAbsent(
                List.of(note.layer(), note.side(), note.layout()), unused -> new ArrayList<>())
            .add(entry);
      } else if (entry != null && note != null) {
        parts.add(note.isKeyedByLine() ? set(List.of(entry)) : footnote(entry.key()));
      }
    }
    layers.values().forEach(entries -> parts.add(set(entries)));
    return parts;
  }

  private Foot.Part set(List<Entry> entries) {
    if (recent.size() > MOST_KEPT) {
      recent.clear();
    }
    return recent.computeIfAbsent(entries, this::setAnew);
  }

  private Foot.Part setAnew(List<Entry> entries) {
    int key = entries.get(0).key();
    PrintNote first = note(key);
    float measure = first.side().width() > 0 ? first.side().width() : width;
    if (first.layout() != PrintNote.Layout.COLUMNS) {
      return part(
          Galley.of(paragraph(entries, Paragraph.Alignment.JUSTIFIED).set(measure)),
          key,
          first.layout() == PrintNote.Layout.RUN_IN);
    }
    Columns columns = Columns.of(2, measure, COLUMN_GAP, isRightToLeft(first));
    List<Line> all =
        entries.stream()
            .flatMap(
                entry ->
                    paragraph(List.of(entry), Paragraph.Alignment.START)
                        .set(measure - columns.narrowing())
                        .stream())
            .toList();
    return part(Galley.of(all).inColumns(columns), key, true);
  }

  private static boolean isRightToLeft(PrintNote note) {
    return note.element().getAttribute("dir").equals("rtl");
  }

  /** Entries as one paragraph. Those of one line share its number, and are parted by bars. */
  private Paragraph paragraph(List<Entry> entries, Paragraph.Alignment alignment) {
    PrintNote first = note(entries.get(0).key());
    Look look = compositor.look(first.isKeyedByLine() ? html.apparatusSample() : first.element());
    Look figures = compositor.look((Element) html.apparatusSample().getFirstChild());
    StyledText content = new StyledText();
    Entry previous = null;
    for (Entry entry : entries) {
      boolean sharesNumber =
          previous != null
              && !entry.reference().isEmpty()
              && entry.reference().equals(previous.reference());
      if (previous != null) {
        content.within(null).words(sharesNumber ? StyledText.TIE + "| " : "\u2003", look);
      }
      if (!sharesNumber && !entry.reference().isEmpty()) {
        content
            .within(compositor.labelOf(note(entry.key()).element()))
            .words(entry.reference() + StyledText.TIE, figures);
      }
      content.append(words.computeIfAbsent(entry.key(), this::wordsOf));
      previous = entry;
    }
    return compositor.paragraph(
        content, new Paragraph.Format(look, alignment, 0, isRightToLeft(first)));
  }

  /** A note's words after its lemma, which has an index if it stands more than once in its line. */
  private StyledText wordsOf(int key) {
    PrintNote note = note(key);
    StyledText content = new StyledText();
    if (!note.lemma().isEmpty()) {
      Look look = compositor.look(note.element());
      int occurrence = lines.occurrence(key, note.lemma());
      content.within(compositor.lemmaOf(note.element())).words(note.lemma(), look);
      content.words(
          occurrence == 0 ? "" : String.valueOf(occurrence),
          look.asScript(look.fonts(), look.size() * 0.7f, look.size() * 0.35f));
      content.words("] ", look).within(null);
    }
    content.append(
        compositor.wordsOf(
            note.element(), note.layout() == PrintNote.Layout.PARAGRAPHS ? "\n" : " "));
    return content;
  }
}
