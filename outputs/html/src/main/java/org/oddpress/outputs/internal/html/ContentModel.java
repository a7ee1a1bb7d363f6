package org.oddpress.outputs.internal.html;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Markup;

/** What HTML allows inside what. */
public final class ContentModel {

  private static final Set<String> VOID =
      Set.of("area", "embed", "hr", "input", "param", "source", "track", "wbr");

  private static final Set<String> BREAKING_OUT =
      Set.of(
          "b big blockquote body br center code dd div dl dt em embed font h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var"
              .split(" "));

  /** The elements of SVG and MathML whose children a parser takes for HTML. */
  private static final Set<String> HOLDING_HTML =
      Set.of("foreignObject", "desc", "title", "mi", "mo", "mn", "ms", "mtext");

  private ContentModel() {}

  /**
   * Whether a parser would read an element of SVG or MathML as that, inside another or, for null,
   * inside HTML. In HTML's syntax it goes by the place, and not by any namespace.
   */
  static boolean mayStandIn(@Nullable Markup parent, Markup child) {
    if (parent == null || HOLDING_HTML.contains(parent.name())) {
      return child.name().equals(child.vocabulary() == Markup.Vocabulary.SVG ? "svg" : "math");
    }
    return parent.vocabulary() == child.vocabulary()
        && !BREAKING_OUT.contains(child.name().toLowerCase(Locale.ROOT));
  }

  static boolean isVoid(String name) {
    return VOID.contains(name);
  }
}
