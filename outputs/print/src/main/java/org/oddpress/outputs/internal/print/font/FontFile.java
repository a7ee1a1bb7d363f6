package org.oddpress.outputs.internal.print.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.internal.files.FileGate;

/**
 * What a font file says of itself: its family, its style and its characters. A system has hundreds
 * of fonts, and this reads four small tables of each where a font library would read it whole.
 */
final class FontFile {
  final Path path;

  /** Its place in a collection, or -1. */
  final int index;

  final Set<String> families = new HashSet<>();
  final boolean bold;
  final boolean italic;

  /** How far it is from a plain regular or bold: light, condensed and so on. */
  final int irregularity;

  private final BitSet characters = new BitSet();

  /** The entry of each table in the file's directory, by the table's tag. */
  private final Map<String, ByteBuffer> tables = new HashMap<>();

  private FontFile(Path path, int index, int start) throws IOException {
    this.path = path;
    this.index = index;
    ByteBuffer directory = read(path, start + 12, 16 * read(path, start + 4, 2).getChar(0));
    for (int at = 0; at < directory.limit(); at += 16) {
      tables.put(ISO_8859_1.decode(directory.slice(at, 4)).toString(), directory.slice(at, 16));
    }
    readFamilies(table("name"));
    readCharacters(table("cmap"));
    int style = table("head").getChar(44);
    bold = (style & 1) != 0;
    italic = (style & 2) != 0;
    ByteBuffer os2 = table("OS/2");
    int weight = bold ? 700 : 400;
    irregularity =
        os2.hasRemaining()
            ? Math.abs(os2.getChar(4) - weight) / 100 + Math.abs(os2.getChar(6) - 5)
            : 0;
  }

  private void readFamilies(ByteBuffer names) {
    for (int i = 0, at = 6; i < names.getChar(2); i++, at += 12) {
      if (names.getChar(at + 6) == 1 || names.getChar(at + 6) == 16) {
        int offset = names.getChar(4) + names.getChar(at + 10);
        Charset charset = names.getChar(at) == 1 ? ISO_8859_1 : UTF_16BE;
        families.add(key(charset.decode(names.slice(offset, names.getChar(at + 8))).toString()));
      }
    }
  }

  /** Reads the ranges of a Unicode map: one of format 12 if there is any, else one of format 4. */
  private void readCharacters(ByteBuffer cmap) {
    int map = 0;
    for (int i = 0, at = 4; i < cmap.getChar(2); i++, at += 8) {
      int format = cmap.getChar(cmap.getInt(at + 4));
      boolean unicode =
          cmap.getChar(at) == 0 || (cmap.getChar(at) == 3 && cmap.getChar(at + 2) != 0);
      if (unicode && (format == 12 || (format == 4 && map == 0))) {
        map = cmap.getInt(at + 4);
      }
    }
    if (cmap.getChar(map) == 12) {
      for (int i = 0, at = map + 16; i < cmap.getInt(map + 12); i++, at += 12) {
        characters.set(
            cmap.getInt(at), Math.min(cmap.getInt(at + 4), Character.MAX_CODE_POINT) + 1);
      }
    } else if (map > 0) {
      int size = cmap.getChar(map + 6);
      for (int at = map + 14; at < map + 14 + size; at += 2) {
        characters.set(cmap.getChar(at + size + 2), cmap.getChar(at) + 1);
      }
    }
  }

  /** The fonts in a file that can be embedded; none if it is not a font. */
  static List<FontFile> in(Path path) {
    try {
      List<FontFile> fonts = new ArrayList<>();
      ByteBuffer header = read(path, 0, 12);
      if (ISO_8859_1.decode(header.slice(0, 4)).toString().equals("ttcf")) {
        for (int i = 0; i < header.getInt(8); i++) {
          fonts.add(new FontFile(path, i, read(path, 12 + 4 * i, 4).getInt(0)));
        }
      } else {
        fonts.add(new FontFile(path, -1, 0));
      }
      fonts.removeIf(font -> font.characters.isEmpty() || !font.hasOutlines());
      return fonts;
    } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
      return List.of();
    }
  }

  /** The fonts in some folders, down to a depth. */
  static List<FontFile> under(List<Path> folders, int depth) {
    List<FontFile> fonts = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
        files
            .filter(file -> file.toString().matches("(?i).*\\.(ttf|otf|ttc)"))
            .sorted()
            .forEach(file -> fonts.addAll(in(file)));
      } catch (IOException | UncheckedIOException e) {
        // Most of the places where a system may keep fonts do not exist on any one system.
      }
    }
    return fonts;
  }

  /** A family's name as it is compared. */
  static String key(String family) {
    return family.toLowerCase(Locale.ROOT).replaceAll("[\\s\"'_-]", "");
  }

  boolean has(int character) {
    return characters.get(character);
  }

  private boolean hasOutlines() {
    return tables.containsKey("glyf") || tables.containsKey("CFF ");
  }

  /** A table of the font; no bytes if it has none with this tag. */
  private ByteBuffer table(String tag) throws IOException {
    ByteBuffer entry = tables.get(tag);
    return entry == null ? ByteBuffer.allocate(0) : read(path, entry.getInt(8), entry.getInt(12));
  }

  private static ByteBuffer read(Path path, int offset, int length) throws IOException {
    try (InputStream in = FileGate.openTrusted(path)) {
      in.skipNBytes(offset);
      return ByteBuffer.wrap(in.readNBytes(length));
    }
  }
}
