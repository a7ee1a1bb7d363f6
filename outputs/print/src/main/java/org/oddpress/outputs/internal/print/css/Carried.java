package org.oddpress.outputs.internal.print.css;

import java.util.Arrays;
import java.util.Optional;
import org.oddpress.engine.internal.text.Spaces;
import org.xhtmlrenderer.css.constants.CSSName;

/**
 * The properties that Flying Saucer does not know, and cannot be taught. Each goes through its
 * cascade as a number, in a property that print has no use for: see {@link CarriedValues}.
 */
public enum Carried {
  CAPS("font-variant-caps", CSSName.TOP),
  NUMERIC("font-variant-numeric", CSSName.RIGHT),
  LIGATURES("font-variant-ligatures", CSSName.BOTTOM),
  POSITION("font-variant-position", CSSName.LEFT),
  ALTERNATES("font-variant-alternates", CSSName.FS_PAGE_WIDTH),
  EAST_ASIAN("font-variant-east-asian", CSSName.FS_PAGE_HEIGHT),
  KERNING("font-kerning", CSSName.FS_FIT_IMAGES_TO_WIDTH),
  FEATURES("font-feature-settings", CSSName.Z_INDEX),
  HANGING("hanging-punctuation", CSSName.TAB_SIZE),
  DECORATION_STYLE("text-decoration-style", CSSName.FS_PDF_FONT_ENCODING),
  COLUMN_COUNT("column-count", CSSName.FS_FONT_METRIC_SRC),
  COLUMN_GAP("column-gap", CSSName.BACKGROUND_IMAGE),
  COLUMN_SPAN("column-span", CSSName.SRC);

  final String property;

  @SuppressWarnings("ImmutableEnumChecker") // Flying Saucer's names never change.
  final CSSName carrier;

  Carried(String property, CSSName carrier) {
    this.property = property;
    this.carrier = carrier;
  }

  static Optional<Carried> named(String property) {
    return Arrays.stream(values()).filter(carried -> carried.property.equals(property)).findFirst();
  }

  /** Whether print can follow a value, which is in small letters but for its strings. */
  boolean allows(String value) {
    return value.matches("normal|initial|inherit|unset")
        || switch (this) {
          case COLUMN_COUNT -> value.matches("auto|[1-9]");
          case COLUMN_GAP -> value.matches("0|\\d*\\.?\\d+(pt|px|mm|cm|em|rem)");
          case COLUMN_SPAN -> value.matches("none|all");
          case KERNING -> value.matches("auto|none");
          case FEATURES -> FontVariants.areSettings(value);
          case HANGING -> value.matches("none|((first|last|allow-end|force-end) ?)+");
          case DECORATION_STYLE -> value.matches("solid|double|dotted|dashed|wavy");
          default -> Spaces.tokens(value).stream().allMatch(word -> FontVariants.isOf(this, word));
        };
  }
}
