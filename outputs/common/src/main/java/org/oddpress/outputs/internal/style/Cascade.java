package org.oddpress.outputs.internal.style;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.css.Selector;
import org.oddpress.engine.internal.css.SelectorMatcher;
import org.oddpress.engine.internal.css.SelectorParser;
import org.oddpress.engine.internal.css.Subject;
import org.oddpress.engine.internal.css.Token;
import org.oddpress.engine.internal.css.Tokenizer;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.TagNames;

/**
 * Works out the style of each node of a flow from its stylesheets, for outputs that have no browser
 * to do it. Selectors see the nodes as the elements that they are on the web page.
 */
public final class Cascade {
  private static final Set<String> OF_WORDS =
      Set.of("display", "font-style", "font-weight", "vertical-align", "text-decoration");
  private static final Set<String> ON_PAPER =
      Set.copyOf(
          Spaces.tokens(
              String.join(" ", OF_WORDS)
                  + " font-family font-size font-variant text-transform letter-spacing color"
                  + " border-bottom list-style-type white-space text-align text-indent"
                  + " margin-top margin-right margin-bottom margin-left"
                  + " padding-top padding-right padding-bottom padding-left"));
  private static final int MOST_KEPT = 200;
  private static final Map<String, List<CssItem>> PARSED = new ConcurrentHashMap<>();

  private static final Map<List<Object>, Map<String, List<Setting>>> OF_WORDS_BY_SHEETS =
      new ConcurrentHashMap<>();

  private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*important");

  /** Less weighty first. The built-in ODD yields to all others, however specific it is. */
  private static final Comparator<Setting> ORDER =
      Comparator.comparing(Setting::important)
          .thenComparing(setting -> !setting.builtIn())
          .thenComparingInt(setting -> setting.selector().specificity())
          .thenComparingInt(Setting::order);

  private final boolean isForPaper;
  private final CssVariables variables = new CssVariables();
  private final QuotationMarks quotes;

  /** The pair that the generated text of the current node has taken a mark from. */
  private String pair = "";

  private final String language;

  /**
   * By a class that the selected node must have; the empty name for selectors that ask for none.
   */
  private Map<String, List<Setting>> byClass = new HashMap<>();

  private int count;

  /**
   * One declaration. The text that a pseudo-element generates counts as the property of that name.
   */
  private record Setting(
      Selector selector,
      String property,
      ComputedStyle.Value value,
      boolean important,
      boolean builtIn,
      int order) {}

  /** Follows the few properties that plain text and Markdown can show. */
  public Cascade(Flow flow) {
    this(flow, false);
  }

  private Cascade(Flow flow, boolean isForPaper) {
    this.isForPaper = isForPaper;
    quotes = new QuotationMarks(flow);
    language = flow.language();
    if (isForPaper) {
      read(flow.stylesheets());
      return;
    }
    // The documents of an edition have mostly the same stylesheets.
    List<Object> key = new ArrayList<>();
    flow.stylesheets().forEach(sheet -> key.addAll(List.of(sheet.css(), sheet.owner())));
    if (OF_WORDS_BY_SHEETS.size() > MOST_KEPT) {
      OF_WORDS_BY_SHEETS.clear();
    }
    byClass = OF_WORDS_BY_SHEETS.computeIfAbsent(key, unused -> read(flow.stylesheets()));
  }

  private Map<String, List<Setting>> read(List<Stylesheet> stylesheets) {
    List<List<CssItem>> sheets = stylesheets.stream().map(sheet -> parsed(sheet.css())).toList();
    if (isForPaper) {
      sheets.forEach(variables::collect);
    }
    for (int i = 0; i < sheets.size(); i++) {
      add(sheets.get(i), stylesheets.get(i).owner() == Stylesheet.Owner.BUILT_IN);
    }
    return byClass;
  }

  private static List<CssItem> parsed(String css) {
    if (PARSED.size() > MOST_KEPT) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(css, CssParser::parse);
  }

  /** Also follows the rules for print, and the properties that a style of a word processor has. */
  public static Cascade forPaper(Flow flow) {
    return new Cascade(flow, true);
  }

  private void add(List<CssItem> items, boolean builtIn) {
    for (CssItem item : items) {
      if (!(item instanceof CssItem.Rule rule)) {
        continue;
      }
      if (rule.keyword().equals("layer") || (isForPaper && CssVariables.isForPrint(rule))) {
        add(rule.items(), builtIn);
      } else if (rule.keyword().isEmpty()) {
        // Most rules declare nothing that is followed, and their selectors need not be read.
        List<CssItem.Declaration> followed = followed(rule.items());
        for (String text :
            followed.isEmpty() ? List.<String>of() : CssParser.split(rule.prelude())) {
          SelectorParser.parse(text).ifPresent(selector -> add(selector, followed, builtIn));
        }
      }
    }
  }

  private List<CssItem.Declaration> followed(List<CssItem> items) {
    List<CssItem.Declaration> followed = new ArrayList<>();
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration declaration) {
        followed.addAll(
            isForPaper
                ? Shorthands.expand(declaration.property(), variables.resolve(declaration.value()))
                : List.of(declaration));
      }
    }
    Set<String> properties = isForPaper ? ON_PAPER : OF_WORDS;
    followed.removeIf(
        own -> !properties.contains(own.property()) && !own.property().equals("content"));
    return followed;
  }

  private void add(Selector selector, List<CssItem.Declaration> declarations, boolean builtIn) {
    String pseudoElement = selector.pseudoElement();
    String className = "";
    for (Selector.Test test : selector.steps().get(selector.steps().size() - 1).tests()) {
      className = test instanceof Selector.ClassName name ? name.name() : className;
    }
    for (CssItem.Declaration declaration : declarations) {
      if (pseudoElement.isEmpty() != declaration.property().equals("content")) {
        String property = pseudoElement.isEmpty() ? declaration.property() : pseudoElement;
        boolean important = IMPORTANT.matcher(declaration.value()).find();
        ComputedStyle.Value value =
            new ComputedStyle.Value(declaration.value(), className, builtIn);
        byClass
            .computeIfAbsent(className, unused -> new ArrayList<>())
            .add(new Setting(selector, property, value, important, builtIn, count++));
      }
    }
  }

  /** Tells a visitor of every node and its style, children first. */
  public void visit(List<Node> nodes, BiConsumer<Node, ComputedStyle> visitor) {
    rewrite(
        nodes,
        (node, style) -> {
          visitor.accept(node, style);
          return List.of(node);
        });
  }

  /** Replaces every node, children first, by what it becomes under its style. */
  public List<Node> rewrite(
      List<Node> nodes, BiFunction<Node, ComputedStyle, List<Node>> replacement) {
    Subject<Node> body =
        Subject.root(new Markup(Traits.NONE, Markup.Vocabulary.HTML, "body", List.of()), language);
    return rewrite(nodes, body, new SelectorMatcher<>(Cascade::holds), replacement);
  }

  private List<Node> rewrite(
      List<Node> nodes,
      Subject<Node> parent,
      SelectorMatcher<Node> matcher,
      BiFunction<Node, ComputedStyle, List<Node>> replacement) {
    List<Node> elements = new ArrayList<>();
    for (Node node : nodes) {
      if (!(node instanceof Text)) {
        elements.add(node);
      }
    }
    if (elements.isEmpty()) {
      return nodes;
    }
    Iterator<Subject<Node>> subjects =
        parent.children(elements, TagNames::of, node -> node.traits().language()).iterator();
    return Nodes.replace(
        nodes,
        node -> {
          if (node instanceof Text) {
            return List.of(node);
          }
          Subject<Node> subject = subjects.next();
          Map<String, ComputedStyle.Value> values = valuesOf(subject, matcher);
          // Quotation marks are counted in the order of the text, and anew in each note.
          int outside = quotes.depth;
          if (node instanceof Note) {
            quotes.depth = 0;
          }
          pair = "";
          String before = generated(values.get("before"), subject.language);
          String opening = pair;
          Node changed = node.map(branch -> rewrite(branch, subject, matcher, replacement));
          pair = opening;
          String after = generated(values.get("after"), subject.language);
          if (node instanceof Note) {
            quotes.depth = outside;
          }
          return replacement.apply(
              changed, values.isEmpty() ? ComputedStyle.PLAIN : computed(values, before, after));
        });
  }

  private Map<String, ComputedStyle.Value> valuesOf(
      Subject<Node> subject, SelectorMatcher<Node> matcher) {
    Traits traits = subject.value.traits();
    List<Setting> settings = new ArrayList<>(byClass.getOrDefault("", List.of()));
    traits.classes().forEach(name -> settings.addAll(byClass.getOrDefault(name, List.of())));
    settings.removeIf(setting -> !matcher.matches(setting.selector(), subject));
    if (settings.isEmpty() && traits.style().isEmpty()) {
      return Map.of();
    }
    settings.sort(ORDER);
    Map<String, ComputedStyle.Value> values = new HashMap<>();
    settings.forEach(setting -> values.put(setting.property(), setting.value()));
    if (!traits.style().isEmpty()) {
      for (CssItem.Declaration own : followed(CssParser.parse(traits.style()))) {
        ComputedStyle.Value ruled = values.get(own.property());
        if (ruled == null || !IMPORTANT.matcher(ruled.text()).find()) {
          values.put(own.property(), new ComputedStyle.Value(own.value(), "", false));
        }
      }
    }
    return values;
  }

  private ComputedStyle computed(
      Map<String, ComputedStyle.Value> values, String before, String after) {
    UnaryOperator<String> keyword = property -> ComputedStyle.keyword(values, property);
    ComputedStyle.Baseline baseline =
        switch (keyword.apply("vertical-align")) {
          case "super" -> ComputedStyle.Baseline.RAISED;
          case "sub" -> ComputedStyle.Baseline.LOWERED;
          default -> ComputedStyle.Baseline.NORMAL;
        };
    return new ComputedStyle(
        keyword.apply("display"),
        Set.of("italic", "oblique").contains(keyword.apply("font-style")),
        Set.of("bold", "600", "700").contains(keyword.apply("font-weight")),
        baseline,
        keyword.apply("text-decoration").equals("line-through"),
        before,
        after,
        pair,
        values);
  }

  /** The strings and quotation marks of a value of {@code content}. */
  private String generated(ComputedStyle.@Nullable Value content, String inLanguage) {
    if (content == null) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    int depth = 0;
    for (Token token : Tokenizer.tokens(content.text())) {
      depth += token.nesting();
      if (depth == 0 && token.kind() == Token.Kind.STRING) {
        text.append(token.value());
      } else if (token.keyword().equals("open-quote")) {
        pair = quotes.open(inLanguage);
        text.append(pair.charAt(0));
      } else if (token.keyword().equals("no-open-quote")) {
        quotes.depth++;
      } else if (token.keyword().equals("no-close-quote")) {
        quotes.depth = Math.max(0, quotes.depth - 1);
      } else if (token.keyword().equals("close-quote")) {
        pair = quotes.close(inLanguage);
        text.append(pair.charAt(1));
      }
    }
    return text.toString();
  }

  private static boolean holds(Selector.Test test, Node node) {
    Traits traits = node.traits();
    if (test instanceof Selector.ClassName name) {
      return traits.classes().contains(name.name());
    } else if (test instanceof Selector.Name name) {
      return name.local().equals("*") || name.local().equalsIgnoreCase(TagNames.of(node));
    } else if (test instanceof Selector.Id id) {
      return traits.id().equals(id.id());
    } else if (test instanceof Selector.Attribute wanted) {
      String value =
          switch (wanted.name().local()) {
            case "class" -> String.join(" ", traits.classes());
            case "id" -> traits.id();
            case "lang" -> traits.language();
            default -> traits.attributes().getOrDefault(wanted.name().local(), "");
          };
      return !value.isEmpty() && wanted.accepts(value);
    }
    return test == Selector.State.EMPTY && node.branches().stream().allMatch(List::isEmpty);
  }
}
