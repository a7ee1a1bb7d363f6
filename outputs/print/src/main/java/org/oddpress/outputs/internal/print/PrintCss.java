package org.oddpress.outputs.internal.print;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.html.Resources;
import org.oddpress.outputs.internal.print.font.FontFace;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.parser.CSSParser;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;

/**
 * Brings stylesheets written for browsers down to the CSS 2.1 that Flying Saucer reads, and takes
 * out the rules for pages and fonts, which oddpress applies itself.
 */
final class PrintCss {
  /** What has no meaning on paper, and so is not missed. */
  private static final Pattern FOR_SCREENS =
      Pattern.compile(
          "--.*|-(webkit|moz|ms)-.*|cursor|transition.*|animation.*|overflow.*|outline.*|user-select|pointer-events|z-index|box-sizing|scroll.*|word-wrap|hyphens|string-set");

  /** What Flying Saucer would read, but which the setting of lines and pages does not follow. */
  private static final Pattern NOT_FOLLOWED =
      Pattern.compile(
          "float|clear|position|top|right|bottom|left|opacity|(min-|max-)?height|border-collapse|column.*|border.*radius|background-(?!color).*|list-style-image|word-spacing|-fs-.*");

  private static final Pattern VARIABLE =
      Pattern.compile("var\\(\\s*(--[\\w-]+)\\s*(?:,\\s*((?:[^()]|\\([^()]*\\))*))?\\)");
  private static final Pattern FOR_POINTERS =
      Pattern.compile(":(hover|focus|active|visited|target|host)");
  private static final Pattern CLASS =
      Pattern.compile("\\.((?:[-\\w\\P{ASCII}]|\\\\.)++)(?![^\\[]*])");
  private static final Pattern URL = Pattern.compile("url\\(\\s*[\"']?([^\"')]+)");

  private final Target target;
  private final Map<String, String> variables = new HashMap<>();
  private final List<String> ours = new ArrayList<>();
  private final List<String> theirs = new ArrayList<>();
  private final List<CssItem.Rule> pageRules = new ArrayList<>();
  private final List<CssItem.Rule> ourPageRules = new ArrayList<>();
  private final List<FontFace> fontFaces = new ArrayList<>();
  private final Set<String> ignored = new TreeSet<>();
  private final Map<String, Boolean> readable = new HashMap<>();
  private Position firstIgnored = Position.NOWHERE;

  PrintCss(Flow flow, Target target) {
    this.target = target;
    String quotes = flow.word("quotes");
    List<Stylesheet> sheets = new ArrayList<>(flow.stylesheets());
    sheets.add(
        0,
        new Stylesheet(
            "html { quotes: '"
                + quotes.charAt(0)
                + "' '"
                + quotes.charAt(1)
                + "' }\n"
                + Resources.text("print/book.css"),
            flow.base(),
            Stylesheet.Owner.BUILT_IN));
    Nodes.forEach(
        flow.content(),
        node -> {
          if (node instanceof Markup markup
              && markup.name().equals("style")
              && markup.vocabulary() == Markup.Vocabulary.HTML) {
            sheets.add(
                new Stylesheet(
                    Nodes.text(markup.content()), flow.base(), Stylesheet.Owner.EDITION));
          }
        });
    List<List<CssItem>> parsed =
        sheets.stream().map(sheet -> CssParser.parse(sheet.css())).toList();
    parsed.forEach(this::collectVariables);
    for (int i = 0; i < sheets.size(); i++) {
      add(parsed.get(i), sheets.get(i));
    }
  }

  /** The page rules. Where the edition fills the top or the bottom margin, ours leave it empty. */
  List<CssItem.Rule> pageRules() {
    Set<String> taken =
        pageRules.stream()
            .flatMap(rule -> rule.items().stream())
            .map(PrintCss::edge)
            .filter(edge -> !edge.isEmpty())
            .collect(Collectors.toSet());
    return Stream.concat(
            ourPageRules.stream()
                .map(
                    rule ->
                        new CssItem.Rule(
                            rule.prelude(),
                            rule.items().stream()
                                .filter(item -> !taken.contains(edge(item)))
                                .toList())),
            pageRules.stream())
        .toList();
  }

  private static String edge(CssItem item) {
    return item instanceof CssItem.Rule box ? box.prelude().split("-")[0] : "";
  }

  List<FontFace> fontFaces() {
    return fontFaces;
  }

  /** Ours count as the browser's own, so that the edition's win however specific ours are. */
  List<StylesheetInfo> sheets(float fontSize, Set<String> classesInUse) {
    UnaryOperator<String> withoutRem =
        css ->
            Pattern.compile("(\\d*\\.?\\d+)rem\\b")
                .matcher(css)
                .replaceAll(m -> fontSize * Float.parseFloat(m.group(1)) + "pt");
    return List.of(
        new StylesheetInfo(
            StylesheetInfo.Origin.USER_AGENT,
            "ours",
            List.of("all"),
            "html { font-size: "
                + fontSize
                + "pt }"
                + withoutRem.apply(needed(ours, classesInUse))),
        new StylesheetInfo(
            StylesheetInfo.Origin.AUTHOR,
            "theirs",
            List.of("all"),
            withoutRem.apply(needed(theirs, classesInUse))));
  }

  /** Flying Saucer tries every rule on every element, so those that cannot match are left out. */
  private static String needed(List<String> rules, Set<String> classesInUse) {
    return rules.stream()
        .filter(
            rule ->
                CLASS
                    .matcher(rule.substring(0, rule.indexOf('{')))
                    .results()
                    .allMatch(name -> classesInUse.contains(CssParser.unescape(name.group(1)))))
        .collect(joining());
  }

  /** The part of an element's own style that print can follow. */
  String style(String declarations, Position position) {
    return declarations(CssParser.parse(declarations), position);
  }

  void reportIgnored() {
    if (!ignored.isEmpty()) {
      target.warn(
          firstIgnored,
          "print cannot follow all of the CSS, and ignores: "
              + String.join(", ", ignored)
              + "; keep such rules for the web with @media screen or output=\"web\"");
    }
  }

  private void collectVariables(List<CssItem> items) {
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration declaration
          && declaration.property().startsWith("--")) {
        variables.put(declaration.property(), declaration.value());
      } else if (item instanceof CssItem.Rule rule
          && (!rule.prelude().startsWith("@") || isForPrint(rule.prelude()))) {
        collectVariables(rule.items());
      }
    }
  }

  private static boolean isForPrint(String prelude) {
    return prelude.startsWith("@layer")
        || prelude.matches("(?s)@media.*\\b(?<!not )(print|all)\\b.*");
  }

  private void add(List<CssItem> items, Stylesheet sheet) {
    boolean builtIn = sheet.owner() == Stylesheet.Owner.BUILT_IN;
    Position position = builtIn ? Position.NOWHERE : Position.of(FileNames.of(sheet.base()));
    for (CssItem item : items) {
      if (!(item instanceof CssItem.Rule rule)) {
        continue;
      }
      if (isForPrint(rule.prelude())) {
        add(rule.items(), sheet);
      } else if (rule.prelude().startsWith("@page")) {
        (builtIn ? ourPageRules : pageRules).add(rule);
      } else if (rule.prelude().equals("@font-face")) {
        fontFace(rule, sheet);
      } else if (!rule.prelude().startsWith("@")) {
        String declarations = declarations(rule.items(), position);
        // One selector a rule: the parser drops a whole rule for a selector that it cannot read.
        for (String selector : CssParser.split(rule.prelude())) {
          String css =
              selector.replace("::", ":").replace(":root", "html") + " { " + declarations + "}\n";
          if (declarations.isEmpty() || FOR_POINTERS.matcher(selector).find()) {
            continue;
          }
          if (builtIn || (!selector.contains(":first-l") && isReadable(css))) {
            (builtIn ? ours : theirs).add(css);
          } else {
            ignore(selector, position);
          }
        }
      }
    }
  }

  private String declarations(List<CssItem> items, Position position) {
    StringBuilder css = new StringBuilder();
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration written
          && !FOR_SCREENS.matcher(written.property()).matches()) {
        CssItem.Declaration declaration =
            modernised(written.property(), withVariables(written.value()));
        String text = declaration.property() + ": " + declaration.value() + "; ";
        boolean ourOwn = position.file().isEmpty();
        if (ourOwn
            || (!NOT_FOLLOWED.matcher(declaration.property()).matches()
                && !text.contains("url(")
                && CSSName.getByPropertyName(declaration.property()) != null
                && isReadable("a { " + text + "}"))) {
          css.append(text);
        } else if (!declaration.value().matches("none|auto|static|relative|collapse|inherit")) {
          ignore(written.property(), position);
        }
      }
    }
    return css.toString();
  }

  private String withVariables(String value) {
    String result = value;
    for (int depth = 0; depth < 4 && result.contains("var("); depth++) {
      result =
          VARIABLE
              .matcher(result)
              .replaceAll(
                  m ->
                      Matcher.quoteReplacement(
                          variables.getOrDefault(
                              m.group(1).toLowerCase(Locale.ROOT),
                              requireNonNullElse(m.group(2), "inherit"))));
    }
    return result;
  }

  /** The older way to say the same, where there is one. */
  private static CssItem.Declaration modernised(String property, String value) {
    return switch (property) {
      case "break-before", "break-after", "break-inside" ->
          new CssItem.Declaration(
              "page-" + property,
              value.replaceAll("avoid-page", "avoid").replaceAll("page|recto|verso", "always"));
      case "text-align" ->
          new CssItem.Declaration(property, value.replace("start", "left").replace("end", "right"));
      case "display" ->
          new CssItem.Declaration(
              property,
              value
                  .replaceAll("inline-(flex|grid)|contents", "inline")
                  .replaceAll("flex|grid|flow-root", "block"));
      case "text-decoration", "text-decoration-line" ->
          new CssItem.Declaration(
              "text-decoration",
              value.replaceAll(
                  "^.*?((underline|overline|line-through|none)("
                      + " (underline|overline|line-through))*).*$",
                  "$1"));
      case "font-variant-caps" -> new CssItem.Declaration("font-variant", value);
      default ->
          new CssItem.Declaration(
              property
                  .replace("-inline-start", "-left")
                  .replace("-inline-end", "-right")
                  .replace("-block-start", "-top")
                  .replace("-block-end", "-bottom"),
              value);
    };
  }

  private boolean isReadable(String css) {
    return readable.computeIfAbsent(
        css,
        rule -> {
          boolean[] faulty = {false};
          try {
            var unused =
                new CSSParser((uri, message) -> faulty[0] = true)
                    .parseStylesheet(
                        "",
                        StylesheetInfo.Origin.AUTHOR,
                        new StringReader(rule.replaceAll("(\\d)rem\\b", "$1em")));
          } catch (IOException | RuntimeException e) {
            return false;
          }
          return !faulty[0];
        });
  }

  private void ignore(String what, Position position) {
    if (ignored.isEmpty()) {
      firstIgnored = position;
    }
    ignored.add(what);
  }

  private void fontFace(CssItem.Rule rule, Stylesheet sheet) {
    Map<String, String> values = new HashMap<>();
    rule.items()
        .forEach(
            item -> {
              if (item instanceof CssItem.Declaration declaration) {
                values.put(declaration.property(), declaration.value());
              }
            });
    Optional<String> file =
        URL.matcher(values.getOrDefault("src", ""))
            .results()
            .map(m -> m.group(1))
            .filter(url -> url.matches("(?i).*\\.[ot]tf"))
            .findFirst();
    if (file.isEmpty()) {
      ignore("@font-face with no .ttf or .otf file", Position.of(FileNames.of(sheet.base())));
      return;
    }
    fontFaces.add(
        new FontFace(
            values.getOrDefault("font-family", "").replaceAll("[\"']", ""),
            values.getOrDefault("font-weight", "").matches("bold|[6-9]00"),
            values.getOrDefault("font-style", "").matches("italic|oblique"),
            Uris.resolve(sheet.base(), file.get())));
  }
}
