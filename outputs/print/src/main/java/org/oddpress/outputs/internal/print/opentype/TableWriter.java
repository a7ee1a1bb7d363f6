package org.oddpress.outputs.internal.print.opentype;

import java.io.ByteArrayOutputStream;

/** Collects the numbers of a table, the high byte first. */
final class TableWriter extends ByteArrayOutputStream {
  void u16(int... values) {
    for (int value : values) {
      write(value >> 8);
      write(value);
    }
  }

  void s32(int value) {
    u16(value >> 16, value);
  }

  void padToFour() {
    while (size() % 4 != 0) {
      write(0);
    }
  }

  static void replaceU16(byte[] table, int at, int value) {
    table[at] = (byte) (value >> 8);
    table[at + 1] = (byte) value;
  }
}
