package org.oddpress.engine.internal.odd;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;

/** What a rule is about. An element inherits its rules of each aspect apart from the others. */
public enum Aspect {
  /** How it is shown. */
  LOOKS,
  /** What it is in the text: a rule with {@code output="roles"}. */
  ROLES,
  /** What it says of the document: a rule with {@code output="facts"}. */
  FACTS;

  public static Aspect of(Collection<String> outputs) {
    if (outputs.contains("roles")) {
      return ROLES;
    }
    return outputs.contains("facts") ? FACTS : LOOKS;
  }

  /** Those that an {@code elementSpec} has rules for. */
  public static Set<Aspect> in(XdmNode elementSpec) {
    Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
    for (XdmNode child : Elements.children(elementSpec)) {
      if (Elements.name(child).startsWith("model")) {
        aspects.add(of(Elements.tokens(child, "output")));
      }
    }
    return aspects;
  }
}
