package org.oddpress.outputs.internal.style;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.css.CssItem;

/** Custom properties, for outputs on paper. The last value given holds everywhere. */
public final class CssVariables {
  private static final Pattern VARIABLE =
      Pattern.compile("var\\(\\s*(--[\\w-]+)\\s*(?:,\\s*((?:[^()]|\\([^()]*\\))*))?\\)");

  private final Map<String, String> values = new HashMap<>();

  /** Whether it is an at-rule whose content applies on paper. */
  public static boolean isForPrint(CssItem.Rule rule) {
    return rule.prelude().startsWith("@layer")
        || rule.prelude().matches("(?s)@media.*\\b(?<!not )(print|all)\\b.*");
  }

  public void collect(List<CssItem> items) {
    for (CssItem item : items) {
      if (item instanceof CssItem.Declaration declaration
          && declaration.property().startsWith("--")) {
        values.put(declaration.property(), declaration.value());
      } else if (item instanceof CssItem.Rule rule
          && (!rule.prelude().startsWith("@") || isForPrint(rule))) {
        collect(rule.items());
      }
    }
  }

  /** Replaces each {@code var()} in a value. */
  public String resolve(String value) {
    String result = value;
    for (int depth = 0; depth < 4 && result.contains("var("); depth++) {
      result = VARIABLE.matcher(result).replaceAll(this::replacement);
    }
    return result;
  }

  private String replacement(MatchResult call) {
    String fallback = requireNonNullElse(call.group(2), "inherit");
    return Matcher.quoteReplacement(
        values.getOrDefault(call.group(1).toLowerCase(Locale.ROOT), fallback));
  }

  /** These variables, and over them those that some declarations give. */
  public CssVariables with(List<CssItem> items) {
    if (items.stream()
        .noneMatch(
            item -> item instanceof CssItem.Declaration own && own.property().startsWith("--"))) {
      return this;
    }
    CssVariables inner = new CssVariables();
    inner.values.putAll(values);
    inner.collect(items);
    return inner;
  }

  /** Replaces each {@code var()} in a rule and in those inside it. */
  public CssItem.Rule resolve(CssItem.Rule rule) {
    List<CssItem> items = new ArrayList<>();
    for (CssItem item : rule.items()) {
      if (item instanceof CssItem.Declaration declaration) {
        items.add(new CssItem.Declaration(declaration.property(), resolve(declaration.value())));
      } else {
        items.add(resolve((CssItem.Rule) item));
      }
    }
    return new CssItem.Rule(rule.prelude(), items);
  }
}
