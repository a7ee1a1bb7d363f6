package org.oddpress.outputs.internal.print.opentype;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The names that a font gives itself. */
public record FontNames(FontTable table) {
  /** The family of at most four faces that programs offer in their menus. */
  public static final int FAMILY = 1;

  public static final int FULL_NAME = 4;
  public static final int POSTSCRIPT_NAME = 6;

  /** The wider family, with all its weights, widths and optical sizes. */
  public static final int WIDER_FAMILY = 16;

  private static final int MACINTOSH = 1;
  private static final int AMERICAN_ENGLISH = 0x409;

  /** One kind of name in all its languages, English first. */
  public List<String> all(int kind) {
    List<String> names = new ArrayList<>();
    for (int i = 0, at = 6; i < table.u16(2); i++, at += 12) {
      if (table.u16(at + 6) == kind) {
        byte[] bytes = table.copy(table.u16(4) + table.u16(at + 10), table.u16(at + 8));
        Charset charset =
            table.u16(at) == MACINTOSH ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE;
        names.add(
            table.u16(at + 4) == AMERICAN_ENGLISH ? 0 : names.size(), new String(bytes, charset));
      }
    }
    return names;
  }

  /** Empty if the font has no such name. */
  public String first(int kind) {
    return all(kind).stream().findFirst().orElse("");
  }
}
