package org.oddpress.engine.flow;

import java.util.List;
import java.util.function.UnaryOperator;

/** Characters. White space is as in the source; outputs collapse it. */
public record Text(String text) implements Node {
  /** Whether it is all white space, as XML has it: a no-break space is a character. */
  public boolean isBlank() {
    for (int i = text.length() - 1; i >= 0; i--) {
      if (text.charAt(i) > ' ') {
        return false;
      }
    }
    return true;
  }

  @Override
  public Traits traits() {
    return Traits.NONE;
  }

  @Override
  public Text rebuild(Traits traits, UnaryOperator<List<Node>> change) {
    return this;
  }
}
