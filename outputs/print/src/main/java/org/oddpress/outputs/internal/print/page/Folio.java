package org.oddpress.outputs.internal.print.page;

/** The number that a page bears, which is not its place in the file if there is front matter. */
public record Folio(Numerals numerals, int value) {
  public String text() {
    return numerals.write(value);
  }

  public Folio next() {
    return new Folio(numerals, value + 1);
  }
}
