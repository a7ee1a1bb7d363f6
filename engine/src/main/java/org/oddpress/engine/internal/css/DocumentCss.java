package org.oddpress.engine.internal.css;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.oddpress.engine.internal.files.Uris;

/** The CSS of a document, which is not trusted, less all that would make a browser ask the web. */
public final class DocumentCss {
  /** These take a bare string for an address, and that can come from a variable. */
  private static final Set<String> LOADING_FUNCTIONS =
      Set.of("image", "image-set", "-webkit-image-set", "src", "expression");

  private static final Set<String> GROUPS = Set.of("media", "supports", "layer", "container");
  private static final Set<String> DEFINITIONS = Set.of("font-face", "keyframes");

  private final boolean allowsRemote;
  private final Consumer<String> refusals;

  /**
   * Makes a filter.
   *
   * @param allowsRemote whether images may come from the web; a stylesheet never may
   * @param refusals told of each declaration or import that is left out for what it would load
   */
  public DocumentCss(boolean allowsRemote, Consumer<String> refusals) {
    this.allowsRemote = allowsRemote;
    this.refusals = refusals;
  }

  /** The declarations of a {@code style} attribute that may stay. */
  public String declarations(String style) {
    // Nothing loads without a bracket.
    return style.indexOf('(') < 0 ? style : declarations(CssParser.parse(style));
  }

  private String declarations(List<CssItem> items) {
    StringJoiner kept = new StringJoiner(" ");
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration declaration) {
        String text = declaration.property() + ": " + declaration.value();
        if (allows(text)) {
          kept.add(text + ";");
        }
      }
    }
    return kept.toString();
  }

  /** Whether a declaration, or the value of an attribute of SVG, may stay. */
  public boolean allows(String text) {
    List<Token> tokens = Tokenizer.tokens(text);
    if (tokens.stream().anyMatch(this::loads)) {
      refusals.accept(text);
      return false;
    }
    return isClosed(tokens);
  }

  private boolean loads(Token token) {
    if (token.kind() == Token.Kind.URL) {
      return allowsRemote
          ? !Uris.isNear(token.value()) && !Uris.isOnWeb(token.value())
          : !Uris.isNear(token.value());
    }
    return token.kind() == Token.Kind.FUNCTION && LOADING_FUNCTIONS.contains(token.keyword());
  }

  /** What is left open would change how a browser reads all that follows. */
  private static boolean isClosed(List<Token> tokens) {
    int depth = 0;
    for (Token token : tokens) {
      depth += token.nesting();
      if (depth < 0 || token.kind() == Token.Kind.BROKEN || token.kind() == Token.Kind.COMMENT) {
        return false;
      }
    }
    return depth == 0;
  }

  /** The rules of a {@code style} element that may stay. */
  public String sheet(String css) {
    if (Tokenizer.tokens(css).stream()
        .anyMatch(
            token -> token.kind() == Token.Kind.AT_KEYWORD && token.keyword().equals("import"))) {
      refusals.accept("@import");
    }
    return rules(CssParser.parse(css));
  }

  private String rules(List<CssItem> items) {
    StringBuilder kept = new StringBuilder();
    for (CssItem item : items) {
      if (item instanceof CssItem.Rule rule && allows(rule.prelude())) {
        String keyword = rule.keyword();
        if (keyword.isEmpty() || GROUPS.contains(keyword) || DEFINITIONS.contains(keyword)) {
          kept.append(rule.prelude())
              .append(" { ")
              .append(declarations(rule.items()))
              .append(rules(rule.items()))
              .append(" }\n");
        }
      }
    }
    return kept.toString();
  }

  /**
   * A stylesheet that {@link #sheet} has given, kept to one element of a class and all inside it.
   */
  public static String confined(String css, String className) {
    StringBuilder out = new StringBuilder();
    confine(CssParser.parse(css), "." + className, out);
    return out.toString();
  }

  private static void confine(List<CssItem> items, String scope, StringBuilder out) {
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration declaration) {
        out.append(declaration.property()).append(": ").append(declaration.value()).append("; ");
      } else if (item instanceof CssItem.Rule rule) {
        boolean hasSelectors = rule.keyword().isEmpty() && !scope.isEmpty();
        out.append(hasSelectors ? confinedSelectors(rule.prelude(), scope) : rule.prelude())
            .append(" { ");
        confine(rule.items(), GROUPS.contains(rule.keyword()) ? scope : "", out);
        out.append("}\n");
      }
    }
  }

  /** The first part of a selector may stand for the element itself, or for one inside it. */
  private static String confinedSelectors(String selectors, String scope) {
    StringJoiner confined = new StringJoiner(", ");
    for (String selector : CssParser.split(selectors)) {
      if (selector.startsWith(":root")) {
        confined.add(scope + selector.substring(":root".length()));
        continue;
      }
      confined.add(scope + " " + selector);
      Token first = Tokenizer.tokens(selector + " ").get(0);
      if (first.kind() == Token.Kind.HASH || first.is('.') || first.is('[')) {
        confined.add(scope + selector);
      } else if (first.text().equals("svg") || first.is('*')) {
        confined.add(first.text() + scope + selector.substring(first.text().length()));
      }
    }
    return confined.toString();
  }
}
