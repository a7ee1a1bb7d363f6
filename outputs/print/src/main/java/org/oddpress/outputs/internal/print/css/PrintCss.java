package org.oddpress.outputs.internal.print.css;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.css.Token;
import org.oddpress.engine.internal.css.Tokenizer;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.print.font.DeclaredFont;
import org.oddpress.outputs.internal.style.CssVariables;
import org.xhtmlrenderer.css.sheet.StylesheetInfo;

/**
 * Brings stylesheets written for browsers down to the CSS 2.1 that Flying Saucer reads, and takes
 * out the rules for pages and fonts, which oddpress applies itself.
 */
public final class PrintCss {

  private static final Pattern FOR_POINTERS =
      Pattern.compile(":(hover|focus|active|visited|target|host)");
  private static final Pattern REM = Pattern.compile("(\\d*\\.?\\d+)rem\\b");

  /** At-rules that have no bearing on paper. */
  private static final Pattern NOT_FOR_PAPER =
      Pattern.compile(
          "(?s)@(charset|namespace|(-\\w+-)?keyframes|property)\\b.*|@media.*(screen|not"
              + " print|prefers-|hover|pointer).*");

  private static final Set<String> FONT_DESCRIPTORS =
      Set.of("font-family", "src", "font-weight", "font-style", "font-display");

  private final Target target;
  private final CssVariables variables = new CssVariables();
  private final CarriedValues carried = new CarriedValues();
  private final Css21 css21 = new Css21(carried);
  private final Function<CssItem.Rule, List<String>> pageRuleCheck;
  private final List<String> ours = new ArrayList<>();
  private final List<String> theirs = new ArrayList<>();
  private final List<CssItem.Rule> pageRules = new ArrayList<>();
  private final List<CssItem.Rule> ourPageRules = new ArrayList<>();
  private final List<DeclaredFont> declaredFonts = new ArrayList<>();
  private final Set<String> ignored = new TreeSet<>();

  private Position firstIgnored = Position.NOWHERE;

  /**
   * Reads a flow's stylesheets.
   *
   * @param pageRuleCheck names what is not followed in an {@code @page} rule
   */
  public PrintCss(Flow flow, Target target, Function<CssItem.Rule, List<String>> pageRuleCheck) {
    this.pageRuleCheck = pageRuleCheck;
    this.target = target;
    String quotes = flow.word("quotes");
    String book =
        "html { quotes: '"
            + quotes.charAt(0)
            + "' '"
            + quotes.charAt(1)
            + "' }\n"
            + PackedFiles.text("print/book.css");
    List<Stylesheet> sheets = new ArrayList<>(flow.stylesheets());
    sheets.add(0, new Stylesheet(book, flow.base(), Stylesheet.Owner.BUILT_IN));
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
    parsed.forEach(variables::collect);
    for (int i = 0; i < sheets.size(); i++) {
      add(parsed.get(i), sheets.get(i));
    }
  }

  /** The page rules. Where the edition fills the top or the bottom margin, ours leave it empty. */
  public List<CssItem.Rule> pageRules() {
    Set<String> taken = new HashSet<>();
    pageRules.forEach(rule -> rule.items().forEach(item -> taken.add(edge(item))));
    taken.remove("");
    List<CssItem.Rule> all = new ArrayList<>();
    for (CssItem.Rule rule : ourPageRules) {
      List<CssItem> kept =
          rule.items().stream().filter(item -> !taken.contains(edge(item))).toList();
      all.add(new CssItem.Rule(rule.prelude(), kept));
    }
    all.addAll(pageRules);
    return all;
  }

  /** The edge of the page that a margin box lies on, such as {@code @top}; else empty. */
  private static String edge(CssItem item) {
    return item instanceof CssItem.Rule box ? box.prelude().split("-")[0] : "";
  }

  public List<DeclaredFont> declaredFonts() {
    return declaredFonts;
  }

  /** Ours count as the browser's own, so that the edition's win however specific ours are. */
  public List<StylesheetInfo> sheets(float fontSize, boolean inBookFace, Set<String> classesInUse) {
    List<CssItem> forFace =
        CssParser.parse(
            PackedFiles.text(inBookFace ? "print/book-face.css" : "print/other-face.css"));
    String root = declarations(((CssItem.Rule) forFace.get(0)).items(), Position.NOWHERE);
    String builtIn =
        "html { font-size: " + fontSize + "pt; " + root + "}" + text(ours, fontSize, classesInUse);
    String edition = text(theirs, fontSize, classesInUse);
    return List.of(
        new StylesheetInfo(StylesheetInfo.Origin.USER_AGENT, "ours", List.of("all"), builtIn),
        new StylesheetInfo(StylesheetInfo.Origin.AUTHOR, "theirs", List.of("all"), edition));
  }

  public CarriedValues carried() {
    return carried;
  }

  /** Flying Saucer tries every rule on every element, so those that cannot match are left out. */
  private static String text(List<String> rules, float fontSize, Set<String> classesInUse) {
    String css = rules.stream().filter(rule -> canMatch(rule, classesInUse)).collect(joining());
    return REM.matcher(css).replaceAll(m -> fontSize * Float.parseFloat(m.group(1)) + "pt");
  }

  private static boolean canMatch(String rule, Set<String> classesInUse) {
    boolean afterDot = false;
    for (Token token : Tokenizer.tokens(rule.substring(0, rule.indexOf('{')))) {
      if (afterDot && !classesInUse.contains(token.value())) {
        return false;
      }
      afterDot = token.is('.');
    }
    return true;
  }

  /** The part of an element's own style that print can follow. */
  public String style(String declarations, Position position) {
    return declarations(CssParser.parse(declarations), position);
  }

  public void reportIgnored() {
    if (!ignored.isEmpty()) {
      target.warn(
          firstIgnored,
          "print cannot follow all of the CSS, and ignores: "
              + String.join(", ", ignored)
              + "; keep such rules for the web with @media screen or output=\"web\"");
    }
  }

  private void add(List<CssItem> items, Stylesheet sheet) {
    boolean builtIn = sheet.owner() == Stylesheet.Owner.BUILT_IN;
    Position position = builtIn ? Position.NOWHERE : Position.of(FileNames.of(sheet.base()));
    for (CssItem item : items) {
      if (!(item instanceof CssItem.Rule rule)) {
        continue;
      }
      if (CssVariables.isForPrint(rule)) {
        add(rule.items(), sheet);
      } else if (rule.prelude().startsWith("@page")) {
        CssItem.Rule resolved = variables.resolve(rule);
        (builtIn ? ourPageRules : pageRules).add(resolved);
        pageRuleCheck.apply(resolved).forEach(what -> ignore(what, position));
      } else if (rule.prelude().equals("@font-face")) {
        fontFace(rule, sheet);
      } else if (rule.prelude().startsWith("@")) {
        if (!builtIn && !NOT_FOR_PAPER.matcher(rule.prelude()).matches()) {
          ignore(Spaces.shortened(rule.prelude(), 60), position);
        }
      } else {
        String declarations = declarations(rule.items(), position);
        // One selector a rule: the parser drops a whole rule for a selector that it cannot read.
        for (String selector : CssParser.split(rule.prelude())) {
          String css =
              selector.replace("::", ":").replace(":root", "html") + " { " + declarations + "}\n";
          if (declarations.isEmpty() || FOR_POINTERS.matcher(selector).find()) {
            continue;
          }
          if (builtIn || (!selector.contains(":first-l") && css21.isReadable(css))) {
            (builtIn ? ours : theirs).add(css);
          } else {
            ignore(selector, position);
          }
        }
      }
    }
  }

  private String declarations(List<CssItem> items, Position position) {
    boolean builtIn = position.file().isEmpty();
    StringBuilder css = new StringBuilder();
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration written) {
        Consumer<String> ignoring = builtIn ? what -> {} : what -> ignore(what, position);
        css.append(
            css21.translate(
                written.property(), variables.resolve(written.value()), builtIn, ignoring));
      }
    }
    return css.toString();
  }

  private void ignore(String what, Position position) {
    if (ignored.isEmpty()) {
      firstIgnored = position;
    }
    ignored.add(what);
  }

  private void fontFace(CssItem.Rule rule, Stylesheet sheet) {
    Map<String, String> values = new HashMap<>();
    for (CssItem item : rule.items()) {
      if (item instanceof CssItem.Declaration declaration) {
        values.put(declaration.property(), declaration.value());
      }
    }
    Position position = Position.of(FileNames.of(sheet.base()));
    values.keySet().stream()
        .filter(name -> !FONT_DESCRIPTORS.contains(name))
        .forEach(name -> ignore(name + " in @font-face", position));
    Optional<String> file =
        Tokenizer.tokens(values.getOrDefault("src", "")).stream()
            .filter(token -> token.kind() == Token.Kind.URL)
            .map(Token::value)
            .filter(url -> url.matches("(?i).*\\.([ot]tf|woff2?)([?#].*)?"))
            .map(url -> url.replaceFirst("[?#].*", ""))
            .findFirst();
    if (file.isEmpty()) {
      ignore("@font-face with no .ttf, .otf, .woff or .woff2 file", position);
      return;
    }
    declaredFonts.add(
        new DeclaredFont(
            values.getOrDefault("font-family", ""),
            values.getOrDefault("font-weight", "").matches("bold|[6-9]00"),
            values.getOrDefault("font-style", "").matches("italic|oblique"),
            Uris.resolve(sheet.base(), file.get())));
  }
}
