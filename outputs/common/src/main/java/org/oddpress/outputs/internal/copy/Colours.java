package org.oddpress.outputs.internal.copy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.text.Spaces;

/** The colours of CSS as six hexadecimal digits. */
final class Colours {
  static final String BLACK = "000000";

  /** The names that a style can be given. */
  private static final Map<String, String> PLAIN =
      table(
          "black 000000 grey 808080 red FF0000 blue 0000FF green 008000 yellow FFFF00"
              + " orange FFA500 purple 800080 white FFFFFF");

  private static final Map<String, String> OTHERS =
      table(
          "gray 808080 silver C0C0C0 dimgray 696969 dimgrey 696969 darkgray A9A9A9 darkgrey A9A9A9"
              + " lightgray D3D3D3 lightgrey D3D3D3 slategray 708090 maroon 800000 darkred 8B0000"
              + " brown A52A2A firebrick B22222 crimson DC143C tomato FF6347 sienna A0522D"
              + " saddlebrown 8B4513 chocolate D2691E darkorange FF8C00 gold FFD700"
              + " goldenrod DAA520 olive 808000 lime 00FF00 darkgreen 006400 forestgreen 228B22"
              + " seagreen 2E8B57 teal 008080 aqua 00FFFF cyan 00FFFF navy 000080 darkblue 00008B"
              + " royalblue 4169E1 steelblue 4682B4 indigo 4B0082 violet EE82EE fuchsia FF00FF"
              + " magenta FF00FF pink FFC0CB");

  private static final Pattern RGB =
      Pattern.compile("rgba?\\(\\s*(\\d{1,3})[ ,]+(\\d{1,3})[ ,]+(\\d{1,3})\\b.*");

  /** Parts of a colour that are all lighter than this cannot be read on white. */
  private static final int PALEST = 0xE0;

  /** The parts of a grey differ by less than this. */
  private static final int LEAST_HUE = 0x20;

  private Colours() {}

  private static Map<String, String> table(String pairs) {
    List<String> words = Spaces.tokens(pairs);
    Map<String, String> table = new LinkedHashMap<>();
    for (int i = 0; i < words.size(); i += 2) {
      table.put(words.get(i), words.get(i + 1));
    }
    return table;
  }

  /** Empty for a colour that is not known, or that needs a background to be seen. */
  static String of(String css) {
    String colour = read(css);
    return colour.isEmpty() || Arrays.stream(parts(colour)).allMatch(part -> part > PALEST)
        ? ""
        : colour;
  }

  private static String read(String css) {
    if (css.matches("#(\\p{XDigit}{6}|\\p{XDigit}{8})")) {
      return css.substring(1, 7).toUpperCase(Locale.ROOT);
    }
    if (css.matches("#\\p{XDigit}{3,4}")) {
      return css.substring(1, 4).replaceAll("\\p{XDigit}", "$0$0").toUpperCase(Locale.ROOT);
    }
    Matcher rgb = RGB.matcher(css);
    if (!rgb.matches()) {
      return PLAIN.getOrDefault(css, OTHERS.getOrDefault(css, ""));
    }
    StringBuilder digits = new StringBuilder();
    for (int part = 1; part <= 3; part++) {
      digits.append("%02X".formatted(Math.min(255, Integer.parseInt(rgb.group(part)))));
    }
    return digits.toString();
  }

  /** The nearest of a few plain names. */
  static String nameOf(String colour) {
    IntSummaryStatistics parts = Arrays.stream(parts(colour)).summaryStatistics();
    if (parts.getMax() - parts.getMin() < LEAST_HUE) {
      return colour.equals(BLACK) ? "black" : "grey";
    }
    return PLAIN.entrySet().stream()
        .filter(named -> !Set.of("black", "grey", "white").contains(named.getKey()))
        .min(Comparator.comparingInt(named -> distance(named.getValue(), colour)))
        .orElseThrow()
        .getKey();
  }

  /** Compares the hues: each colour is first made as bright as it can be. */
  private static int distance(String first, String second) {
    int[] one = parts(first);
    int[] other = parts(second);
    int brightest = Arrays.stream(one).max().orElse(1);
    int otherBrightest = Arrays.stream(other).max().orElse(1);
    int sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += Math.abs(one[i] * 255 / brightest - other[i] * 255 / otherBrightest);
    }
    return sum;
  }

  private static int[] parts(String colour) {
    int all = Integer.parseInt(colour, 16);
    return new int[] {all >> 16, (all >> 8) & 0xFF, all & 0xFF};
  }
}
