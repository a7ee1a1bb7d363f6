package org.oddpress.outputs.internal.print.font;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.outputs.internal.print.layout.Layout;
import org.oddpress.outputs.internal.print.opentype.Metrics;
import org.oddpress.outputs.internal.print.opentype.Outlines;

/** One font that has been opened. Renderings and threads share it. */
public final class Face {
  final FontFile file;
  final PlatformShaper platform = new PlatformShaper(this);
  private final Metrics metrics;
  private final Outlines outlines;
  private final Layout layout;
  private final Map<List<Object>, Layout.Plan> plans = new ConcurrentHashMap<>();

  Face(FontFile file) throws IOException {
    this.file = file;
    metrics = Metrics.of(file.tables);
    if (metrics.unitsPerEm() < 16 || metrics.advance(metrics.glyphs() - 1) < 0) {
      throw new IOException("the font has no measures");
    }
    outlines = Outlines.of(file.tables, metrics);
    layout = new Layout(file.tables, metrics);
  }

  /** Its name in a PDF: letters, digits and hyphens. */
  public String name() {
    String name = file.postScriptName.replaceAll("[^A-Za-z0-9-]", "");
    return name.isEmpty() ? "Font" : name.substring(0, Math.min(63, name.length()));
  }

  public Metrics metrics() {
    return metrics;
  }

  public Outlines outlines() {
    return outlines;
  }

  public boolean isItalic() {
    return file.italic;
  }

  /** Whether its licence lets it be embedded only with all its glyphs. */
  public boolean forbidsSubsets() {
    return file.forbidsSubsets();
  }

  /** Turns the font's units into thousandths of its size. */
  public float thousandths(float units) {
    return units * 1000 / metrics.unitsPerEm();
  }

  /** The glyph for a character, or 0. */
  public int glyph(int character) {
    int glyph = file.characters.glyph(character);
    return glyph < metrics.glyphs() ? glyph : 0;
  }

  /** Whether it has a character, or what that can be made of. */
  boolean has(int character) {
    return glyph(character) != 0
        || Substitutes.of(character).codePoints().allMatch(part -> glyph(part) != 0);
  }

  /** The height of a letter, in thousandths of the size; 0 if it has no such letter. */
  public float height(char letter) {
    return glyph(letter) == 0 ? 0 : thousandths(outlines.ink(glyph(letter)).top());
  }

  Layout.Plan plan(String script, String language, Map<String, Integer> features) {
    return plans.computeIfAbsent(
        List.of(script, language, features), unused -> layout.plan(script, language, features));
  }

  /** For a font whose features cannot be read. */
  Layout.Plan withoutFeatures() {
    return layout.emptyPlan();
  }
}
