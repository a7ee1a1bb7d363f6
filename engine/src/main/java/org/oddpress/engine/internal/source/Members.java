package org.oddpress.engine.internal.source;

import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;

/**
 * The texts of a corpus. What a header declares holds for its own text, and for those inside that.
 */
final class Members {
  private Members() {}

  /** The innermost text that a node belongs to; the root of its tree if there is none. */
  static XdmNode of(XdmNode node) {
    XdmNode member = node;
    while (member.getParent() != null && !isMember(member)) {
      member = member.getParent();
    }
    return member;
  }

  /** The texts that a node belongs to, the innermost first, and last the root of its tree. */
  static List<XdmNode> around(XdmNode node) {
    List<XdmNode> members = new ArrayList<>(3);
    for (XdmNode above = node; above != null; above = above.getParent()) {
      if (above.getParent() == null || isMember(above)) {
        members.add(above);
      }
    }
    return members;
  }

  private static boolean isMember(XdmNode node) {
    return Elements.is(node, "TEI") || Elements.is(node, "teiCorpus");
  }
}
