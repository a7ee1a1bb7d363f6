package org.oddpress.outputs.internal.print.opentype;

/** The box around an outline, in the font's units; y goes up. */
public record Ink(int left, int bottom, int right, int top) {
  public static final Ink NONE = new Ink(0, 0, 0, 0);

  static Ink at(FontTable table, int at) {
    return new Ink(table.s16(at), table.s16(at + 2), table.s16(at + 4), table.s16(at + 6));
  }

  public boolean isEmpty() {
    return left >= right;
  }

  public int centre() {
    return (left + right) / 2;
  }

  public Ink moved(int x, int y) {
    return new Ink(left + x, bottom + y, right + x, top + y);
  }

  public Ink with(Ink other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Ink(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }
}
