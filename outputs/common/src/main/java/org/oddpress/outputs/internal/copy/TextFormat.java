package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How letters differ from those around them.
 *
 * @param size in hundredths of theirs
 * @param colour six hexadecimal digits; empty for theirs
 */
public record TextFormat(Set<Feature> features, int size, String colour) {
  public static final int SAME_SIZE = 100;
  public static final TextFormat PLAIN = of();

  private static final int SMALLEST = 60;
  private static final int LARGEST = 250;

  /** Each feature that only takes another away, and that other. */
  private static final Map<Feature, Feature> UNDONE =
      Map.of(
          Feature.UPRIGHT, Feature.ITALIC,
          Feature.REGULAR, Feature.BOLD,
          Feature.LOWER_CASE, Feature.SMALL_CAPS);

  /** Their order is that of the words in a style's name. */
  public enum Feature {
    SANS,
    MONOSPACE,
    BOLD,
    REGULAR,
    ITALIC,
    UPRIGHT,
    SMALL_CAPS,
    LOWER_CASE,
    CAPITALS,
    SPACED,
    UNDERLINED,
    DOUBLY_UNDERLINED,
    DOTTED,
    OVERLINED,
    STRUCK,
    SUPERSCRIPT,
    SUBSCRIPT;

    /** Whether it draws a line or shifts the words, which no style of a paragraph does. */
    public boolean isDecoration() {
      return compareTo(UNDERLINED) >= 0;
    }

    /** Whether it only takes another feature away. */
    public boolean isUndoing() {
      return UNDONE.containsKey(this);
    }
  }

  public TextFormat {
    features = Collections.unmodifiableSet(copy(features));
    size = Math.max(SMALLEST, Math.min(LARGEST, size));
  }

  public static TextFormat of(Feature... features) {
    return new TextFormat(Set.of(features), SAME_SIZE, "");
  }

  private static Set<Feature> copy(Set<Feature> features) {
    Set<Feature> copy = EnumSet.noneOf(Feature.class);
    copy.addAll(features);
    return copy;
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public boolean isPlain() {
    return features.isEmpty() && size == SAME_SIZE && colour.isEmpty();
  }

  /** The same size and colour, with those of the features that pass a test. */
  public TextFormat keeping(Predicate<Feature> test) {
    Set<Feature> kept = copy(features);
    kept.removeIf(test.negate());
    return new TextFormat(kept, size, colour);
  }

  /** What holds for words in this format that stand among those of another. */
  public TextFormat within(TextFormat outer) {
    if (isPlain()) {
      return outer;
    }
    Set<Feature> all = copy(outer.features);
    UNDONE.forEach(
        (undoing, undone) -> {
          if (has(undoing) || has(undone)) {
            all.remove(undoing);
            all.remove(undone);
          }
        });
    if (has(Feature.SUPERSCRIPT) || has(Feature.SUBSCRIPT)) {
      all.remove(Feature.SUPERSCRIPT);
      all.remove(Feature.SUBSCRIPT);
    }
    all.addAll(features);
    return new TextFormat(
        all, size * outer.size / SAME_SIZE, colour.isEmpty() ? outer.colour : colour);
  }

  /** What this format changes among words of another. */
  public TextFormat changesIn(TextFormat outer) {
    if (isPlain()) {
      return this;
    }
    TextFormat changes =
        keeping(
            feature -> {
              Feature undone = UNDONE.get(feature);
              return undone == null ? !outer.has(feature) : outer.has(undone);
            });
    String outerColour = outer.colour.isEmpty() ? Colours.BLACK : outer.colour;
    return new TextFormat(changes.features, size, colour.equals(outerColour) ? "" : colour);
  }

  /** Its own name, such as "Bold Italic". */
  public String description() {
    List<String> words = new ArrayList<>();
    if (size != SAME_SIZE) {
      words.add(size < SAME_SIZE ? "small" : "large");
    }
    if (!colour.isEmpty()) {
      words.add(Colours.nameOf(colour));
    }
    features.forEach(feature -> words.add(feature.name().toLowerCase(Locale.ROOT)));
    return StyleNames.joined(words);
  }
}
