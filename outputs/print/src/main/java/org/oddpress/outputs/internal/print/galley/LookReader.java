package org.oddpress.outputs.internal.print.galley;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.oddpress.outputs.internal.print.galley.FlyingSaucer.DOTS_PER_POINT;

import java.awt.Color;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.font.FontStack;
import org.oddpress.outputs.internal.print.font.Fonts;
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

  private final LayoutContext context;
  private final Fonts fonts;
  private final Map<Key, Look> known = new HashMap<>();

  private record Key(CalculatedStyle style, String link, String language) {}

  LookReader(LayoutContext context, Fonts fonts) {
    this.context = context;
    this.fonts = fonts;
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

  Look of(CalculatedStyle style, @Nullable Element element) {
    return known.computeIfAbsent(
        new Key(style, inherited(element, "href"), inherited(element, "lang")), this::read);
  }

  private Look read(Key key) {
    CalculatedStyle style = key.style();
    FontSpecification font = style.getFont(context);
    Set<Look.Stroke> strokes = EnumSet.noneOf(Look.Stroke.class);
    Color background = null;
    float rise = 0;
    // Decorations, backgrounds and raising are not inherited, but apply to all that is inside.
    boolean inLine = true;
    for (CalculatedStyle at = style; at.getParent() != null; at = at.getParent()) {
      List<?> decorations = requireNonNullElse(at.getTextDecorations(), List.of());
      inLine &= at.isInline();
      BorderPropertySet border = inLine ? at.getBorder(context) : BorderPropertySet.EMPTY_BORDER;
      if (decorations.contains(IdentValue.UNDERLINE) || border.bottom() > 0) {
        strokes.add(Look.Stroke.UNDER);
      }
      if (decorations.contains(IdentValue.OVERLINE) || border.top() > 0) {
        strokes.add(Look.Stroke.OVER);
      }
      if (decorations.contains(IdentValue.LINE_THROUGH)) {
        strokes.add(Look.Stroke.THROUGH);
      }
      if (inLine) {
        background = background != null ? background : color(at.getBackgroundColor());
        rise += rise(at);
      }
    }
    FontStack stack =
        fonts.stack(
            List.of(font.families),
            BOLD.contains(font.fontWeight),
            font.fontStyle != IdentValue.NORMAL,
            key.language());

    return new Look(
        stack,
        Math.max(1, font.size / DOTS_PER_POINT),
        style.getLineHeight(context) / DOTS_PER_POINT,
        rise,
        requireNonNullElse(color(style.getColor()), Color.BLACK),
        background,
        length(style, CSSName.LETTER_SPACING, 0),
        style.isIdent(CSSName.FONT_VARIANT, IdentValue.SMALL_CAPS),
        strokes,
        key.link(),
        key.language(),
        style.getWhitespace() != IdentValue.NOWRAP);
  }

  private float rise(CalculatedStyle style) {
    float around = requireNonNull(style.getParent()).getFont(context).size / DOTS_PER_POINT;
    if (style.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.SUPER)) {
      return around * 0.35f;
    }
    return style.isIdent(CSSName.VERTICAL_ALIGN, IdentValue.SUB)
        ? around * -0.2f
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
