package org.oddpress.engine.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.PointerLists;
import org.oddpress.engine.internal.xml.DocumentPaths;
import org.oddpress.engine.internal.xml.Elements;

/**
 * The TEI's schemes for pointers, such as {@code xpath()} and {@code range()}, to the nearest
 * element.
 */
final class PointerSchemes {
  private static final Pattern CALL =
      Pattern.compile(
          "(xpath|left|right|range|string-index|string-range|match)\\((.*)\\)", Pattern.DOTALL);
  private static final Pattern ID = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*");

  private final DocumentPaths paths;

  PointerSchemes(Processor processor) {
    paths = DocumentPaths.ofTei(processor);
  }

  static boolean isScheme(String fragment) {
    return fragment.endsWith(")") && CALL.matcher(fragment).matches();
  }

  /**
   * The elements in which the passage begins and ends, with any others that it names; none if it is
   * faulty.
   */
  List<XdmNode> elements(String fragment, XdmNode document, Position position) {
    Matcher call = CALL.matcher(fragment);
    if (!call.matches()) {
      return ID.matcher(fragment).matches()
          ? Elements.byId(document, fragment).stream().toList()
          : selected(fragment, document, position);
    }
    if (call.group(1).equals("xpath")) {
      return selected(call.group(2), document, position);
    }
    List<String> arguments = PointerLists.split(call.group(2), ',');
    if (!call.group(1).equals("range")) {
      return elements(arguments.get(0), document, position);
    }
    List<XdmNode> all = new ArrayList<>();
    for (String argument : arguments) {
      List<XdmNode> point = elements(argument, document, position);
      if (point.isEmpty()) {
        return List.of();
      }
      all.addAll(point);
    }
    return all;
  }

  private List<XdmNode> selected(String path, XdmNode document, Position position) {
    try {
      return paths.evaluate(path, document, position).stream()
          .filter(XdmNode.class::isInstance)
          .map(XdmNode.class::cast)
          .map(node -> node.getNodeKind() == XdmNodeKind.ELEMENT ? node : node.getParent())
          .filter(Objects::nonNull)
          .toList();
    } catch (SaxonApiException e) {
      // The rule that follows the pointer reports that it leads nowhere.
      return List.of();
    }
  }
}
