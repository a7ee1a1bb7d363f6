package org.oddpress.outputs.internal.print.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.oddpress.engine.internal.css.CssItem;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.style.CalculatedStyle;

/** Numbers the values of the {@link Carried} properties of one book. */
public final class CarriedValues {
  /** The first number, which is above what any carrier has by itself. */
  private static final int FIRST = 100;

  /** The carriers that hold a string or an address. The others hold a number or a length. */
  private static final Set<CSSName> AS_TEXT =
      Set.of(
          CSSName.FS_PDF_FONT_ENCODING,
          CSSName.FS_FONT_METRIC_SRC,
          CSSName.BACKGROUND_IMAGE,
          CSSName.SRC);

  private final List<String> values = new ArrayList<>();

  /** The declaration that carries a value. */
  CssItem.Declaration carry(Carried property, String value) {
    if (!values.contains(value)) {
      values.add(value);
    }
    int number = FIRST + values.indexOf(value);
    if (AS_TEXT.contains(property.carrier)) {
      String text = "'data:" + number + "'";
      return new CssItem.Declaration(
          property.carrier.toString(),
          property.carrier == CSSName.FS_PDF_FONT_ENCODING ? text : "url(" + text + ")");
    }
    boolean isLength = property.carrier != CSSName.Z_INDEX && property.carrier != CSSName.TAB_SIZE;
    return new CssItem.Declaration(
        property.carrier.toString(), isLength ? number + "px" : String.valueOf(number));
  }

  /** The value that a style gives a property itself; empty if it gives none. */
  public String own(CalculatedStyle style, Carried property) {
    int number;
    if (AS_TEXT.contains(property.carrier)) {
      String text = style.asString(property.carrier);
      number = text.startsWith("data:") ? Integer.parseInt(text.substring("data:".length())) : 0;
    } else {
      number =
          style.valueByName(property.carrier).isIdent()
              ? 0
              : Math.round(style.asFloat(property.carrier));
    }
    String value =
        number >= FIRST && number < FIRST + values.size() ? values.get(number - FIRST) : "";
    return value.equals("inherit") || value.equals("unset") ? "" : value;
  }

  /** The value that a style gives a property, or inherits. */
  public String inherited(CalculatedStyle style, Carried property) {
    for (CalculatedStyle at = style; at.getParent() != null; at = at.getParent()) {
      String value = own(at, property);
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }
}
