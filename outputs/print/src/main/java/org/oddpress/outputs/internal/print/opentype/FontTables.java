package org.oddpress.outputs.internal.print.opentype;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;
import org.oddpress.engine.internal.limits.Limits;

/**
 * The tables of one font in a file: TrueType, OpenType, a collection of them, or WOFF. A table is
 * read when it is asked for, because a system has hundreds of fonts and few are needed.
 */
public final class FontTables {
  private static final int DIRECTORY = 12;
  private static final int ENTRY = 16;

  private final Source source;
  private final Map<String, Extent> extents = new TreeMap<>();

  /** Opens a file anew for each reading. */
  public interface Source {
    InputStream open() throws IOException;
  }

  private record Extent(int offset, int length) {}

  private FontTables(Source source, int start) throws IOException {
    this.source = source;
    int count = read(source, start + 4, 2).u16(0);
    FontTable directory = read(source, start + DIRECTORY, ENTRY * count);
    for (int at = 0; at < directory.length(); at += ENTRY) {
      extents.put(directory.tag(at), new Extent(directory.s32(at + 8), directory.s32(at + 12)));
    }
  }

  /** The fonts in a file. */
  public static List<FontTables> in(Source source) throws IOException {
    FontTable header = read(source, 0, DIRECTORY);
    if (header.tag(0).startsWith("wOF")) {
      FontTable packed;
      try (InputStream in = source.open()) {
        packed = new FontTable(Limits.read(in));
      }
      byte[] plain = join(header.tag(0).equals("wOF2") ? Woff2.unpack(packed) : unpackWoff(packed));
      return in(() -> new ByteArrayInputStream(plain));
    }
    if (!header.tag(0).equals("ttcf")) {
      return List.of(new FontTables(source, 0));
    }
    List<FontTables> fonts = new ArrayList<>();
    for (int i = 0; i < header.s32(8); i++) {
      fonts.add(new FontTables(source, read(source, DIRECTORY + 4 * i, 4).s32(0)));
    }
    return fonts;
  }

  private static Map<String, byte[]> unpackWoff(FontTable file) throws IOException {
    Map<String, byte[]> tables = new HashMap<>();
    for (int i = 0, at = 44; i < file.u16(12); i++, at += 20) {
      byte[] data = file.copy(file.s32(at + 4), file.s32(at + 8));
      if (data.length < file.s32(at + 12)) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(data))) {
          data = Limits.read(in);
        }
      }
      tables.put(file.tag(at), data);
    }
    return tables;
  }

  public boolean has(String tag) {
    return extents.containsKey(tag);
  }

  /** A table of the font; no bytes if it has none with this tag. */
  public FontTable table(String tag) throws IOException {
    Extent extent = extents.get(tag);
    return extent == null ? FontTable.EMPTY : read(source, extent.offset(), extent.length());
  }

  /** This font alone, as an ordinary file. */
  public byte[] asFile() throws IOException {
    Map<String, byte[]> tables = new HashMap<>();
    for (String tag : extents.keySet()) {
      tables.put(tag, table(tag).copy());
    }
    return join(tables);
  }

  private static FontTable read(Source source, int offset, int length) throws IOException {
    try (InputStream in = source.open()) {
      in.skipNBytes(offset);
      if (length < 0 || length > in.available()) {
        throw new EOFException("a table reaches past the end of the font");
      }
      byte[] bytes = new byte[length];
      in.readNBytes(bytes, 0, length);
      return new FontTable(bytes);
    }
  }

  /** Makes a file of tables. */
  static byte[] join(Map<String, byte[]> tables) {
    int power = Integer.highestOneBit(tables.size());
    TableWriter file = new TableWriter();
    file.s32(tables.containsKey("CFF ") ? 0x4F54544F : 0x10000);
    file.u16(
        tables.size(),
        ENTRY * power,
        Integer.numberOfTrailingZeros(power),
        ENTRY * (tables.size() - power));
    TableWriter body = new TableWriter();
    for (Map.Entry<String, byte[]> table : new TreeMap<>(tables).entrySet()) {
      file.writeBytes(table.getKey().getBytes(StandardCharsets.ISO_8859_1));
      file.s32(checksum(table.getValue()));
      file.s32(DIRECTORY + ENTRY * tables.size() + body.size());
      file.s32(table.getValue().length);
      body.writeBytes(table.getValue());
      body.padToFour();
    }
    file.writeBytes(body.toByteArray());
    return file.toByteArray();
  }

  private static int checksum(byte[] table) {
    int sum = 0;
    for (int i = 0; i < table.length; i++) {
      sum += (table[i] & 0xFF) << (24 - 8 * (i % 4));
    }
    return sum;
  }
}
