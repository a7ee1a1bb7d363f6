package org.oddpress.engine.internal.source;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.PointerLists;
import org.oddpress.engine.internal.xml.DocumentPaths;
import org.oddpress.engine.internal.xml.Elements;

/** The TEI's schemes for pointers, such as {@code xpath()}, {@code range()} and {@code match()}. */
final class PointerSchemes {
  private static final Pattern CALL =
      Pattern.compile(
          "(xpath|left|right|range|string-index|string-range|match)\\((.*)\\)", Pattern.DOTALL);
  private static final Pattern ID = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*");
  private static final Pattern MATCH =
      Pattern.compile("(.*?),\\s*'(.*)'\\s*(?:,\\s*(\\d{1,6}))?\\s*", Pattern.DOTALL);

  /** How many text nodes after an empty element are searched for a match. */
  private static final int TEXTS_SEARCHED = 200;

  private final DocumentPaths paths;
  private final TextPoints points;
  private final Map<List<Object>, List<XdmNode>> known = new HashMap<>();

  PointerSchemes(Processor processor, TextPoints points) {
    this.paths = DocumentPaths.ofTei(processor);
    this.points = points;
  }

  static boolean isScheme(String fragment) {
    return fragment.endsWith(")") && CALL.matcher(fragment).matches();
  }

  /**
   * The elements or points at which the passage begins and ends, with any between; none if it is
   * faulty.
   */
  List<XdmNode> elements(String fragment, XdmNode document, Position position) {
    List<XdmNode> found = known.get(List.of(fragment, document));
    if (found == null) {
      try {
        found = find(fragment, document, position);
      } catch (SaxonApiException | NumberFormatException e) {
        // The rule that follows the pointer reports that it leads nowhere.
        found = List.of();
      }
      known.put(List.of(fragment, document), found);
    }
    return found;
  }

  private List<XdmNode> find(String fragment, XdmNode document, Position position)
      throws SaxonApiException {
    Matcher call = CALL.matcher(fragment);
    if (!call.matches() && ID.matcher(fragment).matches()) {
      return Elements.byId(document, fragment).stream().toList();
    }
    if (!call.matches() || call.group(1).equals("xpath")) {
      return selected(call.matches() ? call.group(2) : fragment, document, position);
    }
    List<String> arguments = PointerLists.split(call.group(2), ',');
    if (call.group(1).equals("range")) {
      List<List<XdmNode>> ends =
          arguments.stream().map(end -> elements(end, document, position)).toList();
      return ends.stream().anyMatch(List::isEmpty)
          ? List.of()
          : ends.stream().flatMap(List::stream).toList();
    }
    List<XdmNode> named = elements(arguments.get(0), document, position);
    if (named.isEmpty()) {
      return named;
    }
    XdmNode node = named.get(0);
    String words = node.getStringValue();
    return switch (call.group(1)) {
      case "left" -> words.isEmpty() ? List.of(node) : range(node, 0, 0);
      case "right" ->
          words.isEmpty()
              ? List.of(node)
              : points.after(node, words.codePointCount(0, words.length()), true).stream().toList();
      case "match" -> match(node, call.group(2), position);
      default -> counted(node, arguments.stream().skip(1).map(Integer::valueOf).toList());
    };
  }

  /** Takes an offset, or pairs of an offset and a length, which count as one passage. */
  private List<XdmNode> counted(XdmNode node, List<Integer> numbers) {
    if (numbers.isEmpty()) {
      return List.of();
    }
    int last = numbers.size() - 1;
    return range(
        node,
        numbers.get(0),
        last == 0 ? numbers.get(0) : numbers.get(last - 1) + numbers.get(last));
  }

  private List<XdmNode> range(XdmNode node, int start, int end) {
    Optional<XdmNode> first =
        points.after(node, start, false).or(() -> points.after(node, start, true));
    Optional<XdmNode> last = end == start ? first : points.after(node, end, true);
    return first.isEmpty() || last.isEmpty() ? List.of() : List.of(first.get(), last.get());
  }

  private List<XdmNode> match(XdmNode node, String arguments, Position position)
      throws SaxonApiException {
    Matcher parts = MATCH.matcher(arguments);
    if (!parts.matches()) {
      return List.of();
    }
    String words = node.getStringValue();
    if (words.isEmpty()) {
      words =
          TextPoints.textsFrom(node)
              .limit(TEXTS_SEARCHED)
              .map(XdmNode::getStringValue)
              .collect(joining());
    }
    String path =
        "analyze-string(., '%s', 's')/*:match[%s] ! (string-length(string-join(preceding-sibling::*)), string-length())"
            .formatted(parts.group(2).replace("'", "''"), requireNonNullElse(parts.group(3), "1"));
    XdmValue numbers = paths.evaluate(path, new XdmAtomicValue(words), position);
    return counted(
        node, numbers.stream().map(number -> Integer.valueOf(number.getStringValue())).toList());
  }

  private List<XdmNode> selected(String path, XdmNode document, Position position)
      throws SaxonApiException {
    return paths.evaluate(path, document, position).stream()
        .filter(XdmNode.class::isInstance)
        .map(XdmNode.class::cast)
        .map(node -> node.getNodeKind() == XdmNodeKind.ELEMENT ? node : node.getParent())
        .filter(Objects::nonNull)
        .toList();
  }
}
