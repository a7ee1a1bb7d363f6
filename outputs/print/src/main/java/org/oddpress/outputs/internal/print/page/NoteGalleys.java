package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.PrintHtml;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.line.Paragraph;
import org.oddpress.outputs.internal.print.line.StyledText;
import org.w3c.dom.Element;

/** What goes below or beside the text: the galleys of notes, and each page's apparatus. */
public final class NoteGalleys {
  private final PrintHtml html;
  private final Compositor compositor;
  private final LineCount lines;
  private final float width;
  private final Map<Integer, Foot.Part> footnotes = new HashMap<>();
  private final Map<Integer, Galley.Slice> marginalia = new HashMap<>();

  public NoteGalleys(PrintHtml html, Compositor compositor, LineCount lines, float width) {
    this.html = html;
    this.compositor = compositor;
    this.lines = lines;
    this.width = width;
    for (Map.Entry<Integer, Element> note : html.footnotes().entrySet()) {
      Galley.Slice set = compositor.galley(note.getValue()).whole();
      footnotes.put(note.getKey(), new Foot.Part(set, footnotes.size()));
    }
  }

  Galley.Slice marginal(Mark.Margin mark) {
    return marginalia.computeIfAbsent(
        mark.index(), index -> compositor.galley(html.marginalia().get(index)).whole());
  }

  /** The footnotes called at some marks, or in the margin beside them. */
  List<Foot.Part> footnotes(List<Mark> marks) {
    List<Foot.Part> called = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Footnote call) {
        called.add(requireNonNull(footnotes.get(call.key())));
      } else if (mark instanceof Mark.Margin margin) {
        called.addAll(footnotes(marginal(margin).marks()));
      }
    }
    return called;
  }

  /** Sets entries as one paragraph. Those of one line share its number, and are parted by bars. */
  Foot.Part apparatus(List<Mark.Variant> entries) {
    Look look = compositor.look(html.apparatusSample());
    Look figures = compositor.look((Element) html.apparatusSample().getFirstChild());
    StyledText content = new StyledText();
    String previous = "";
    boolean rightToLeft = false;
    for (Mark.Variant variant : entries) {
      Element entry = requireNonNull(html.apparatus().get(variant.key()));
      String reference = lines.reference(variant.key());
      if (previous.isEmpty()) {
        rightToLeft = entry.getAttribute("dir").equals("rtl");
      } else {
        content.words(reference.equals(previous) ? StyledText.TIE + "| " : "\u2003", look);
      }
      if (!reference.equals(previous)) {
        content
            .within(compositor.labelOf(entry))
            .words(reference + StyledText.TIE, figures)
            .within(null);
      }
      content.append(compositor.wordsOf(entry));
      previous = reference;
    }
    Paragraph.Format format =
        new Paragraph.Format(look, Paragraph.Alignment.JUSTIFIED, 0, rightToLeft);
    Galley galley = Galley.of(compositor.paragraph(content, format).set(width));
    return new Foot.Part(galley.whole(), Foot.Part.APPARATUS);
  }
}
