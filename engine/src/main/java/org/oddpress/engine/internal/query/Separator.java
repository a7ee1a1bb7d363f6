package org.oddpress.engine.internal.query;

import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.oddpress.engine.internal.direct.Items;
import org.oddpress.engine.internal.direct.Values;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Punctuation that {@code op:join} puts between two items. It is an item of its own, because only
 * the walk can tell whether both neighbours show anything.
 */
public record Separator(String text) {
  /** Puts a separator between the items, unless they are mixed content with its own punctuation. */
  static Object join(Object items, String text) {
    Items joined = new Items();
    boolean needsOne = false;
    for (int i = 0; i < Items.size(items); i++) {
      Object item = Items.get(items, i);
      XdmNodeKind kind = item instanceof XdmNode node ? node.getNodeKind() : null;
      if (kind == XdmNodeKind.TEXT && !Spaces.isBlank(Values.string(item))) {
        return items;
      }
      if (kind == null || kind == XdmNodeKind.ELEMENT || kind == XdmNodeKind.ATTRIBUTE) {
        boolean isSeparator = item instanceof Values.External;
        if (needsOne && !isSeparator) {
          joined.add(new Values.External(new Separator(text)));
        }
        joined.add(item);
        needsOne = !isSeparator;
      }
    }
    return joined.value();
  }

  @Override
  public String toString() {
    return text;
  }
}
