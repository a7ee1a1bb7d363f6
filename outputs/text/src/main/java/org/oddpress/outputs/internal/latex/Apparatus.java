package org.oddpress.outputs.internal.latex;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.oddpress.outputs.internal.copy.Copy;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.Span;

/** The layers of notes that reledmac cites by line. */
final class Apparatus {
  /** A run-in entry is first set as one line, and TeX measures none that is longer than this. */
  private static final int LONGEST_RUN_IN = 1800;

  /** Reledmac names them by letters, and Z is for the footnotes. */
  private static final int MOST_LAYERS = 25;

  private record Layer(String name, boolean isRunIn) {}

  private final Macros macros;
  private final List<Layer> layers;
  private final Set<Layer> used = new HashSet<>();

  Apparatus(Copy copy, Macros macros) {
    this.macros = macros;
    layers =
        copy.notes().stream()
            .filter(Apparatus::isKeyedByLine)
            .sorted(Comparator.comparingInt(note -> note.series().order()))
            .map(Apparatus::layerOf)
            .distinct()
            .limit(MOST_LAYERS)
            .toList();
  }

  private static boolean isKeyedByLine(Span.Call note) {
    return note.series().isKeyedByLine() && !note.isAtEnd();
  }

  private static Layer layerOf(Span.Call note) {
    boolean isRunIn =
        note.series().layout().equals("run-in") && Part.length(note.content()) <= LONGEST_RUN_IN;
    return new Layer(note.series().name(), isRunIn);
  }

  /** Whether a note is cited by its line, where lines are counted. */
  boolean takes(Span.Call note) {
    return isKeyedByLine(note) && layers.contains(layerOf(note));
  }

  /** Whether any of some spans calls such a note. */
  boolean isCalledIn(List<Span> spans) {
    boolean[] found = {false};
    if (!layers.isEmpty()) {
      Span.forEach(spans, span -> found[0] |= span instanceof Span.Call note && takes(note));
    }
    return found[0];
  }

  /** The macro for a note's layer. It takes the lemma and the note. */
  String macroOf(Span.Call note) {
    Layer layer = layerOf(note);
    used.add(layer);
    boolean isLong = !layer.isRunIn() && note.series().layout().equals("run-in");
    String footnote = "\\" + letterOf(layer) + "footnote";
    return macros.define(
        layer,
        (isLong ? "Long " : "") + layer.name() + " Entry",
        "mm",
        () -> "\\lemma{#1}\\ifblank{#1}{" + footnote + "[nosep]{#2}}{" + footnote + "{#2}}");
  }

  private String letterOf(Layer layer) {
    return Character.toString('A' + layers.indexOf(layer));
  }

  /** The option of reledmac that names the layers. */
  String series() {
    return "series={"
        + layers.stream()
            .filter(used::contains)
            .map(layer -> letterOf(layer) + ",")
            .collect(joining())
        + "Z}";
  }

  List<String> arrangements() {
    return layers.stream()
        .filter(layer -> used.contains(layer) && layer.isRunIn())
        .map(layer -> "\\Xarrangement[" + letterOf(layer) + "]{paragraph}")
        .toList();
  }
}
