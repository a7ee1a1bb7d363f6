package org.oddpress.outputs.internal.copy;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.oddpress.outputs.internal.common.Directions;

/**
 * Groups the words that run against the direction around them. TeX does not find them itself, and
 * Word needs each run to say its direction.
 */
public final class DirectionRuns {
  private static final String LEFT_TO_RIGHT = "und-Latn";
  private static final char FIRST_RIGHT_TO_LEFT = '\u0590';
  private static final char NEUTRAL = '\uFFFC';

  /** Spans, and the language whose direction is theirs. */
  public record Marked(String language, List<Span> spans) {}

  /** The first letter of some spans that runs either way; 0 if there is none. */
  private record Letters(int leftToRight, int rightToLeft) {
    static Letters in(List<Span> spans) {
      int[] found = {0, 0};
      Span.text(spans)
          .codePoints()
          .filter(Character::isLetter)
          .forEach(
              c -> {
                int side = isRightToLeft(c) ? 1 : 0;
                found[side] = found[side] == 0 ? c : found[side];
              });
      return new Letters(found[0], found[1]);
    }
  }

  private DirectionRuns() {}

  public static Marked mark(List<Span> spans, String language) {
    boolean isRightToLeft = Directions.isRightToLeft(language);
    if (!isRightToLeft && !mayTurn(spans)) {
      return new Marked(language, spans);
    }
    Letters letters = Letters.in(spans);
    boolean beginsRightToLeft =
        language.isEmpty()
            && Span.text(spans)
                .codePoints()
                .filter(Character::isLetter)
                .limit(1)
                .anyMatch(DirectionRuns::isRightToLeft);
    String own = language;
    if (isRightToLeft && letters.rightToLeft() == 0 && letters.leftToRight() != 0) {
      own = LEFT_TO_RIGHT;
    } else if (!isRightToLeft
        && letters.rightToLeft() != 0
        && (letters.leftToRight() == 0 || beginsRightToLeft)) {
      own = tagOfScript(letters.rightToLeft());
    }
    return new Marked(own, grouped(spans, Directions.isRightToLeft(own)));
  }

  private static boolean mayTurn(List<Span> spans) {
    for (Span span : spans) {
      if (span instanceof Span.Words words && hasRightToLeft(words.text())) {
        return true;
      }
      if (span instanceof Span.Group group
          && (mayTurn(group.content())
              || (group.wrap() instanceof Wrap.Language own
                  && Directions.isRightToLeft(own.tag())))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasRightToLeft(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_RIGHT_TO_LEFT && isRightToLeft(text.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRightToLeft(int c) {
    byte direction = Character.getDirectionality(c);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  private static String tagOfScript(int letter) {
    return switch (Character.UnicodeScript.of(letter)) {
      case ARABIC -> "und-Arab";
      case SYRIAC -> "und-Syrc";
      default -> "und-Hebr";
    };
  }

  /** Unicode's algorithm sees the words, and one character in place of any other span. */
  private static List<Span> grouped(List<Span> spans, boolean isRightToLeft) {
    StringBuilder text = new StringBuilder();
    spans.forEach(span -> text.append(standIn(span)));
    Bidi bidi =
        new Bidi(
            text.toString(),
            isRightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    boolean[] isTurned = turned(bidi, text.length());
    List<Span> result = new ArrayList<>();
    List<Span> turned = new ArrayList<>();
    int at = 0;
    for (Span span : spans) {
      int end = at + (span instanceof Span.Words words ? words.text().length() : 1);
      while (at < end) {
        int start = at;
        while (at < end && isTurned[at] == isTurned[start]) {
          at++;
        }
        Span piece = span instanceof Span.Words ? new Span.Words(text.substring(start, at)) : span;
        if (isTurned[start]) {
          turned.add(piece);
        } else {
          endRun(turned, !isRightToLeft, result);
          result.add(inside(piece, isRightToLeft));
        }
      }
    }
    endRun(turned, !isRightToLeft, result);
    return result;
  }

  /** Which characters run against the base direction. Figures in left-to-right text do not. */
  private static boolean[] turned(Bidi bidi, int length) {
    boolean[] turned = new boolean[length];
    for (int start = 0, end = 0; start < length; start = Math.max(end, start + 1)) {
      boolean hasOtherDirection = false;
      for (end = start; end < length && bidi.getLevelAt(end) > bidi.getBaseLevel(); end++) {
        hasOtherDirection |= (bidi.getLevelAt(end) - bidi.getBaseLevel()) % 2 == 1;
      }
      Arrays.fill(turned, start, end, hasOtherDirection);
    }
    return turned;
  }

  private static String standIn(Span span) {
    if (span instanceof Span.Words words) {
      return words.text();
    }
    char standIn = NEUTRAL;
    if (span instanceof Span.Group group && !(group.wrap() instanceof Wrap.Language)) {
      Letters letters = Letters.in(group.content());
      if (letters.leftToRight() == 0 != (letters.rightToLeft() == 0)) {
        standIn = letters.leftToRight() == 0 ? 'א' : 'a';
      }
    }
    return String.valueOf(standIn);
  }

  private static void endRun(List<Span> run, boolean isRightToLeft, List<Span> result) {
    if (run.isEmpty()) {
      return;
    }
    int letter = Letters.in(run).rightToLeft();
    // Figures are all that can turn again, and only in right-to-left text.
    List<Span> content =
        isRightToLeft && letter != 0
            ? grouped(run, true)
            : run.stream().map(span -> inside(span, isRightToLeft)).toList();
    result.add(
        new Span.Group(
            new Wrap.Language(isRightToLeft ? tagOfScript(letter) : LEFT_TO_RIGHT), content));
    run.clear();
  }

  private static Span inside(Span span, boolean isRightToLeft) {
    if (!(span instanceof Span.Group group)) {
      return span;
    }
    if (group.wrap() instanceof Wrap.Language language) {
      Marked marked = mark(group.content(), language.tag());
      return new Span.Group(new Wrap.Language(marked.language()), marked.spans());
    }
    return new Span.Group(group.wrap(), grouped(group.content(), isRightToLeft));
  }
}
