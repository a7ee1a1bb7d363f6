package org.oddpress.outputs.internal.copy;

import java.util.List;
import java.util.function.Consumer;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.outputs.internal.book.Indexes;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.Lemmas;

/** What follows one another in a paragraph. */
public sealed interface Span {
  /** Characters. Their white space is as it is to be shown. */
  record Words(String text) implements Span {}

  /** Spans that have something in common. */
  record Group(Wrap wrap, List<Span> content) implements Span {}

  /** The end of a line. */
  record LineEnd() implements Span {}

  /**
   * The edition's own number of the line that begins here.
   *
   * @param isRunOn whether it is a line of another edition, which begins in the middle of ours
   */
  record LineNumber(String label, boolean isShown, boolean isRunOn) implements Span {}

  /** A place that links can lead to. */
  record Bookmark(String id) implements Span {}

  /** The number of the page on which a bookmark stands. */
  record PageNumber(String id) implements Span {}

  /** A mention that an index lists. */
  record IndexEntry(Indexes.Entered entry) implements Span {}

  /**
   * A note at its call.
   *
   * @param lemma the words that it is about, to be quoted before it; may be empty
   * @param language that of the lemma
   * @param start the bookmark at which its passage begins; may be empty
   * @param followsCall whether another call stands right before it
   */
  record Call(
      int key,
      String label,
      NoteSeries series,
      boolean isAtEnd,
      List<Span> lemma,
      String language,
      String start,
      boolean followsCall,
      List<Part> content)
      implements Span {
    /** Its content after its lemma and the bracket. */
    public List<Part> withLemma() {
      return lemma.isEmpty() ? content : Part.beginning(content, lemma, Lemmas.BRACKET, language);
    }
  }

  /** One more call of a note that has had its first. */
  record FurtherCall(int key, String label, boolean followsCall) implements Span {}

  /** A note beside the text. */
  record MarginNote(List<Part> content) implements Span {}

  /** MathML. */
  record Formula(Markup math, boolean isDisplayed) implements Span {}

  /** Words with a gloss over or under them. */
  record Ruby(List<Span> base, List<Span> gloss, boolean isBelow) implements Span {}

  /**
   * A PNG or a JPEG.
   *
   * @param name a plain name for its file, which no other image has
   * @param width in points, as is the height
   * @param share of the width of the text, if its size is given so; else 0
   */
  record Picture(
      Image image, String name, String description, double width, double height, double share)
      implements Span {
    /** The factor on its size by which it fits into a room. */
    public double scaleIn(double roomWidth, double roomHeight) {
      double asked = share > 0 ? share * roomWidth / width : 1;
      return Math.min(asked, Math.min(roomWidth / width, roomHeight / height));
    }
  }

  /** Visits each of some spans, and all in their groups and their ruby, but none in their notes. */
  static void forEach(List<Span> spans, Consumer<Span> visitor) {
    for (Span span : spans) {
      visitor.accept(span);
      if (span instanceof Group group) {
        forEach(group.content(), visitor);
      } else if (span instanceof Ruby ruby) {
        forEach(ruby.base(), visitor);
      }
    }
  }

  /** The words of some spans on one line. */
  static String text(List<Span> spans) {
    StringBuilder text = new StringBuilder();
    forEach(
        spans,
        span -> {
          if (span instanceof Words words) {
            text.append(words.text());
          } else if (span instanceof LineEnd) {
            text.append(' ');
          }
        });
    return text.toString();
  }
}
