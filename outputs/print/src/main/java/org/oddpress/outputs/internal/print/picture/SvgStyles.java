package org.oddpress.outputs.internal.print.picture;

import static java.util.Objects.requireNonNullElse;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.css.Token;
import org.oddpress.engine.internal.css.Tokenizer;
import org.oddpress.outputs.internal.style.CssVariables;

/** Turns a drawing's CSS into attributes, since JSVG knows neither variables nor most selectors. */
final class SvgStyles {
  private static final Pattern FONT =
      Pattern.compile("(.*?)(\\d*\\.?\\d+(?:px|pt|em|rem|%))(?:\\s*/\\s*\\S+)?\\s+(.+)");
  private static final Pattern BY_SCHEME =
      Pattern.compile("light-dark\\(((?:[^(),]|\\([^()]*\\))+),.*\\)");
  private static final Pattern TRANSLUCENT =
      Pattern.compile("rgba?\\((\\S+) +(\\S+) +(\\S+) */ *(\\d*\\.?\\d+)(%?)\\)");
  private static final Pattern BY_HUE =
      Pattern.compile(
          "hsla?\\( *(\\d*\\.?\\d+)(?:deg)?[ ,]+(\\d*\\.?\\d+)%[ ,]+(\\d*\\.?\\d+)%(?:["
              + " ,/]+([\\d.%]+))? *\\)");
  private static final Pattern PROPERTY = Pattern.compile("[a-z][a-z-]*");
  private static final List<String> MARKERS = List.of("marker-start", "marker-mid", "marker-end");
  private static final String IMPORTANT = "!important";

  private record Rule(int specificity, List<CssItem> items) {}

  private final IdentityHashMap<Element, List<Rule>> rules = new IdentityHashMap<>();
  private final Element root;

  private SvgStyles(Element root) {
    this.root = root;
  }

  static void applyTo(Element root) {
    SvgStyles styles = new SvgStyles(root);
    for (Element sheet : root.getElementsByTag("style")) {
      styles.match(CssParser.parse(sheet.wholeText()));
      sheet.remove();
    }
    styles.apply(root, new CssVariables());
  }

  private void match(List<CssItem> sheet) {
    for (CssItem item : sheet) {
      if (item instanceof CssItem.Rule rule && CssVariables.isForPrint(rule)) {
        match(rule.items());
      } else if (item instanceof CssItem.Rule rule && rule.keyword().isEmpty()) {
        for (String selector : CssParser.split(rule.prelude())) {
          Rule matched = new Rule(specificity(selector), rule.items());
          select(selector)
              .forEach(
                  element ->
                      rules.computeIfAbsent(element, unused -> new ArrayList<>()).add(matched));
        }
      }
    }
  }

  private List<Element> select(String selector) {
    try {
      // jsoup's own additions to CSS include regular expressions, which might never end.
      return selector.contains(":matches") || selector.contains("~=")
          ? List.of()
          : root.select(selector);
    } catch (Selector.SelectorParseException | IllegalArgumentException e) {
      // Such a selector is for a pointer or a pseudo-element.
      return List.of();
    }
  }

  private static int specificity(String selector) {
    int specificity = 0;
    boolean afterSign = false;
    for (Token token : Tokenizer.tokens(selector)) {
      boolean isSign = token.is('.') || token.is(':') || token.is('[');
      if (token.kind() == Token.Kind.HASH) {
        specificity += 10_000;
      } else if (isSign) {
        specificity += 100;
      } else if (token.kind() == Token.Kind.NAME && !afterSign) {
        specificity++;
      }
      afterSign = isSign;
    }
    return specificity;
  }

  private void apply(Element element, CssVariables inherited) {
    List<CssItem> items = new ArrayList<>();
    rules.getOrDefault(element, List.of()).stream()
        .sorted(Comparator.comparingInt(Rule::specificity))
        .forEach(rule -> items.addAll(rule.items()));
    items.addAll(CssParser.parse(element.attr("style")));
    items.sort(
        Comparator.comparing(
            item -> item instanceof CssItem.Declaration own && own.value().endsWith(IMPORTANT)));
    CssVariables variables = inherited.with(items);
    element.removeAttr("style");
    element.attributes().asList().stream()
        .filter(
            attribute -> attribute.getValue().contains("(") && !attribute.getKey().equals("href"))
        .forEach(
            attribute -> element.attr(attribute.getKey(), plain(attribute.getValue(), variables)));
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration declaration
          && PROPERTY.matcher(declaration.property()).matches()) {
        set(
            element,
            declaration.property(),
            plain(declaration.value().replace(IMPORTANT, "").strip(), variables));
      }
    }
    for (Element child : element.children()) {
      // JSVG does not hand markers down.
      MARKERS.stream()
          .filter(name -> element.hasAttr(name) && !child.hasAttr(name) && !child.nameIs("marker"))
          .forEach(name -> child.attr(name, element.attr(name)));
      apply(child, variables);
    }
  }

  /** A value without variables, and with its colours in their older form. */
  private static String plain(String value, CssVariables variables) {
    String light = BY_SCHEME.matcher(variables.resolve(value)).replaceAll("$1");
    light = BY_HUE.matcher(light).replaceAll(SvgStyles::asRgb);
    return TRANSLUCENT
        .matcher(light)
        .replaceAll(
            colour -> {
              float opacity =
                  Float.parseFloat(colour.group(4)) / (colour.group(5).isEmpty() ? 1 : 100);
              return "rgba($1, $2, $3, " + opacity + ")";
            });
  }

  private static String asRgb(MatchResult hsl) {
    float lightness = Float.parseFloat(hsl.group(3)) / 100;
    float brightness =
        lightness + Float.parseFloat(hsl.group(2)) / 100 * Math.min(lightness, 1 - lightness);
    Color colour =
        Color.getHSBColor(
            Float.parseFloat(hsl.group(1)) / 360,
            brightness == 0 ? 0 : 2 * (1 - lightness / brightness),
            brightness);
    return "rgb("
        + colour.getRed()
        + " "
        + colour.getGreen()
        + " "
        + colour.getBlue()
        + " / "
        + requireNonNullElse(hsl.group(4), "1")
        + ")";
  }

  private static void set(Element element, String property, String value) {
    Matcher font = FONT.matcher(value);
    if (property.equals("font") && font.matches()) {
      element.attr("font-size", font.group(2)).attr("font-family", font.group(3));
      element.attr("font-weight", font.group(1).matches(".*(bold|[6-9]00).*") ? "bold" : "normal");
      element.attr(
          "font-style", font.group(1).matches(".*(italic|oblique).*") ? "italic" : "normal");
    } else if (property.equals("marker")) {
      MARKERS.forEach(name -> element.attr(name, value));
    } else if (!(element.nameIs("svg") && element.hasAttr(property) && value.matches(".*%|auto"))) {
      element.attr(property, value);
    }
  }
}
