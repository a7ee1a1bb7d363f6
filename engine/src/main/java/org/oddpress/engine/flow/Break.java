package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A line, column or page break.
 *
 * @param insideWord whether a word runs on across it; the engine removes the white space around it
 */
public record Break(Traits traits, Type type, boolean insideWord, List<Node> label)
    implements Node {
  /** What ends at a break. */
  public enum Type {
    LINE,
    COLUMN,
    PAGE,
    /** Nothing: a numbered line begins here, and outputs show every fifth such number. */
    NUMBER,
    /** A line of the source that is run on. In a finished flow it has become a space or nothing. */
    SOFT
  }

  public Break {
    label = Branch.of(label);
  }

  /** Whether it stands for a space where the text is run on. A page break by itself does not. */
  public boolean partsWords() {
    return !insideWord && type != Type.PAGE && type != Type.NUMBER;
  }

  @Override
  public List<List<Node>> branches() {
    return List.of(label);
  }

  @Override
  public Break rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return new Break(traits, type, insideWord, change.apply(label));
  }
}
