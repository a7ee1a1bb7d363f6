package org.oddpress.outputs.internal.print.font;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.opentype.CharacterMap;
import org.oddpress.outputs.internal.print.opentype.FontNames;
import org.oddpress.outputs.internal.print.opentype.FontTable;
import org.oddpress.outputs.internal.print.opentype.FontTables;

/** What a font says of itself: its family, its style and its characters. */
final class FontFile {
  /** Words in the names of designs that are not meant for running text. */
  private static final Pattern SPECIAL_DESIGN =
      Pattern.compile(
          "(?i)display|caption|subhead|poster|banner|titling|headline|initials|keyboard|outline|shadow|slanted|caps|(?-i:SC\\b)");

  /** The size in points for which a design is made, where its name says so. */
  private static final Pattern DESIGN_SIZE = Pattern.compile("(?<!\\d)\\d{1,2}(?!\\d)");

  private static final int TEXT_SIZE = 11;

  // The bits in which a font states its licence.
  private static final int USE = 0x0E;
  private static final int RESTRICTED = 0x02;
  private static final int ONLY_WHOLE = 0x100;
  private static final int ONLY_BITMAPS = 0x200;

  final FontTables tables;
  final CharacterMap characters;
  final String fullName;
  final String postScriptName;

  /** The keys of all its families' names. */
  final Set<String> families = new TreeSet<>();

  /** The key of its narrowest family's name. */
  final String family;

  final boolean bold;
  final boolean italic;

  /**
   * How far it is from a plain regular or bold for text: light, condensed, for titles and so on.
   */
  final int irregularity;

  private final int licence;
  private boolean opened;
  private @Nullable Face face;

  private FontFile(FontTables tables) throws IOException {
    this.tables = tables;
    characters = new CharacterMap(tables.table("cmap"));
    FontNames names = new FontNames(tables.table("name"));
    fullName = names.first(FontNames.FULL_NAME);
    postScriptName = names.first(FontNames.POSTSCRIPT_NAME);
    family = key(names.first(FontNames.FAMILY));
    names.all(FontNames.FAMILY).forEach(name -> families.add(key(name)));
    names.all(FontNames.WIDER_FAMILY).forEach(name -> families.add(key(name)));
    int style = tables.table("head").u16(44);
    FontTable os2 = tables.table("OS/2");
    boolean hasOs2 = os2.length() > 0;
    bold = (style & 1) != 0 || (hasOs2 && os2.u16(4) >= 600);
    italic = (style & 2) != 0;
    licence = hasOs2 ? os2.u16(8) : 0;
    int byShape =
        hasOs2 ? Math.abs(os2.u16(4) - (bold ? 700 : 400)) / 50 + 2 * Math.abs(os2.u16(6) - 5) : 0;
    irregularity = byShape + distanceFromText(fullName + " " + postScriptName);
  }

  private static int distanceFromText(String names) {
    Matcher size = DESIGN_SIZE.matcher(names);
    int bySize =
        size.find() ? Math.min(6, Math.abs(Integer.parseInt(size.group()) - TEXT_SIZE)) : 0;
    return SPECIAL_DESIGN.matcher(names).find() ? bySize + 10 : bySize;
  }

  /** The fonts in a file that have outlines; none if it is not a font. */
  static List<FontFile> in(FontTables.Source source) {
    try {
      List<FontFile> fonts = new ArrayList<>();
      for (FontTables tables : FontTables.in(source)) {
        if (tables.has("glyf") || tables.has("CFF ")) {
          fonts.add(new FontFile(tables));
        }
      }
      fonts.removeIf(font -> font.characters.isEmpty());
      return fonts;
    } catch (IOException | RuntimeException damaged) {
      return List.of();
    }
  }

  static List<FontFile> in(byte[] bytes) {
    return in(() -> new ByteArrayInputStream(bytes));
  }

  /** A family's name as it is compared. */
  static String key(String family) {
    return family.toLowerCase(Locale.ROOT).replaceAll("[\\s\"'_-]", "");
  }

  boolean has(int character) {
    return characters.glyph(character) != 0;
  }

  boolean forbidsEmbedding() {
    return (licence & USE) == RESTRICTED || (licence & ONLY_BITMAPS) != 0;
  }

  boolean forbidsSubsets() {
    return (licence & ONLY_WHOLE) != 0;
  }

  /** Reads the rest of the font, the first time. Nothing if that is damaged. */
  synchronized Optional<Face> open() {
    if (!opened) {
      opened = true;
      try {
        face = new Face(this);
      } catch (IOException | RuntimeException damaged) {
        face = null;
      }
    }
    return Optional.ofNullable(face);
  }
}
