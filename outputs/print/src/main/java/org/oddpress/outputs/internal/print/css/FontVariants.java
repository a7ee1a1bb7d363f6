package org.oddpress.outputs.internal.print.css;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.print.font.Features;

/**
 * The OpenType features that CSS's {@code font-variant} and {@code font-feature-settings} ask for.
 */
public final class FontVariants {
  private static final Pattern SETTING =
      Pattern.compile("[\"'](\\p{ASCII}{4})[\"']\\s*(on|off|\\d{1,3})?");

  /** A keyword's property, and the features that it turns on, or off. */
  private record Keyword(Carried property, boolean on, List<String> tags) {}

  private static final Map<String, Keyword> KEYWORDS = new HashMap<>();

  static {
    add(
        Carried.CAPS,
        "small-caps smcp",
        "all-small-caps smcp c2sc",
        "petite-caps smcp",
        "all-petite-caps smcp c2sc",
        "unicase unic",
        "titling-caps titl");
    add(
        Carried.NUMERIC,
        "lining-nums lnum",
        "oldstyle-nums onum",
        "proportional-nums pnum",
        "tabular-nums tnum",
        "diagonal-fractions frac",
        "stacked-fractions afrc",
        "ordinal ordn",
        "slashed-zero zero");
    add(
        Carried.LIGATURES,
        "common-ligatures liga clig",
        "discretionary-ligatures dlig",
        "historical-ligatures hlig",
        "contextual calt",
        "no-common-ligatures liga clig",
        "no-discretionary-ligatures dlig",
        "no-historical-ligatures hlig",
        "no-contextual calt",
        "none liga clig dlig hlig calt");
    add(Carried.POSITION, "super", "sub");
    add(Carried.ALTERNATES, "historical-forms hist");
    add(
        Carried.EAST_ASIAN,
        "jis78 jp78",
        "jis83 jp83",
        "jis90 jp90",
        "jis04 jp04",
        "simplified smpl",
        "traditional trad",
        "full-width fwid",
        "proportional-width pwid",
        "ruby ruby");
  }

  /** The properties for which {@code font-variant} is short. */
  static final List<Carried> PROPERTIES =
      List.of(
          Carried.CAPS,
          Carried.NUMERIC,
          Carried.LIGATURES,
          Carried.POSITION,
          Carried.ALTERNATES,
          Carried.EAST_ASIAN);

  private FontVariants() {}

  private static void add(Carried property, String... lines) {
    for (String line : lines) {
      List<String> words = Spaces.tokens(line);
      boolean on = !line.startsWith("no");
      KEYWORDS.put(words.get(0), new Keyword(property, on, words.subList(1, words.size())));
    }
  }

  static boolean isOf(Carried property, String word) {
    Keyword keyword = KEYWORDS.get(word);
    return keyword != null && keyword.property() == property;
  }

  static boolean areSettings(String value) {
    return CssParser.split(value).stream().allMatch(setting -> SETTING.matcher(setting).matches());
  }

  /**
   * Adds the features that a text's properties ask for.
   *
   * @param values gives a property's value; empty if it has none
   */
  public static Features addTo(Features usual, Function<Carried, String> values) {
    Features features =
        new Features(usual.values(), values.apply(Carried.CAPS).matches(".*(small|petite)-caps"));
    for (Carried property : PROPERTIES) {
      for (String word : Spaces.tokens(values.apply(property))) {
        Keyword keyword = KEYWORDS.get(word);
        if (keyword != null) {
          features = features.with(keyword.on() ? 1 : 0, keyword.tags().toArray(String[]::new));
        }
      }
    }
    if (values.apply(Carried.KERNING).equals("none")) {
      features = features.with(0, "kern");
    }
    for (MatchResult setting : SETTING.matcher(values.apply(Carried.FEATURES)).results().toList()) {
      String value =
          requireNonNullElse(setting.group(2), "on").replace("on", "1").replace("off", "0");
      features = features.with(Integer.parseInt(value), setting.group(1));
    }
    return features;
  }
}
