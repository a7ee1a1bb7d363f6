package org.oddpress.outputs.internal.html;

import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Markup;

/**
 * Where in a page the next element is written.
 *
 * @param onlyPhrasing whether HTML allows no block here
 * @param foreign the element of SVG or MathML that is open, if any
 */
public record Context(
    String language,
    String parentTag,
    boolean onlyPhrasing,
    @Nullable Markup foreign,
    boolean inLink) {
  public boolean inForeign() {
    return foreign != null;
  }

  Context inside(String tag, String ownLanguage) {
    if (ownLanguage.isEmpty() && tag.equals(parentTag)) {
      return this;
    }
    return new Context(
        ownLanguage.isEmpty() || inForeign() ? language : ownLanguage,
        tag,
        onlyPhrasing,
        foreign,
        inLink);
  }

  Context phrasing() {
    return new Context(language, parentTag, true, foreign, inLink);
  }

  Context inside(Markup drawingOrFormula) {
    return new Context(language, parentTag, onlyPhrasing, drawingOrFormula, inLink);
  }

  /** Inside a {@code foreignObject} it is HTML again. Blocks become spans, which close nothing. */
  Context inForeignObject() {
    return new Context(language, "foreignObject", true, null, inLink);
  }

  Context linked() {
    return new Context(language, parentTag, onlyPhrasing, foreign, true);
  }
}
