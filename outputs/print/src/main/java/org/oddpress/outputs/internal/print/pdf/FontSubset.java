package org.oddpress.outputs.internal.print.pdf;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.outputs.internal.print.font.Face;
import org.oddpress.outputs.internal.print.opentype.Ink;
import org.oddpress.outputs.internal.print.opentype.Outlines;

/**
 * What one PDF uses of a face. Each cluster becomes one glyph that stands for its characters, so
 * that any reader copies a ligature, a small capital or a conjunct as it was typed.
 */
final class FontSubset {
  /** A font has at most 65,535 glyphs, and some are needed as parts of others. */
  private static final int FULL = 30_000;

  private static final int LONGEST_MEANING = 128;
  private static final int MEANINGS_IN_A_BLOCK = 100;

  // The flags of a font descriptor.
  private static final int SYMBOLIC = 4;
  private static final int ITALIC = 64;

  final String resourceName;
  private final Face face;
  private final List<Glyph> glyphs = new ArrayList<>();

  private final Map<String, Integer> codes = new HashMap<>();

  private record Glyph(Outlines.Compound shape, String characters) {}

  FontSubset(Face face, String resourceName) {
    this.face = face;
    this.resourceName = resourceName;
  }

  boolean isFull() {
    return codes.size() > FULL;
  }

  /** Code 0 is the font's sign for a missing glyph, which is never shown. */
  int code(Outlines.Compound shape, String characters) {
    StringBuilder key =
        new StringBuilder().append((char) shape.parts().size()).append((char) shape.advance());
    for (Outlines.Part part : shape.parts()) {
      key.append((char) part.glyph()).append((char) part.x()).append((char) part.y());
    }
    Integer known = codes.putIfAbsent(key.append(characters).toString(), glyphs.size() + 1);
    if (known != null) {
      return known;
    }
    glyphs.add(new Glyph(shape, characters));
    return glyphs.size();
  }

  /** The width that the PDF gives a cluster's glyph, in thousandths of the size. */
  int width(Outlines.Compound shape) {
    return Math.round(face.thousandths(shape.advance()));
  }

  int write(PdfObjects pdf) throws IOException {
    List<Outlines.Compound> shapes = new ArrayList<>(List.of(new Outlines.Compound(List.of(), 0)));
    glyphs.forEach(glyph -> shapes.add(glyph.shape()));
    String widths =
        shapes.stream().map(shape -> String.valueOf(width(shape))).collect(joining(" "));
    for (int glyph = 1;
        face.forbidsSubsets() && glyph < Math.min(FULL, face.metrics().glyphs());
        glyph++) {
      shapes.add(
          new Outlines.Compound(
              List.of(new Outlines.Part(glyph, 0, 0)), face.metrics().advance(glyph)));
    }
    String name = prefix(shapes) + "+" + face.name();
    String kind =
        face.outlines().isTrueType() ? "/CIDFontType2/CIDToGIDMap/Identity" : "/CIDFontType0";
    int descendant =
        pdf.add(
            "<</Type/Font/Subtype"
                + kind
                + "/BaseFont/"
                + name
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement"
                + " 0>>/FontDescriptor "
                + Syntax.ref(descriptor(pdf, name, shapes))
                + "/W[0["
                + widths
                + "]]>>");
    return pdf.add(
        "<</Type/Font/Subtype/Type0/BaseFont/"
            + name
            + "/Encoding/Identity-H/DescendantFonts["
            + Syntax.ref(descendant)
            + "]/ToUnicode "
            + Syntax.ref(pdf.addDeflated("", meanings()))
            + ">>");
  }

  /** Six capitals that tell this subset from others of the same font. */
  private static String prefix(List<Outlines.Compound> shapes) {
    long hash = 0;
    for (Outlines.Compound shape : shapes) {
      for (Outlines.Part part : shape.parts()) {
        hash = (hash * 31 + part.glyph()) % Integer.MAX_VALUE;
      }
    }
    StringBuilder prefix = new StringBuilder();
    for (int i = 0; i < 6; i++, hash /= 26) {
      prefix.append((char) ('A' + hash % 26));
    }
    return prefix.toString();
  }

  private int descriptor(PdfObjects pdf, String name, List<Outlines.Compound> shapes)
      throws IOException {
    byte[] program;
    try {
      program = face.outlines().subset(name, shapes);
    } catch (IndexOutOfBoundsException | UncheckedIOException e) {
      throw new InputException(
          Position.NOWHERE,
          "the font '" + face.name() + "' is damaged; replace its file, or choose another font");
    }
    String file =
        face.outlines().isTrueType()
            ? "/FontFile2 " + Syntax.ref(pdf.addDeflated("/Length1 " + program.length, program))
            : "/FontFile3 " + Syntax.ref(pdf.addDeflated("/Subtype/CIDFontType0C", program));
    Ink box = face.metrics().box();
    return pdf.add(
        "<</Type/FontDescriptor/FontName/"
            + name
            + "/Flags "
            + (face.isItalic() ? SYMBOLIC | ITALIC : SYMBOLIC)
            + "/FontBBox["
            + measures(box.left(), box.bottom(), box.right(), box.top())
            + "]/ItalicAngle "
            + (face.isItalic() ? -12 : 0)
            + "/Ascent "
            + measures(face.metrics().ascent())
            + "/Descent "
            + measures(face.metrics().descent())
            + "/CapHeight "
            + Syntax.numbers(face.height('H') > 0 ? face.height('H') : 700)
            + "/StemV 80"
            + file
            + ">>");
  }

  private String measures(int... units) {
    return Syntax.numbers(Arrays.stream(units).mapToDouble(face::thousandths).toArray());
  }

  /** The table that gives each code its characters. */
  private byte[] meanings() {
    StringBuilder table =
        new StringBuilder(
            """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <0000> <FFFF> endcodespacerange
            """);

    for (int start = 0; start < glyphs.size(); start += MEANINGS_IN_A_BLOCK) {
      int end = Math.min(glyphs.size(), start + MEANINGS_IN_A_BLOCK);
      table.append(end - start).append(" beginbfchar\n");
      for (int i = start; i < end; i++) {
        String characters = glyphs.get(i).characters();
        String meaning =
            characters.isEmpty()
                ? " "
                : characters.substring(0, Math.min(LONGEST_MEANING, characters.length()));
        table
            .append('<')
            .append(Syntax.code(i + 1))
            .append("> <")
            .append(Syntax.utf16(meaning))
            .append(">\n");
      }
      table.append("endbfchar\n");
    }
    return Syntax.bytes(
        table.append("endcmap CMapName currentdict /CMap defineresource pop end end\n"));
  }
}
