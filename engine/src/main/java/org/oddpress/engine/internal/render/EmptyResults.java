package org.oddpress.engine.internal.render;

import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** Says why a document has given little or nothing. */
final class EmptyResults {
  private EmptyResults() {}

  /** The warning for a document on which no rule has fired. */
  static String unknownVocabulary(XdmNode top, Odd odd) {
    boolean isMistypedTei =
        Elements.name(top).equals("TEI") && odd.specifies(Namespaces.TEI, "TEI");
    String remedy =
        isMistypedTei
            ? "the namespace of the TEI is exactly " + Namespaces.TEI
            : "name an ODD for its vocabulary with --odd";
    return "the ODD has no rule for any element of this document, whose root is <"
        + Elements.name(top)
        + "> in "
        + Elements.describeNamespace(top)
        + "; "
        + remedy;
  }

  /** Whether there is neither content nor any CSS that could generate some. */
  static boolean showsNothing(List<Node> content, List<Model> fired) {
    return Nodes.isBlank(content)
        && fired.stream()
            .flatMap(model -> model.renditions().stream())
            .noneMatch(style -> style.declarations().contains("content"));
  }

  static InputException error(XdmNode top, Odd odd, boolean isUnknownVocabulary) {
    String reason = "the ODD shows none of this text; oddpress check names the rules that drop it";
    if (isUnknownVocabulary) {
      reason = unknownVocabulary(top, odd);
    } else if (Spaces.isBlank(top.getStringValue())) {
      reason = "the document has no text";
    }
    return new InputException(Positions.of(top), "the result would be empty: " + reason);
  }
}
