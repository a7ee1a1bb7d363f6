package org.oddpress.outputs.internal.print.font;

import com.lowagie.text.DocumentException;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.html.Resources;

/** One font, opened when it is first asked for a character. Shared between renderings. */
public final class Face {
  private static final Map<String, Face> OPENED = new ConcurrentHashMap<>();

  /** The size at which glyphs are measured: the PDF's own unit for them. */
  static final float EM = 1000;

  private final String name;
  private final @Nullable FontFile file;
  private final Supplier<byte[]> bytes;
  private volatile boolean opened;
  private Optional<BaseFont> pdf = Optional.empty();
  private boolean shapingTried;
  private Optional<Font> shaping = Optional.empty();

  private Face(String name, @Nullable FontFile file, Supplier<byte[]> bytes) {
    this.name = name;
    this.file = file;
    this.bytes = bytes;
  }

  static Face bundled(String resource) {
    return OPENED.computeIfAbsent(
        resource, unused -> new Face(resource, null, () -> Resources.bytes(resource)));
  }

  static Face of(FontFile file) {
    String name = file.path + (file.index < 0 ? "" : "," + file.index);
    return OPENED.computeIfAbsent(name, unused -> new Face(name, file, () -> new byte[0]));
  }

  static Face of(String name, byte[] bytes) {
    return new Face(name, null, () -> bytes);
  }

  boolean has(int character) {
    return (file == null || file.has(character))
        && open().filter(font -> font.charExists(character)).isPresent();
  }

  /** Whether the font can be read, and its licence lets it be embedded. */
  boolean isUsable() {
    return open().isPresent();
  }

  public BaseFont pdf() {
    return open().orElseThrow();
  }

  private Optional<BaseFont> open() {
    if (!opened) {
      load();
    }
    return pdf;
  }

  private synchronized void load() {
    try {
      if (!opened) {
        byte[] data = file == null ? bytes.get() : null;
        pdf =
            Optional.of(
                BaseFont.createFont(
                    name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, data, null));
      }
    } catch (IOException | DocumentException | IndexOutOfBoundsException e) {
      pdf = Optional.empty();
    }
    opened = true;
  }

  /** One of the glyphs that shaping has chosen. */
  public GlyphVector glyph(int code) {
    return shaping().orElseThrow().createGlyphVector(exact(), new int[] {code});
  }

  /** Measures glyphs without rounding to pixels. */
  static FontRenderContext exact() {
    return new FontRenderContext(null, false, true);
  }

  /** The font as the JDK's HarfBuzz shapes it; none on a Java without font support. */
  synchronized Optional<Font> shaping() {
    if (!shapingTried) {
      shapingTried = true;
      try {
        Font font =
            file == null
                ? Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes.get()))
                : Font.createFonts(file.path.toFile())[Math.max(0, file.index)];
        shaping = Optional.of(font.deriveFont(EM));
      } catch (IOException
          | FontFormatException
          | RuntimeException
          | LinkageError
          | InternalError e) {
        shaping = Optional.empty();
      }
    }
    return shaping;
  }
}
