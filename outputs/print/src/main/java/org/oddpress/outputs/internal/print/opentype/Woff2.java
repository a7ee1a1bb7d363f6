package org.oddpress.outputs.internal.print.opentype;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.brotli.dec.BrotliInputStream;
import org.oddpress.engine.internal.limits.Limits;

/** Unpacks WOFF 2: its tables are one Brotli stream, in which three of them may be rearranged. */
final class Woff2 {
  /** The tables that the format knows by number. */
  private static final List<String> NUMBERED =
      List.of(
          ("cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF"
               + " ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,PCLT,VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG"
               + " ,sbix,acnt,avar,bdat,bloc,bsln,cvar,fdsc,feat,fmtx,fvar,gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill")
              .split(","));

  private record Entry(String tag, int length, boolean isRearranged) {}

  private Woff2() {}

  static Map<String, byte[]> unpack(FontTable file) throws IOException {
    Cursor directory = new Cursor(file, 48);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < file.u16(12); i++) {
      entries.add(entry(directory));
    }
    Cursor data;
    try (InputStream in =
        new BrotliInputStream(new ByteArrayInputStream(directory.bytes(file.s32(20))))) {
      data = new Cursor(new FontTable(Limits.read(in)), 0);
    }
    Map<String, byte[]> tables = new HashMap<>();
    entries.forEach(entry -> tables.put(entry.tag(), data.bytes(entry.length())));
    List<String> rearranged = entries.stream().filter(Entry::isRearranged).map(Entry::tag).toList();
    if (rearranged.contains("glyf")) {
      Woff2Glyphs glyphs = new Woff2Glyphs(table(tables, "glyf"));
      glyphs.restore(tables);
      if (rearranged.contains("hmtx")) {
        tables.put(
            "hmtx",
            metrics(table(tables, "hmtx"), table(tables, "hhea").u16(34), glyphs.leftEdges));
      }
    }
    return tables;
  }

  private static FontTable table(Map<String, byte[]> tables, String tag) {
    return new FontTable(tables.getOrDefault(tag, new byte[0]));
  }

  private static Entry entry(Cursor directory) {
    int flags = directory.u8();
    int number = flags & 0x3F;
    String tag =
        number < NUMBERED.size() ? NUMBERED.get(number) : new FontTable(directory.bytes(4)).tag(0);
    int asItWas = tag.equals("glyf") || tag.equals("loca") ? 3 : 0;
    boolean isRearranged = flags >> 6 != asItWas;
    int length = directory.base128();
    return new Entry(tag, isRearranged ? directory.base128() : length, isRearranged);
  }

  /** Puts back the side bearings that were left out because they equal the glyphs' left edges. */
  private static byte[] metrics(FontTable packed, int advances, int[] leftEdges) {
    Cursor bearings = new Cursor(packed, 1 + 2 * advances);
    TableWriter metrics = new TableWriter();
    for (int glyph = 0; glyph < leftEdges.length; glyph++) {
      if (glyph < advances) {
        metrics.u16(packed.u16(1 + 2 * glyph));
      }
      boolean isLeftOut = (packed.u8(0) & (glyph < advances ? 1 : 2)) != 0;
      metrics.u16(isLeftOut ? leftEdges[glyph] : bearings.u16());
    }
    return metrics.toByteArray();
  }

  /** Reads the format's numbers one after the other. */
  static final class Cursor {
    private final FontTable table;
    private int at;

    Cursor(FontTable table, int at) {
      this.table = table;
      this.at = at;
    }

    int u8() {
      return table.u8(at++);
    }

    int u16() {
      return (u8() << 8) | u8();
    }

    byte[] bytes(int length) {
      at += length;
      return table.copy(at - length, length);
    }

    /** A number in bytes of seven bits. */
    int base128() {
      int value = 0;
      int next;
      do {
        next = u8();
        value = (value << 7) | (next & 0x7F);
      } while (next >= 0x80);
      return value;
    }

    /** A number in one to three bytes. */
    int count() {
      int first = u8();
      return switch (first) {
        case 253 -> u16();
        case 254 -> u8() + 2 * 253;
        case 255 -> u8() + 253;
        default -> first;
      };
    }
  }
}
