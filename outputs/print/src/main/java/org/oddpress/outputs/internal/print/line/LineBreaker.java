package org.oddpress.outputs.internal.print.line;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Chooses the line ends that are best for the paragraph as a whole, after Knuth and Plass. */
final class LineBreaker {
  /** The shares of a space's width by which it may grow and shrink without being noticed. */
  private static final float STRETCH = 0.6f;

  private static final float SHRINK = 0.22f;

  // The penalties for each line, for hyphens, and for an end where none is allowed.
  private static final double LINE = 10;
  private static final double HYPHEN = 4_000;
  private static final double SECOND_HYPHEN = 12_000;
  private static final double WORST_BADNESS = 1e5;
  private static final double IN_A_WORD = 1e12;

  private final List<Piece> pieces;
  private final Paragraph.Format format;
  private final float[] widthBefore;
  private final float[] spaceBefore;

  /** For each end of a line, the same end without the spaces before it. */
  private final int[] wordEnd;

  /** For each piece, the next end that is forced. */
  private final int[] forcedEnd;

  LineBreaker(List<Piece> pieces, ToDoubleFunction<Piece> width, Paragraph.Format format) {
    this.pieces = pieces;
    this.format = format;
    widthBefore = new float[pieces.size() + 1];
    spaceBefore = new float[pieces.size() + 1];
    wordEnd = new int[pieces.size() + 1];
    forcedEnd = new int[pieces.size()];
    for (int i = pieces.size() - 1; i >= 0; i--) {
      boolean forced = i == pieces.size() - 1 || pieces.get(i).after() == Piece.Break.FORCED;
      forcedEnd[i] = forced ? i + 1 : forcedEnd[i + 1];
    }
    for (int i = 0; i < pieces.size(); i++) {
      wordEnd[i + 1] = pieces.get(i).isSpace() ? wordEnd[i] : i + 1;
      widthBefore[i + 1] = widthBefore[i] + (float) width.applyAsDouble(pieces.get(i));
      spaceBefore[i + 1] = spaceBefore[i] + (pieces.get(i).isSpace() ? pieces.get(i).width() : 0);
    }
  }

  /** The index of the piece after each line. */
  List<Integer> ends(float measure) {
    int count = pieces.size();
    double[] cost = new double[count + 1];
    int[] from = new int[count + 1];
    Arrays.fill(cost, 1, count + 1, Double.POSITIVE_INFINITY);
    boolean justified = format.alignment() == Paragraph.Alignment.JUSTIFIED;

    for (int start = 0; start < count; start++) {
      if (cost[start] == Double.POSITIVE_INFINITY) {
        continue;
      }
      float room = measure - (start == 0 ? format.indent() : 0);
      int first = start;
      while (first < count - 1
          && pieces.get(first).isSpace()
          && pieces.get(first).after() != Piece.Break.FORCED) {
        first++;
      }
      boolean found = false;
      for (int end = firstWorthTrying(first, room); end <= count; end++) {
        Piece piece = pieces.get(end - 1);
        int last = Math.max(first, wordEnd[end]);
        Piece.Break ending = end == count ? Piece.Break.FORCED : piece.after();
        float spaces = spaceBefore[last] - spaceBefore[first];
        float shrink = justified ? spaces * SHRINK : 0;
        float slack =
            room
                - (widthBefore[last] - widthBefore[first])
                - (ending == Piece.Break.HYPHEN ? piece.size() / 3 : 0);
        if (slack < -shrink - 0.01) {
          if (!found) {
            offer(cost, from, start, Math.max(first + 1, end - 1), IN_A_WORD);
          }
          break;
        }
        if (ending != Piece.Break.NONE) {
          found = true;
          double badness = badness(slack, spaces, shrink, ending);
          boolean afterHyphen = start > 0 && pieces.get(start - 1).after() == Piece.Break.HYPHEN;
          boolean hyphen = ending == Piece.Break.HYPHEN;
          double demerits = badness * badness + (hyphen ? HYPHEN : 0);
          demerits += afterHyphen && (hyphen || end == count) ? SECOND_HYPHEN : 0;
          offer(cost, from, start, end, demerits);
        }
        if (ending == Piece.Break.FORCED) {
          break;
        }
      }
    }
    Deque<Integer> ends = new ArrayDeque<>();
    for (int end = count; end > 0; end = from[end]) {
      ends.push(end);
    }
    return List.copyOf(ends);
  }

  /** How bad a line looks whose spaces must take up some slack, or give way if that is negative. */
  private double badness(float slack, float spaces, float shrink, Piece.Break ending) {
    float em = format.look().size();
    double ratio = 0;
    if (slack < 0) {
      ratio = slack / Math.max(shrink, 0.01);
    } else if (ending != Piece.Break.FORCED || format.alignment() == Paragraph.Alignment.CENTRED) {
      boolean justified = format.alignment() == Paragraph.Alignment.JUSTIFIED;
      ratio = slack / (justified ? spaces * STRETCH + em / 4 : 4 * em);
    }
    return LINE + Math.min(WORST_BADNESS + Math.abs(slack), 100 * Math.abs(ratio * ratio * ratio));
  }

  /** Skips the ends that would leave a fifth of the line empty, all but the last of them. */
  private int firstWorthTrying(int first, float room) {
    float least = room * (format.alignment() == Paragraph.Alignment.CENTRED ? 0.3f : 0.8f);
    int found =
        Arrays.binarySearch(widthBefore, first, widthBefore.length, widthBefore[first] + least);
    int end = Math.min(forcedEnd[first], found >= 0 ? found : -found - 2);
    while (end > first + 1
        && end < pieces.size()
        && pieces.get(end - 1).after() == Piece.Break.NONE) {
      end--;
    }
    return Math.max(first + 1, end);
  }

  private static void offer(double[] cost, int[] from, int start, int end, double demerits) {
    if (cost[start] + demerits < cost[end]) {
      cost[end] = cost[start] + demerits;
      from[end] = start;
    }
  }
}
