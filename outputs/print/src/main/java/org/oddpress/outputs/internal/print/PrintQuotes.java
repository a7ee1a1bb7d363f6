package org.oddpress.outputs.internal.print;

import java.util.List;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.outputs.internal.style.Cascade;

/** Tells each quotation its pair of marks, since Flying Saucer does not count how they nest. */
final class PrintQuotes {
  private static final Pattern OWN_MARKS = Pattern.compile("(?<![-\\w])quotes\\s*:");

  private PrintQuotes() {}

  /** A stylesheet that chooses its own marks is left to do so. */
  static Flow add(Flow flow) {
    List<String> sheets = flow.stylesheets().stream().map(Stylesheet::css).toList();
    if (sheets.stream().noneMatch(css -> css.contains("-quote"))
        || sheets.stream().anyMatch(css -> OWN_MARKS.matcher(css).find())) {
      return flow;
    }
    return flow.withContent(
        new Cascade(flow)
            .rewrite(flow.content(), (node, style) -> List.of(withPair(node, style.quotes()))));
  }

  private static Node withPair(Node node, String pair) {
    if (pair.isEmpty()) {
      return node;
    }
    String quotes =
        "quotes: '\\%x ' '\\%x '; ".formatted((int) pair.charAt(0), (int) pair.charAt(1));
    return node.withTraits(node.traits().withStyle(quotes + node.traits().style()));
  }
}
