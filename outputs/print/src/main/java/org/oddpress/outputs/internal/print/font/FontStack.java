package org.oddpress.outputs.internal.print.font;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.layout.Layout;
import org.oddpress.outputs.internal.print.opentype.Ink;

/** A CSS font with its features: the faces to try for each character. Threads may share it. */
public final class FontStack {
  /** The letters around a part of a word that can change how it is joined. */
  private static final int CONTEXT = 3;

  private static final char FRACTION_SLASH = '\u2044';

  private final Font first;
  private final Function<String, Optional<Face>> fallback;
  private final Features features;
  private final String language;
  private final String languageTag;
  private final FontGaps gaps;
  private final Map<String, Optional<Font>> byCluster = new ConcurrentHashMap<>();
  private final Map<String, Glyphs> shaped = new ConcurrentHashMap<>();
  private final Map<String, Layout.Plan> plansOfFirst = new ConcurrentHashMap<>();
  private final Map<List<Object>, Boolean> changed = new ConcurrentHashMap<>();

  /** The fonts that have been found for the letters of the alphabets. */
  private final @Nullable Font[] byLetter = new Font[0x2100];

  FontStack(
      Font first,
      Function<String, Optional<Face>> fallback,
      Features features,
      String language,
      FontGaps gaps) {
    this.first = first;
    this.fallback = fallback;
    this.features = features;
    this.language = language;
    // A font may have no small capitals for a language's own forms. Turkish cannot do without its
    // form of i.
    boolean keepsForms =
        !features.imitatesSmallCapitals() || Letters.capitals("i", language).equals("İ");
    this.languageTag = keepsForms ? Letters.languageTag(language) : "";
    this.gaps = gaps;
  }

  public Features features() {
    return features;
  }

  /** The font for a letter and its marks, which must share one if the marks are to sit right. */
  public Font fontFor(String text, int start, int end) {
    char c = text.charAt(start);
    boolean isListed = end - start == 1 && c < byLetter.length;
    Font font = isListed ? byLetter[c] : null;
    if (font == null) {
      font =
          find(text.substring(start, end))
              .or(() -> find(Character.toString(text.codePointAt(start))))
              .orElseGet(this::forMissing);
      if (isListed) {
        byLetter[c] = font;
      }
    }
    return font;
  }

  private Font forMissing() {
    return find("\u25A1").orElse(first);
  }

  /** Whether one face has the letter and all its marks. */
  public boolean hasWhole(String cluster) {
    return find(cluster).isPresent();
  }

  private Optional<Font> find(String cluster) {
    return byCluster.computeIfAbsent(cluster, unused -> search(Letters.visible(cluster)));
  }

  private Optional<Font> search(String visible) {
    if (visible.isEmpty()) {
      return Optional.of(first);
    }
    List<String> making = features.makingSmallCapital(visible.codePointAt(0));
    String bare = making.isEmpty() ? visible : Letters.forSmallCapitals(visible);
    Optional<Font> found = withAll(bare);
    if (found.isEmpty() && visible.codePointCount(0, visible.length()) == 1) {
      gaps.missing(visible.codePointAt(0));
    }
    if (making.isEmpty()
        || found.isEmpty()
        || (making.stream().anyMatch(tag -> changes(found.get(), tag, bare))
            && !losesItsDot(found.get(), bare))) {
      return found;
    }
    return withAll(Letters.capitals(bare, language)).map(Font::forSmallCapitals).or(() -> found);
  }

  /** In Turkish, i and ı are two letters, for which a font may have one small capital. */
  private boolean losesItsDot(Font font, String letter) {
    return letter.equals("i")
        && Letters.capitals(letter, language).equals("İ")
        && inkOf(font, "i").top() <= inkOf(font, "ı").top();
  }

  private Ink inkOf(Font font, String letter) {
    return shape(font, features, letter, false, UnaryOperator.identity())
        .clusters()
        .get(0)
        .shape()
        .parts()
        .stream()
        .map(part -> font.face().outlines().ink(part.glyph()).moved(part.x(), part.y()))
        .reduce(Ink.NONE, Ink::with);
  }

  private Optional<Font> withAll(String characters) {
    if (characters.codePoints().allMatch(first.face()::has)) {
      return Optional.of(first);
    }
    int c = characters.codePointAt(0);
    boolean standsAmongLatin =
        c < 0x590 || (c >= 0x1D00 && c < 0x2E80) || (c >= 0xA640 && c < 0xA800);
    return fallback
        .apply(characters)
        .map(Font::new)
        .map(font -> standsAmongLatin ? font.matching(first.face()) : font);
  }

  /**
   * Whether the first face has a glyph of a feature for each character of a text but its spaces.
   */
  public boolean hasFeatureForAll(String tag, String text) {
    return !text.isBlank()
        && text.codePoints()
            .allMatch(
                c ->
                    c == ' '
                        || (first.face().glyph(c) != 0
                            && changes(first, tag, Character.toString(c))));
  }

  private boolean changes(Font font, String tag, String letter) {
    return changed.computeIfAbsent(
        List.of(font, tag, letter),
        unused -> {
          Features with = Features.USUAL.with(1, tag);
          return firstGlyph(font, with, letter) != firstGlyph(font, Features.USUAL, letter);
        });
  }

  private int firstGlyph(Font font, Features with, String letter) {
    List<Glyphs.Cluster> clusters =
        shape(font, with, letter, false, UnaryOperator.identity()).clusters();
    return clusters.isEmpty() ? 0 : clusters.get(0).shape().parts().get(0).glyph();
  }

  /** The glyphs for a part of a text, which may depend on the letters around it. */
  public Glyphs shape(Font font, String text, int start, int end, boolean rightToLeft) {
    int from =
        start > 0 && Letters.joins(text.charAt(start - 1)) ? Math.max(0, start - CONTEXT) : start;
    int to =
        end < text.length() && Letters.joins(text.charAt(end))
            ? Math.min(text.length(), end + CONTEXT)
            : end;
    if (from < start || to > end) {
      return shapeAnew(font, text.substring(from, to), start - from, end - from, rightToLeft);
    }
    String part = text.substring(start, end);
    String key = rightToLeft ? "\u200F" + part : part;
    Glyphs glyphs = shaped.get(key);
    if (glyphs == null || (glyphs.font() != font && !glyphs.font().equals(font))) {
      glyphs = shapeAnew(font, part, 0, part.length(), rightToLeft);
      shaped.put(key, glyphs);
    }
    return glyphs;
  }

  private Glyphs shapeAnew(Font font, String context, int start, int end, boolean rightToLeft) {
    String text = context.substring(start, end);
    int complex = firstComplex(text);
    if (complex >= 0 && Letters.visible(text).codePoints().allMatch(font.face()::has)) {
      Optional<Glyphs> glyphs =
          font.face().platform.shape(font, features, context, start, end, rightToLeft);
      if (glyphs.isPresent()) {
        gaps.withoutFeatures(complex, features);
        return glyphs.get();
      }
      gaps.unshaped(complex);
    }
    Features own = text.indexOf(FRACTION_SLASH) < 0 ? features : features.with(1, "frac");
    return shape(font, own, text, rightToLeft, letter -> shown(font, letter));
  }

  private static int firstComplex(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Letters.isComplex(text.codePointAt(at))) {
        return text.codePointAt(at);
      }
    }
    return -1;
  }

  private Glyphs shape(
      Font font, Features with, String text, boolean rightToLeft, UnaryOperator<String> shown) {
    String script = Letters.scriptTag(text);
    try {
      Layout.Plan plan =
          font == first && with == features
              ? plansOfFirst.computeIfAbsent(
                  script, unused -> font.face().plan(script, languageTag, with.values()))
              : font.face().plan(script, languageTag, with.values());
      return new Shaper(font, text, rightToLeft).shape(plan, shown);
    } catch (IndexOutOfBoundsException | UncheckedIOException damaged) {
      gaps.damaged(font.face().file);
      return new Shaper(font, text, rightToLeft).shape(font.face().withoutFeatures(), shown);
    }
  }

  private String shown(Font font, String letter) {
    if (features.makingSmallCapital(letter.codePointAt(0)).isEmpty()) {
      return letter;
    }
    String bare = Letters.forSmallCapitals(letter);
    return font.asCapitals() ? Letters.capitals(bare, language) : bare;
  }
}
