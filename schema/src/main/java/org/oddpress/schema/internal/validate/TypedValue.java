package org.oddpress.schema.internal.validate;

import net.sf.saxon.s9api.XdmNode;

/**
 * A word of an attribute's value, whose datatype makes it an id or a pointer.
 *
 * @param attribute as it is written
 */
record TypedValue(XdmNode element, String attribute, Type type, String word) {
  /** What the datatype makes of a word. */
  enum Type {
    ID,
    IDREF,
    URI
  }
}
