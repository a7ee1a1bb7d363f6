package org.oddpress.outputs.internal.print.font;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A CSS font: the faces to try for each character, in order. Threads may share it. */
public final class FontStack {
  private final List<Face> faces;
  private final Function<String, Optional<Face>> search;
  private final FontGaps gaps;
  private final Map<String, Optional<Face>> byCluster = new ConcurrentHashMap<>();
  private final Map<String, Glyphs> shaped = new ConcurrentHashMap<>();

  /** The letters of the alphabetic scripts that the first face is known to have. */
  private final boolean[] inFirst = new boolean[0x2100];

  FontStack(List<Face> faces, Function<String, Optional<Face>> search, FontGaps gaps) {
    this.faces = faces;
    this.search = search;
    this.gaps = gaps;
  }

  /** The face for a letter and its marks, which must share one if the marks are to sit right. */
  public Face faceFor(String text, int start, int end) {
    char c = text.charAt(start);
    if (end - start == 1 && c < inFirst.length && inFirst[c]) {
      return faces.get(0);
    }
    if (end - start == 1 && (Shaper.isInvisible(c) || faces.get(0).has(c))) {
      if (c < inFirst.length) {
        inFirst[c] = true;
      }
      return faces.get(0);
    }
    return find(text.substring(start, end))
        .or(() -> find(Character.toString(text.codePointAt(start))))
        .orElse(faces.get(0));
  }

  /** Whether one face has the letter and all its marks. */
  public boolean hasWhole(String cluster) {
    return find(cluster).isPresent();
  }

  private Optional<Face> find(String cluster) {
    return byCluster.computeIfAbsent(
        cluster,
        unused -> {
          String visible = Shaper.withoutInvisible(cluster);
          Optional<Face> found =
              faces.stream()
                  .filter(face -> visible.codePoints().allMatch(face::has))
                  .findFirst()
                  .or(() -> search.apply(visible));
          if (found.isEmpty() && visible.codePointCount(0, visible.length()) == 1) {
            gaps.missing(visible.codePointAt(0));
          }
          return found;
        });
  }

  /** The glyphs for a part of a text, which may depend on the letters around it. */
  public Glyphs shape(Face face, String text, int start, int end, boolean rightToLeft) {
    boolean joinsBefore = start > 0 && Shaper.joins(text.charAt(start - 1));
    boolean joinsAfter = end < text.length() && Shaper.joins(text.charAt(end));
    int from = joinsBefore ? Math.max(0, start - 3) : start;
    int to = joinsAfter ? Math.min(text.length(), end + 3) : end;
    if (from < start || to > end) {
      return Shaper.shape(
          face, text.substring(from, to), start - from, end - from, rightToLeft, gaps);
    }
    String part = text.substring(start, end);
    String key = rightToLeft ? "\u200F" + part : part;
    Glyphs glyphs = shaped.get(key);
    if (glyphs == null || glyphs.face() != face) {
      glyphs = Shaper.shape(face, part, 0, part.length(), rightToLeft, gaps);
      shaped.put(key, glyphs);
    }
    return glyphs;
  }
}
