package org.oddpress.outputs.internal.print.pdf;

import com.lowagie.text.pdf.ByteBuffer;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTextArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.oddpress.outputs.internal.print.font.Glyphs;

/** Remembers how each run of glyphs is spelled in one PDF, since a book repeats its words. */
final class TextCodes {
  private final Map<Float, IdentityHashMap<Glyphs.Plain, byte[]>> bySpacing = new HashMap<>();

  /** The run as a part of a TJ operator's array. The page's font must be the run's. */
  byte[] of(Glyphs.Plain plain, float spacing, PdfContentByte page) {
    return bySpacing
        .computeIfAbsent(spacing, unused -> new IdentityHashMap<>())
        .computeIfAbsent(plain, unused -> encode(plain, spacing, page));
  }

  /**
   * Shows the run and takes it back, so that OpenPDF encodes it and adds it to the font's subset.
   */
  private static byte[] encode(Glyphs.Plain plain, float spacing, PdfContentByte page) {
    ByteBuffer content = page.getInternalBuffer();
    int start = content.size();
    page.showText(kerned(plain, spacing));
    byte[] code =
        Arrays.copyOfRange(
            content.getBuffer(), start + "[".length(), content.size() - "]TJ\n".length());
    content.setSize(start);
    return code;
  }

  private static PdfTextArray kerned(Glyphs.Plain plain, float spacing) {
    PdfTextArray text = new PdfTextArray();
    String characters = plain.characters();
    int shown = 0;
    for (int i = 0; i < characters.length(); ) {
      int c = characters.codePointAt(i);
      i += Character.charCount(c);
      int kerning =
          i < characters.length() ? plain.face().pdf().getKerning(c, characters.codePointAt(i)) : 0;
      float gap = spacing + kerning;
      if (gap != 0 || i == characters.length()) {
        text.add(characters.substring(shown, i));
        text.add(-gap);
        shown = i;
      }
    }
    return text;
  }
}
