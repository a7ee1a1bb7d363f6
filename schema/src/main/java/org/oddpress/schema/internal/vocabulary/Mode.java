package org.oddpress.schema.internal.vocabulary;

import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** How a declaration combines with an earlier one of the same thing. */
enum Mode {
  ADD,
  CHANGE,
  REPLACE,
  DELETE;

  static Mode of(XdmNode declaration) {
    String mode = Elements.attribute(declaration, "mode");
    return switch (mode) {
      case "", "add" -> ADD;
      case "change" -> CHANGE;
      case "replace" -> REPLACE;
      case "delete" -> DELETE;
      default ->
          throw new InputException(
              Positions.of(declaration),
              "mode=\"" + mode + "\" is unknown; write add, change, replace or delete");
    };
  }
}
