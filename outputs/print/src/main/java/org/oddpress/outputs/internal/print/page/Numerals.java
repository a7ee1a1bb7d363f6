package org.oddpress.outputs.internal.print.page;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.layout.CounterFunction;

/** The ways to write a page's number, which both CSS and PDF know. */
public enum Numerals {
  DECIMAL("D"),
  LOWER_ROMAN("r"),
  UPPER_ROMAN("R"),
  LOWER_ALPHA("a"),
  UPPER_ALPHA("A");

  public final String pdfName;

  Numerals(String pdfName) {
    this.pdfName = pdfName;
  }

  /** By the name of a counter style; decimal if there is none. */
  static Optional<Numerals> named(String style) {
    String name = style.isEmpty() ? "decimal" : style.replace("latin", "alpha");
    return Arrays.stream(values()).filter(numerals -> numerals.cssName().equals(name)).findFirst();
  }

  private String cssName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String write(int number) {
    return CounterFunction.createCounterText(IdentValue.getByIdentString(cssName()), number);
  }
}
