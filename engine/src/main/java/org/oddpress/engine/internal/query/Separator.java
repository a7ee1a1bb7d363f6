package org.oddpress.engine.internal.query;

import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.s9api.XdmExternalObject;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Punctuation that {@code op:join} puts between two items. It is an item of its own, because only
 * the walk can tell whether both neighbours show anything.
 */
public record Separator(String text) {
  /** Puts a separator between the items, unless they are mixed content with its own punctuation. */
  static XdmValue join(XdmValue items, String text) {
    List<XdmItem> joined = new ArrayList<>();
    for (XdmItem item : items) {
      if (item instanceof XdmNode node
          && node.getNodeKind() != XdmNodeKind.ELEMENT
          && node.getNodeKind() != XdmNodeKind.ATTRIBUTE) {
        if (node.getNodeKind() == XdmNodeKind.TEXT && !Spaces.isBlank(node.getStringValue())) {
          return items;
        }
        continue;
      }
      if (!joined.isEmpty()
          && !(item instanceof XdmExternalObject)
          && !(joined.get(joined.size() - 1) instanceof XdmExternalObject)) {
        joined.add(new XdmExternalObject(new Separator(text)));
      }
      joined.add(item);
    }
    return new XdmValue(joined);
  }

  @Override
  public String toString() {
    return text;
  }
}
