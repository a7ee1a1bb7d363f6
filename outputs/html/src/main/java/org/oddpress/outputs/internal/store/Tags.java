package org.oddpress.outputs.internal.store;

/** The first byte of each stored value, which says what follows. */
final class Tags {
  static final byte FALSE = 0;
  static final byte TRUE = 1;
  static final byte INT = 2;
  static final byte LONG = 3;
  static final byte STRING = 4;

  /** A string, a class or a {@link Shared} record that has come before, by its number. */
  static final byte KNOWN = 5;

  static final byte LIST = 6;
  static final byte SET = 7;
  static final byte MAP = 8;
  static final byte CLASS = 9;
  static final byte ENUM = 10;
  static final byte RECORD = 11;
  static final byte BLOB = 12;

  private Tags() {}
}
