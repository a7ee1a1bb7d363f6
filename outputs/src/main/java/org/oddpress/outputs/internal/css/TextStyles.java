package org.oddpress.outputs.internal.css;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.outputs.internal.html.ContentModel;

/**
 * Works into the flow what CSS does to the words themselves, for outputs that no browser shows:
 * {@code ::before} and {@code ::after} strings, and {@code display}. It follows the rules whose
 * selector is made of classes alone, which is what an {@code outputRendition} becomes.
 */
public final class TextStyles {
  private static final Pattern SELECTOR =
      Pattern.compile("(?:span|div)?((?:\\.(?:[-\\w\\P{ASCII}]|\\\\.)+)+)(?:::?(before|after))?");
  private static final Pattern CONTENT =
      Pattern.compile(
          "\"((?:[^\"\\\\]|\\\\.)*+)\"|'((?:[^'\\\\]|\\\\.)*+)'|(?<!no-)(open|close)-quote|\\w+\\([^)]*\\)");

  private static final Map<String, String> EMPHASIS =
      Map.of(
          "font-style italic",
          "em",
          "font-style oblique",
          "em",
          "font-weight bold",
          "strong",
          "font-weight 600",
          "strong",
          "font-weight 700",
          "strong",
          "vertical-align super",
          "sup",
          "vertical-align sub",
          "sub",
          "text-decoration line-through",
          "del");

  private final Map<String, List<Setting>> byFirstClass = new HashMap<>();
  private final String quotes;
  private final Set<String> properties;
  private int count;

  /** What one rule says of {@code display}, {@code before} or {@code after}. */
  private record Setting(
      List<String> classes, String aspect, String value, boolean builtIn, int order) {}

  private static final Comparator<Setting> CASCADE =
      Comparator.comparing((Setting setting) -> !setting.builtIn())
          .thenComparingInt(setting -> setting.classes().size())
          .thenComparingInt(Setting::order);

  private TextStyles(String quotes, Set<String> properties) {
    this.properties = properties;
    this.quotes = quotes;
  }

  public static Flow apply(Flow flow) {
    return flow.withContent(of(flow).apply(flow.content()));
  }

  /** Also turns italic, bold, raised, lowered and struck words into the HTML elements for them. */
  public static Flow applyWithEmphasis(Flow flow) {
    return flow.withContent(
        of(
                flow,
                Set.of("display", "font-style", "font-weight", "vertical-align", "text-decoration"))
            .apply(flow.content()));
  }

  public static TextStyles of(Flow flow) {
    return of(flow, Set.of("display"));
  }

  public List<Node> apply(List<Node> nodes) {
    return Nodes.rewrite(nodes, this::styled);
  }

  private static TextStyles of(Flow flow, Set<String> properties) {
    TextStyles styles = new TextStyles(flow.word("quotes"), properties);
    for (Stylesheet sheet : flow.stylesheets()) {
      for (CssItem item : CssParser.parse(sheet.css())) {
        if (item instanceof CssItem.Rule rule) {
          styles.add(rule, sheet.owner() == Stylesheet.Owner.BUILT_IN);
        }
      }
    }
    return styles;
  }

  private void add(CssItem.Rule rule, boolean builtIn) {
    for (String selector : CssParser.split(rule.prelude())) {
      Matcher parts = SELECTOR.matcher(selector);
      if (!parts.matches()) {
        continue;
      }
      List<String> classes =
          Arrays.stream(parts.group(1).substring(1).split("(?<!\\\\)\\."))
              .map(CssParser::unescape)
              .toList();
      for (CssItem item : rule.items()) {
        if (item instanceof CssItem.Declaration declaration
            && (parts.group(2) == null
                ? properties.contains(declaration.property())
                : declaration.property().equals("content"))) {
          String value =
              parts.group(2) == null
                  ? declaration.value().split("[\\s!]")[0]
                  : strings(declaration.value());
          byFirstClass
              .computeIfAbsent(classes.get(0), unused -> new ArrayList<>())
              .add(
                  new Setting(
                      classes,
                      requireNonNullElse(parts.group(2), declaration.property()),
                      value,
                      builtIn,
                      count++));
        }
      }
    }
  }

  private String strings(String content) {
    StringBuilder text = new StringBuilder();
    for (Matcher m = CONTENT.matcher(content); m.find(); ) {
      if (m.group(3) != null) {
        text.append(quotes.charAt(m.group(3).equals("open") ? 0 : 1));
      } else if (m.group(1) != null || m.group(2) != null) {
        text.append(CssParser.unescape(requireNonNullElse(m.group(1), m.group(2))));
      }
    }
    return text.toString();
  }

  private List<Node> styled(Node node) {
    if (node instanceof Contents contents) {
      return List.of(new Contents(contents.traits(), contents.depth(), styled(contents.entries())));
    }
    List<String> classes = node.traits().classes();
    if (classes.isEmpty()) {
      return List.of(node);
    }
    Map<String, String> aspects = new TreeMap<>();
    classes.stream()
        .flatMap(name -> byFirstClass.getOrDefault(name, List.of()).stream())
        .filter(setting -> classes.containsAll(setting.classes()))
        .sorted(CASCADE)
        .forEach(setting -> aspects.put(setting.aspect(), setting.value()));
    String display = aspects.getOrDefault("display", "");
    if (display.equals("none")) {
      return node instanceof Cell cell ? List.of(cell.map(unused -> List.of())) : List.of();
    }
    Node shown = node;
    if (display.equals("block") && node instanceof Inline) {
      shown = new Block(node.traits(), Block.Kind.DIVISION, node.content());
    } else if (display.equals("inline") && node instanceof Block) {
      shown = new Inline(node.traits(), node.content());
    }
    for (Map.Entry<String, String> aspect :
        properties.size() > 1 ? aspects.entrySet() : Set.<Map.Entry<String, String>>of()) {
      String element = EMPHASIS.get(aspect.getKey() + " " + aspect.getValue());
      if (element != null
          && (shown instanceof Inline || shown instanceof Block)
          && !ContentModel.hasBlock(shown.content())) {
        shown =
            shown.map(
                content ->
                    List.of(new Markup(Traits.NONE, Markup.Vocabulary.HTML, element, content)));
      }
    }
    return bracketed(
        shown, nodes(aspects.getOrDefault("before", "")), nodes(aspects.getOrDefault("after", "")));
  }

  private List<Contents.Entry> styled(List<Contents.Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                new Contents.Entry(
                    entry.id(),
                    Nodes.rewrite(entry.title(), this::styled),
                    styled(entry.entries())))
        .toList();
  }

  private static List<Node> nodes(String text) {
    List<Node> nodes = new ArrayList<>();
    for (String line : text.split("(?<=\n)")) {
      if (!line.isEmpty()) {
        nodes.add(new Text(line.replace("\n", "")));
      }
      if (line.endsWith("\n")) {
        nodes.add(new Break(Traits.NONE, Break.Type.LINE, false, List.of()));
      }
    }
    return nodes;
  }

  private static List<Node> bracketed(Node node, List<Node> before, List<Node> after) {
    if ((before.isEmpty() && after.isEmpty()) || node instanceof Row) {
      return List.of(node);
    }
    UnaryOperator<List<Node>> around =
        content -> Stream.of(before, content, after).flatMap(List::stream).toList();
    if (node instanceof Alternate alternate) {
      return List.of(
          new Alternate(node.traits(), around.apply(node.content()), alternate.alternative()));
    }
    if (node instanceof ListItem item) {
      return List.of(new ListItem(node.traits(), item.label(), around.apply(node.content())));
    }
    if (node instanceof Table
        || node instanceof ItemList
        || node instanceof Graphic
        || node instanceof Anchor) {
      return around.apply(List.of(node));
    }
    return List.of(node.map(around));
  }
}
