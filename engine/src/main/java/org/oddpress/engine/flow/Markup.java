package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An HTML, SVG or MathML element that no other node stands for. Its attributes are in its traits;
 * an output that has no use for it writes its content.
 */
public record Markup(Traits traits, Vocabulary vocabulary, String name, List<Node> content)
    implements Node {
  /** The language that the element belongs to. */
  public enum Vocabulary {
    HTML,
    SVG,
    MATHML
  }

  public Markup {
    content = Branch.of(content);
  }

  @Override
  public Markup rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Markup(traits, vocabulary, name, change.apply(content));
  }
}
