package org.oddpress.outputs.internal.print.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.Manuscript;
import org.oddpress.outputs.internal.print.line.Copy;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.line.Mark;
import org.oddpress.outputs.internal.print.line.Paragraph;
import org.w3c.dom.Element;

/** What goes below or beside the text: the galleys of notes, and each page's apparatus. */
public final class Asides {
  private final Manuscript manuscript;
  private final Compositor compositor;
  private final LineCount lines;
  private final float width;
  private final Map<Integer, Foot.Part> footnotes = new HashMap<>();
  private final Map<Integer, Galley> marginalia = new HashMap<>();

  public Asides(Manuscript manuscript, Compositor compositor, LineCount lines, float width) {
    this.manuscript = manuscript;
    this.compositor = compositor;
    this.lines = lines;
    this.width = width;
    manuscript
        .footnotes()
        .forEach(
            (key, element) ->
                footnotes.put(
                    key, new Foot.Part(compositor.galley(element).whole(), footnotes.size())));
  }

  Galley marginal(int index) {
    return marginalia.computeIfAbsent(
        index, unused -> compositor.galley(manuscript.marginalia().get(index)));
  }

  /** The footnotes called at some marks, or in the margin beside them. */
  List<Foot.Part> footnotes(List<Mark> marks) {
    List<Foot.Part> called = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Footnote call) {
        called.add(requireNonNull(footnotes.get(call.key())));
      } else if (mark instanceof Mark.Margin margin) {
        called.addAll(footnotes(marginal(margin.index()).whole().marks()));
      }
    }
    return called;
  }

  /** Entries run into one paragraph, each line's number before the first of its own. */
  Foot.Part apparatus(List<Integer> keys) {
    Look look = compositor.look(manuscript.run());
    Look figures = compositor.look((Element) manuscript.run().getFirstChild());
    Copy run = new Copy();
    String previous = "";
    boolean rightToLeft = false;
    for (int key : keys) {
      Element entry = requireNonNull(manuscript.apparatus().get(key));
      String reference = lines.reference(key);
      rightToLeft = previous.isEmpty() ? entry.getAttribute("dir").equals("rtl") : rightToLeft;
      run.words(
          previous.isEmpty() ? "" : reference.equals(previous) ? Copy.TIE + "| " : "\u2003", look);
      run.words(reference.equals(previous) ? "" : reference + Copy.TIE, figures);
      run.append(compositor.copy(entry));
      previous = reference;
    }
    Paragraph.Form form = new Paragraph.Form(look, Paragraph.Alignment.JUSTIFIED, 0, rightToLeft);
    return new Foot.Part(
        Galley.of(compositor.typography().paragraph(run, form).set(width)).whole(),
        Foot.Part.APPARATUS);
  }
}
