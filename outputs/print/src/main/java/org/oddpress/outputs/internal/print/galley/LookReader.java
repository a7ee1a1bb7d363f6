package org.oddpress.outputs.internal.print.galley;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.oddpress.outputs.internal.print.galley.FlyingSaucer.DOTS_PER_POINT;

import java.awt.Color;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.css.Carried;
import org.oddpress.outputs.internal.print.css.CarriedValues;
import org.oddpress.outputs.internal.print.css.FontVariants;
import org.oddpress.outputs.internal.print.font.Features;
import org.oddpress.outputs.internal.print.font.FontStack;
import org.oddpress.outputs.internal.print.font.Fonts;
import org.oddpress.outputs.internal.print.font.Letters;
import org.oddpress.outputs.internal.print.line.Look;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.parser.FSColor;
import org.xhtmlrenderer.css.parser.FSRGBColor;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.css.style.derived.BorderPropertySet;
import org.xhtmlrenderer.css.value.FontSpecification;
import org.xhtmlrenderer.layout.LayoutContext;

/** Reads the look of text from Flying Saucer's styles. */
final class LookReader {
  private static final Set<IdentValue> BOLD =
      Set.of(
          IdentValue.BOLD,
          IdentValue.BOLDER,
          IdentValue.FONT_WEIGHT_600,
          IdentValue.FONT_WEIGHT_700,
          IdentValue.FONT_WEIGHT_800,
          IdentValue.FONT_WEIGHT_900);

  // As shares of the size of the text around: how far scripts are raised and lowered, how large
  // they are if the font has none of its own, and up to what size text counts as a script.
  private static final float SUPER = 0.35f;
  private static final float SUB = -0.2f;
  private static final float SCRIPT = 0.7f;
  private static final float LARGEST_SCRIPT = 0.85f;

  private final LayoutContext context;
  private final Fonts fonts;
  private final CarriedValues carried;
  private final Map<Key, Look> known = new HashMap<>();
  private final IdentityHashMap<Look, Optional<Script>> scripts = new IdentityHashMap<>();

  private record Key(CalculatedStyle style, String link, String language) {}

  /** Raised or lowered text: in a feature's glyphs, or scaled where the font lacks some of them. */
  private record Script(String feature, Look designed, Look scaled) {}

  LookReader(LayoutContext context, Fonts fonts, CarriedValues carried) {
    this.context = context;
    this.fonts = fonts;
    this.carried = carried;
  }

  /** An attribute of the element, or of the nearest one above it that has it. */
  static String inherited(@Nullable Element element, String name) {
    for (org.w3c.dom.Node at = element; at instanceof Element above; at = at.getParentNode()) {
      if (above.hasAttribute(name)) {
        return above.getAttribute(name);
      }
    }
    return "";
  }

  /** Applies {@code text-transform}. */
  static String transformed(String text, CalculatedStyle style, String language) {
    return switch (style.getIdent(CSSName.TEXT_TRANSFORM).toString()) {
      case "uppercase" -> Letters.capitals(text, language);
      case "lowercase" -> Letters.smallLetters(text, language);
      case "capitalize" -> Letters.capitalized(text, language);
      default -> text;
    };
  }

  Look of(CalculatedStyle style, @Nullable Element element) {
    return known.computeIfAbsent(
        new Key(style, inherited(element, "href"), inherited(element, "lang")), this::read);
  }

  /** The look for some words, which as superiors or inferiors depends on what glyphs there are. */
  Look forText(String text, CalculatedStyle style, Look look) {
    Script script = scripts.computeIfAbsent(look, unused -> script(style, look)).orElse(null);
    if (script == null) {
      return look;
    }
    if (text.matches("\\*+") && script.feature().equals("sups")) {
      // An asterisk is small and raised as it is.
      return look.asScript(look.fonts(), script.designed().size(), script.designed().rise());
    }
    return look.strokes().isEmpty() && look.fonts().hasFeatureForAll(script.feature(), text)
        ? script.designed()
        : script.scaled();
  }

  private Optional<Script> script(CalculatedStyle style, Look look) {
    String position = carried.inherited(style, Carried.POSITION);
    if (position.equals("super") || position.equals("sub")) {
      boolean isUp = position.equals("super");
      Look scaled =
          look.asScript(
              look.fonts(), look.size() * SCRIPT, look.rise() + look.size() * (isUp ? SUPER : SUB));
      return Optional.of(script(style, isUp, look, look.size(), look.rise(), scaled));
    }
    for (CalculatedStyle at = style; at.getParent() != null && at.isInline(); at = at.getParent()) {
      boolean isUp = at.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.SUPER);
      if (isUp || at.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.SUB)) {
        float around = size(at.getParent());
        boolean isScript = look.size() <= around * LARGEST_SCRIPT && look.size() >= around / 2;
        return isScript
            ? Optional.of(script(style, isUp, look, around, look.rise() - rise(at), look))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Script script(
      CalculatedStyle style, boolean isUp, Look look, float size, float rise, Look scaled) {
    String feature = isUp ? "sups" : "subs";
    Features features = Features.USUAL.with(1, feature).with(0, "liga", "clig");
    return new Script(
        feature, look.asScript(stack(style, look.language(), features), size, rise), scaled);
  }

  private Look read(Key key) {
    CalculatedStyle style = key.style();
    Set<Look.Stroke> strokes = new LinkedHashSet<>();
    Color background = null;
    float rise = 0;
    // Decorations, backgrounds and raising are not inherited, but apply to all that is inside.
    boolean inLine = true;
    for (CalculatedStyle at = style; at.getParent() != null; at = at.getParent()) {
      inLine &= at.isInline();
      addStrokes(at, inLine ? at.getBorder(context) : BorderPropertySet.EMPTY_BORDER, strokes);
      if (inLine) {
        background = background != null ? background : color(at.getBackgroundColor());
        rise += rise(at);
      }
    }
    float letterSpacing = length(style, CSSName.LETTER_SPACING, 0);
    return new Look(
        stack(style, key.language(), features(style, letterSpacing != 0)),
        size(style),
        style.getLineHeight(context) / DOTS_PER_POINT,
        rise,
        requireNonNullElse(color(style.getColor()), Color.BLACK),
        background,
        letterSpacing,
        length(style, CSSName.WORD_SPACING, 0),
        strokes,
        key.link(),
        key.language(),
        wrapping(style),
        !carried.inherited(style, Carried.HANGING).equals("none"));
  }

  int columnCount(CalculatedStyle style) {
    String count = carried.own(style, Carried.COLUMN_COUNT);
    return count.length() == 1 ? Integer.parseInt(count) : 1;
  }

  boolean spansColumns(CalculatedStyle style) {
    return carried.own(style, Carried.COLUMN_SPAN).equals("all");
  }

  /** In points. */
  float columnGap(CalculatedStyle style) {
    String gap = carried.own(style, Carried.COLUMN_GAP);
    String number = gap.replaceAll("[a-z]", "");
    float unit =
        switch (gap.substring(number.length())) {
          case "pt" -> 1;
          case "px" -> 0.75f;
          case "mm" -> 72 / 25.4f;
          case "cm" -> 720 / 25.4f;
          default -> size(style);
        };
    return number.isEmpty() ? size(style) : Float.parseFloat(number) * unit;
  }

  private float size(CalculatedStyle style) {
    return Math.max(1, style.getFont(context).size / DOTS_PER_POINT);
  }

  private FontStack stack(CalculatedStyle style, String language, Features features) {
    FontSpecification font = style.getFont(context);
    return fonts.stack(
        List.of(font.families),
        BOLD.contains(font.fontWeight),
        font.fontStyle != IdentValue.NORMAL,
        language,
        features);
  }

  private Features features(CalculatedStyle style, boolean isSpaced) {
    Features usual = isSpaced ? Features.USUAL.with(0, "liga", "clig", "calt") : Features.USUAL;
    if (style.isIdent(CSSName.TEXT_TRANSFORM, IdentValue.UPPERCASE)) {
      usual = usual.with(1, "case", "cpsp");
    }
    return FontVariants.addTo(usual, property -> carried.inherited(style, property));
  }

  private static Look.Wrapping wrapping(CalculatedStyle style) {
    if (style.getWhitespace() == IdentValue.NOWRAP) {
      return Look.Wrapping.NEVER;
    }
    return style.isIdent(CSSName.HYPHENS, IdentValue.AUTO)
        ? Look.Wrapping.HYPHENATED
        : Look.Wrapping.BETWEEN_WORDS;
  }

  private void addStrokes(
      CalculatedStyle style, BorderPropertySet border, Set<Look.Stroke> strokes) {
    for (Object decoration : requireNonNullElse(style.getTextDecorations(), List.of())) {
      float height = decoration == IdentValue.UNDERLINE ? Look.Stroke.UNDER : Look.Stroke.THROUGH;
      strokes.add(
          new Look.Stroke(
              decoration == IdentValue.OVERLINE ? Look.Stroke.OVER : height,
              Look.Stroke.Style.named(carried.own(style, Carried.DECORATION_STYLE))));
    }
    if (border.bottom() > 0) {
      float height =
          border.left() + border.right() > 0 ? Look.Stroke.BELOW_DESCENDERS : Look.Stroke.UNDER;
      strokes.add(
          new Look.Stroke(height, Look.Stroke.Style.named(String.valueOf(border.bottomStyle()))));
    }
    if (border.top() > 0) {
      strokes.add(
          new Look.Stroke(
              Look.Stroke.OVER, Look.Stroke.Style.named(String.valueOf(border.topStyle()))));
    }
  }

  private float rise(CalculatedStyle style) {
    float around = size(requireNonNull(style.getParent()));
    if (style.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.SUPER)) {
      return around * SUPER;
    }
    return style.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.SUB)
        ? around * SUB
        : length(style, CSSName.VERTICAL_ALIGN, around);
  }

  /** A length in points, or 0 if the property is a keyword. */
  float length(CalculatedStyle style, CSSName property, float whole) {
    return style.isLength(property)
        ? style.getFloatPropertyProportionalTo(property, whole * DOTS_PER_POINT, context)
            / DOTS_PER_POINT
        : 0;
  }

  /** The colour as it comes out on white paper; null if it is transparent. */
  static @Nullable Color color(@Nullable FSColor color) {
    if (!(color instanceof FSRGBColor rgb)
        || rgb == FSRGBColor.TRANSPARENT
        || rgb.getAlpha() == 0) {
      return null;
    }
    IntUnaryOperator onWhite = part -> Math.round(255 - (255 - part) * rgb.getAlpha());
    return new Color(
        onWhite.applyAsInt(rgb.getRed()),
        onWhite.applyAsInt(rgb.getGreen()),
        onWhite.applyAsInt(rgb.getBlue()));
  }
}
