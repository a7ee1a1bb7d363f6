package org.oddpress.outputs.internal.print.font;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.outputs.internal.print.opentype.Outlines;

/** A run of text in one font, from left to right. Widths are in thousandths of the font's size. */
public record Glyphs(Font font, List<Cluster> clusters, float width) {
  /**
   * The glyphs that show some characters together, such as a ligature or a letter with its marks.
   *
   * @param offset where the characters begin in the run
   * @param width the room that it takes, with its kerning
   */
  public record Cluster(int offset, String characters, Outlines.Compound shape, float width) {}

  /** Takes clusters from left to right. */
  static Glyphs of(Font font, List<Cluster> clusters, boolean rightToLeft) {
    List<Cluster> all = new ArrayList<>(clusters.size());
    float width = 0;
    for (Cluster cluster : clusters) {
      width += cluster.width();
      if (rightToLeft) {
        addByCharacter(cluster, all);
      } else {
        all.add(cluster);
      }
    }
    return new Glyphs(font, all, width);
  }

  /**
   * Gives each character of a right-to-left cluster its own, because PDF readers disagree on the
   * order within one. The first has all the glyphs, and the others are blank.
   */
  private static void addByCharacter(Cluster whole, List<Cluster> all) {
    int[] characters = whole.characters().codePoints().toArray();
    int share = whole.shape().advance() / Math.max(1, characters.length);
    int before = share * (characters.length - 1);
    float blankWidth =
        whole.shape().advance() == 0 ? 0 : whole.width() * share / whole.shape().advance();
    for (int i = characters.length - 1; i > 0; i--) {
      all.add(
          new Cluster(
              whole.offset(),
              Character.toString(characters[i]),
              new Outlines.Compound(List.of(), share),
              blankWidth));
    }
    if (characters.length < 2) {
      all.add(whole);
      return;
    }
    List<Outlines.Part> parts =
        whole.shape().parts().stream()
            .map(part -> new Outlines.Part(part.glyph(), part.x() - before, part.y()))
            .toList();
    all.add(
        new Cluster(
            whole.offset(),
            Character.toString(characters[0]),
            new Outlines.Compound(parts, whole.shape().advance() - before),
            whole.width() - blankWidth * (characters.length - 1)));
  }

  /** Whether it is in a script whose letters hang together, and so must not be spaced. */
  public boolean isJoined() {
    String first = clusters.isEmpty() ? "" : clusters.get(0).characters();
    return !first.isEmpty() && Letters.isComplex(first.codePointAt(0));
  }

  /** The characters from left to right. */
  public String characters() {
    return clusters.stream().map(Cluster::characters).collect(joining());
  }

  /** How far the ink of its last letter reaches past its width, as that of an italic f does. */
  public float overhang() {
    if (clusters.isEmpty()) {
      return 0;
    }
    Cluster last = clusters.get(clusters.size() - 1);
    int right = 0;
    for (Outlines.Part part : last.shape().parts()) {
      right = Math.max(right, part.x() + font.face().outlines().ink(part.glyph()).right());
    }
    return Math.max(0, font.face().thousandths(right) - last.width());
  }
}
