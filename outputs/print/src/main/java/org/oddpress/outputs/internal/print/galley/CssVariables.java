package org.oddpress.outputs.internal.print.galley;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.css.CssItem;

/** Custom properties, which Flying Saucer does not know. The last value given holds everywhere. */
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
}
