package org.oddpress.outputs.internal.print.font;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a font file says of itself: its family, its style and its characters. A system has hundreds
 * of fonts, and this reads three small tables of each where a font library would read it whole.
 */
final class FontFile {
  final Path path;

  /** Its place in a collection, or -1. */
  final int index;

  final Set<String> families = new HashSet<>();
  final boolean bold;
  final boolean italic;

  /** How far it is from a plain regular or bold: light, condensed and so on. */
  final int oddness;

  private final ByteBuffer data;
  private final Map<String, Integer> tables = new HashMap<>();
  private int cmap;

  private FontFile(Path path, int index, ByteBuffer data, int start) {
    this.path = path;
    this.index = index;
    this.data = data;
    for (int i = 0; i < u16(start + 4); i++) {
      tables.put(
          string(start + 12 + 16 * i, 4, StandardCharsets.ISO_8859_1),
          data.getInt(start + 20 + 16 * i));
    }
    int names = table("name");
    for (int i = 0, at = names + 6; i < u16(names + 2); i++, at += 12) {
      if (u16(at + 6) == 1 || u16(at + 6) == 16) {
        families.add(
            key(
                string(
                    names + u16(names + 4) + u16(at + 10),
                    u16(at + 8),
                    u16(at) == 1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE)));
      }
    }
    int style = u16(table("head") + 44);
    bold = (style & 1) != 0;
    italic = (style & 2) != 0;
    Integer os2 = tables.get("OS/2");
    oddness =
        os2 == null
            ? 0
            : Math.abs(u16(os2 + 4) - (bold ? 700 : 400)) / 100 + Math.abs(u16(os2 + 6) - 5);
    int maps = table("cmap");
    for (int i = 0, at = maps + 4; i < u16(maps + 2); i++, at += 8) {
      int map = maps + data.getInt(at + 4);
      boolean unicode = u16(at) == 0 || (u16(at) == 3 && u16(at + 2) != 0);
      if (unicode && (u16(map) == 12 || (u16(map) == 4 && cmap == 0))) {
        cmap = map;
      }
    }
  }

  /** The fonts in a file that can be embedded; none if it is not a font. */
  static List<FontFile> in(Path path) {
    try (FileChannel channel = FileChannel.open(path)) {
      ByteBuffer data = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      boolean collection = data.getInt(0) == 0x74746366;
      List<FontFile> fonts = new ArrayList<>();
      for (int i = 0; i < (collection ? data.getInt(8) : 1); i++) {
        fonts.add(
            new FontFile(
                path, collection ? i : -1, data, collection ? data.getInt(12 + 4 * i) : 0));
      }
      fonts.removeIf(
          font ->
              font.cmap == 0
                  || !(font.tables.containsKey("glyf") || font.tables.containsKey("CFF ")));
      return fonts;
    } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
      return List.of();
    }
  }

  /** The fonts in some folders and all below them. */
  static List<FontFile> under(List<Path> folders) {
    List<FontFile> fonts = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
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
    try {
      if (u16(cmap) == 12) {
        for (int i = 0, at = cmap + 16;
            i < data.getInt(cmap + 12) && data.getInt(at) <= character;
            i++, at += 12) {
          if (character <= data.getInt(at + 4)) {
            return true;
          }
        }
        return false;
      }
      int size = u16(cmap + 6);
      for (int at = cmap + 14; at < cmap + 14 + size; at += 2) {
        if (character <= u16(at)) {
          return character >= u16(at + size + 2);
        }
      }
      return false;
    } catch (IndexOutOfBoundsException e) {
      return false;
    }
  }

  private int table(String tag) {
    return tables.getOrDefault(tag, -100);
  }

  private int u16(int at) {
    return data.getChar(at);
  }

  private String string(int at, int length, Charset charset) {
    byte[] bytes = new byte[length];
    data.get(at, bytes);
    return new String(bytes, charset);
  }
}
