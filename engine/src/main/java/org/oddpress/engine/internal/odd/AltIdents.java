package org.oddpress.engine.internal.odd;

import java.util.Comparator;
import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;

/** The other names that {@code altIdent} gives an element or an attribute. */
public final class AltIdents {
  private AltIdents() {}

  /**
   * The names, the preferred first: that in the language which its ODD asks for, then one in none.
   */
  public static List<String> names(List<XdmNode> altIdents) {
    return altIdents.stream()
        .sorted(Comparator.comparing(AltIdents::rank))
        .map(name -> name.getStringValue().strip())
        .toList();
  }

  private static int rank(XdmNode altIdent) {
    String language = Elements.attribute(altIdent, Elements.XML_LANG);
    if (language.isEmpty()) {
      return 1;
    }
    boolean isWanted =
        Elements.descendants(altIdent.getRoot(), "schemaSpec").stream()
            .anyMatch(spec -> Elements.attribute(spec, "targetLang").equals(language));
    return isWanted ? 0 : 2;
  }
}
