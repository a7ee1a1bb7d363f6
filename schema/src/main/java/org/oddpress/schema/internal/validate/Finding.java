package org.oddpress.schema.internal.validate;

import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.xml.Positions;

/**
 * A fault of a document, with what an editor needs to mark and to mend it.
 *
 * @param part what is at fault, in the element at the diagnostic's position
 * @param attribute as it is written; empty unless the part is an attribute or a value
 * @param word the word of the value that is at fault; empty for all of it
 * @param meant what should probably stand in the place of the part; empty if nothing is known
 */
public record Finding(
    Diagnostic diagnostic, Part part, String attribute, String word, String meant) {
  /** What is at fault. */
  public enum Part {
    /** The element as a whole, or something in it that only the message names. */
    UNKNOWN,
    NAME,
    /**
     * The name of a root that the grammar does not begin with, so that nothing else was checked.
     */
    ROOT,
    ATTRIBUTE,
    VALUE,
    /** Text that begins at the position. */
    TEXT
  }

  public static Finding of(Diagnostic diagnostic) {
    return new Finding(diagnostic, Part.UNKNOWN, "", "", "");
  }

  static Finding inElement(XdmNode element, String message) {
    return new Finding(Diagnostic.error(Positions.of(element), message), Part.NAME, "", "", "");
  }

  static Finding inAttribute(XdmNode element, String attribute, String message) {
    return new Finding(
        Diagnostic.error(Positions.of(element), message), Part.ATTRIBUTE, attribute, "", "");
  }

  static Finding inValue(XdmNode element, String attribute, String word, String message) {
    return new Finding(
        Diagnostic.error(Positions.of(element), message), Part.VALUE, attribute, word, "");
  }

  Finding meaning(Optional<String> other) {
    return new Finding(diagnostic, part, attribute, word, other.orElse(""));
  }

  Finding asWarning() {
    return new Finding(
        Diagnostic.warning(diagnostic.position(), diagnostic.message()),
        part,
        attribute,
        word,
        meant);
  }
}
