package org.oddpress.engine.internal.odd;

import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.xml.Elements;

/** CSS declarations, for the element itself or for a pseudo-element such as {@code before}. */
public record OutputRendition(String scope, String declarations) {
  public String ruleFor(String selector) {
    return CssRules.rule(selector, scope, declarations);
  }

  static OutputRendition of(XdmNode element) {
    return new OutputRendition(Elements.attribute(element, "scope"), element.getStringValue());
  }
}
