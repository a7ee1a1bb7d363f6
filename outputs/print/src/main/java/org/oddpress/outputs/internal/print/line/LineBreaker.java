package org.oddpress.outputs.internal.print.line;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Chooses the line ends that are best for the paragraph as a whole, after Knuth and Plass. */
final class LineBreaker {
  /** The shares of a space's width by which it may grow and shrink without being noticed. */
  private static final float STRETCH = 0.6f;

  private static final float SHRINK = 0.25f;

  /** A last line that is shorter than so many ems looks lost. */
  private static final float SHORTEST_LAST_LINE = 2.5f;

  // The penalties: for each line; for hyphens; for a loose line beside a tight one; for a lost last
  // line; and for an end where none is allowed.
  private static final double LINE = 10;
  private static final double HYPHEN = 4_000;
  private static final double POOR_HYPHEN = 100_000;
  private static final double SECOND_HYPHEN = 12_000;
  private static final double UNEVEN = 3_000;
  private static final double LOST_LINE = 6_000;
  private static final double WORST_BADNESS = 1e5;
  private static final double IN_A_WORD = 1e12;

  private final List<Syllable> syllables;
  private final Paragraph.Format format;
  private final boolean justified;
  private final float[] widthBefore;
  private final float[] spaceBefore;

  /** For each end of a line, the same end without the spaces before it. */
  private final int[] wordEnd;

  /** For each syllable, the next end that is forced. */
  private final int[] forcedEnd;

  // For each end of a line: the cost of the best way to it, the end before it on that way, and how
  // far the line between them is stretched.
  private final double[] cost;
  private final int[] from;
  private final double[] looseness;

  LineBreaker(List<Syllable> syllables, float widestInset, Paragraph.Format format) {
    int count = syllables.size();
    this.syllables = syllables;
    this.format = format;
    justified = format.alignment() == Paragraph.Alignment.JUSTIFIED;
    widthBefore = new float[count + 1];
    spaceBefore = new float[count + 1];
    wordEnd = new int[count + 1];
    forcedEnd = new int[count];
    cost = new double[count + 1];
    from = new int[count + 1];
    looseness = new double[count + 1];
    for (int i = count - 1; i >= 0; i--) {
      boolean forced = i == count - 1 || syllables.get(i).after() == Break.FORCED;
      forcedEnd[i] = forced ? i + 1 : forcedEnd[i + 1];
    }
    for (int i = 0; i < count; i++) {
      Syllable syllable = syllables.get(i);
      wordEnd[i + 1] = syllable.isSpace() ? wordEnd[i] : i + 1;
      widthBefore[i + 1] = widthBefore[i] + Paragraph.width(syllable, widestInset);
      spaceBefore[i + 1] = spaceBefore[i] + (syllable.isSpace() ? syllable.width() : 0);
    }
  }

  /** The index of the syllable after each line. */
  List<Integer> ends(float measure) {
    int count = syllables.size();
    Arrays.fill(cost, 1, count + 1, Double.POSITIVE_INFINITY);
    for (int start = 0; start < count; start++) {
      if (cost[start] != Double.POSITIVE_INFINITY) {
        tryLinesFrom(start, measure - (start == 0 ? format.indent() : 0));
      }
    }
    Deque<Integer> ends = new ArrayDeque<>();
    for (int end = count; end > 0; end = from[end]) {
      ends.push(end);
    }
    return List.copyOf(ends);
  }

  private void tryLinesFrom(int start, float measure) {
    int count = syllables.size();
    int first = start;
    while (first < count - 1
        && syllables.get(first).isSpace()
        && syllables.get(first).after() != Break.FORCED) {
      first++;
    }
    float room = measure + (format.hangsAtStart() ? syllables.get(first).hangsBefore() : 0);
    boolean found = false;
    for (int end = firstWorthTrying(first, room); end <= count; end++) {
      int last = Math.max(first, wordEnd[end]);
      Break ending = end == count ? Break.FORCED : syllables.get(end - 1).after();
      float spaces = spaceBefore[last] - spaceBefore[first];
      float shrink = justified ? spaces * SHRINK : 0;
      float width = widthBefore[last] - widthBefore[first];
      float slack = room - width - (last == 0 ? 0 : widthOfEnding(syllables.get(last - 1), ending));
      if (slack < -shrink - 0.01) {
        if (!found) {
          offer(start, Math.max(first + 1, end - 1), IN_A_WORD, 0);
        }
        return;
      }
      if (ending != Break.NONE) {
        found = true;
        double ratio = ratio(slack, spaces, shrink, ending);
        double badness =
            LINE + Math.min(WORST_BADNESS + Math.abs(slack), 100 * Math.abs(ratio * ratio * ratio));
        offer(start, end, badness * badness + penalties(start, ending, ratio, width), ratio);
      }
      if (ending == Break.FORCED) {
        return;
      }
    }
  }

  /** What a hyphen adds to a line, or what its last sign takes away by hanging in the margin. */
  private float widthOfEnding(Syllable last, Break ending) {
    if (ending.addsHyphen()) {
      boolean hangs = justified && last.piece().look().hangs();
      return last.piece().size() / 3 * (hangs ? 1 - Hanging.HYPHEN : 1);
    }
    return justified ? -last.hangsAfter() : 0;
  }

  /** How much of their stretch, or of their shrink if it is negative, the spaces of a line use. */
  private double ratio(float slack, float spaces, float shrink, Break ending) {
    float em = format.look().size();
    if (slack < 0) {
      return slack / Math.max(shrink, 0.01);
    }
    if (ending == Break.FORCED && format.alignment() != Paragraph.Alignment.CENTRED) {
      return 0;
    }
    return slack / (justified ? spaces * STRETCH + em / 4 : 4 * em);
  }

  private double penalties(int start, Break ending, double ratio, float width) {
    double penalties = 0;
    if (ending.addsHyphen()) {
      penalties += ending == Break.HYPHEN ? HYPHEN : POOR_HYPHEN;
    }
    Break before = start == 0 ? Break.FORCED : syllables.get(start - 1).after();
    if (before.addsHyphen() && (ending.addsHyphen() || ending == Break.FORCED)) {
      penalties += SECOND_HYPHEN;
    }
    if (justified && before != Break.FORCED) {
      penalties += Math.abs(ratio - looseness[start]) > 1.2 ? UNEVEN : 0;
      penalties +=
          ending == Break.FORCED && width < SHORTEST_LAST_LINE * format.look().size()
              ? LOST_LINE
              : 0;
    }
    return penalties;
  }

  /** Skips the ends that would leave a fifth of the line empty, all but the last of them. */
  private int firstWorthTrying(int first, float room) {
    float least = room * (format.alignment() == Paragraph.Alignment.CENTRED ? 0.3f : 0.8f);
    int found =
        Arrays.binarySearch(widthBefore, first, widthBefore.length, widthBefore[first] + least);
    int end = Math.min(forcedEnd[first], found >= 0 ? found : -found - 2);
    while (end > first + 1
        && end < syllables.size()
        && syllables.get(end - 1).after() == Break.NONE) {
      end--;
    }
    return Math.max(first + 1, end);
  }

  private void offer(int start, int end, double demerits, double ratio) {
    if (cost[start] + demerits < cost[end]) {
      cost[end] = cost[start] + demerits;
      from[end] = start;
      looseness[end] = ratio;
    }
  }
}
