package org.oddpress.outputs.internal.docx;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.oddpress.outputs.internal.copy.ParagraphStyle;
import org.oddpress.outputs.internal.copy.Part;
import org.oddpress.outputs.internal.copy.TextFormat;
import org.oddpress.outputs.internal.copy.TextFormat.Feature;
import org.oddpress.outputs.internal.copy.Wrap;

/** Finds or makes the Word style for each style of the copy. */
final class Styles {
  static final String PARAGRAPH = "paragraph";
  static final String CHARACTER = "character";

  /** In twentieths of a point, as is the gap. */
  static final int LIST_INDENT = 360;

  private static final int GAP = 120;

  private final StyleSheet sheet;
  private final int textWidth;
  private final Map<Object, String> known = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  private record ForParagraph(ParagraphStyle style, String base) {}

  private record ForRun(String name, TextFormat format, int size) {}

  Styles(StyleSheet sheet, int textWidth) {
    this.sheet = sheet;
    this.textWidth = textWidth;
  }

  String standard(String name) {
    return sheet.id(PARAGRAPH, name);
  }

  String standardCharacter(String name) {
    return sheet.id(CHARACTER, name);
  }

  String table(boolean isRuled) {
    return sheet.id("table", isRuled ? "Table" : "Table Unruled");
  }

  int size(String id) {
    return sheet.size(id);
  }

  /** A style that differs from another in the properties of its paragraphs, if at all. */
  String variant(String name, String base, Consumer<Xml> properties) {
    return sheet.define(
        PARAGRAPH,
        name,
        base,
        sheet.size(base),
        () -> {
          Xml xml = new Xml();
          properties.accept(xml);
          return new Xml().around("w:pPr", xml.toString()).toString();
        });
  }

  /** A character style that has a name of its own, and the look of another. */
  String alias(String name, String base) {
    return sheet.define(CHARACTER, name, base, 0, () -> "");
  }

  String of(Part.Paragraph paragraph, Place place, boolean followsProse) {
    ParagraphStyle style = paragraph.style();
    String base = style.isProse() ? place.prose() : place.block();
    String id = base;
    String name = place.name(place.prefix().isEmpty() ? "Block" : "");
    if (!style.name().isEmpty()) {
      name = nameFor(new ForParagraph(style, base), place.name(style.name()));
      int size = scaled(sheet.size(base), style.format());
      id = sheet.define(PARAGRAPH, name, base, size, () -> properties(style, place, size));
    }
    // Prose and a speaker have their gaps in any case.
    boolean needsGap =
        paragraph.isApart()
            && !style.isProse()
            && !followsProse
            && !style.staysWithNext()
            && place.lists() == 0;
    return needsGap
        ? variant(name + " After Gap", id, xml -> xml.empty("w:spacing", "w:before", GAP))
        : id;
  }

  /** Styles that differ get different names, and none takes a standard one. */
  private String nameFor(Object key, String wanted) {
    String name = known.get(key);
    if (name == null) {
      name = wanted;
      for (int number = 2;
          sheet.isStandard(name) || !names.add(name.toLowerCase(Locale.ROOT));
          number++) {
        name = wanted + " (" + number + ")";
      }
      known.put(key, name);
    }
    return name;
  }

  private String properties(ParagraphStyle style, Place place, int size) {
    Xml xml = new Xml();
    if (style.staysWithNext()) {
      xml.empty("w:keepNext");
    }
    if (!place.isBoxed() && !style.isProse()) {
      // The number of a line stands at this stop.
      xml.start("w:tabs").empty("w:tab", "w:val", "right", "w:pos", textWidth).end("w:tabs");
    }
    if (style.staysWithNext() && !place.isBoxed()) {
      xml.empty("w:spacing", "w:before", GAP);
    }
    if (style.start() != 0 || style.end() != 0 || style.firstLine() != 0) {
      // A tenth of an em has as many twentieths of a point as the em has half-points.
      int tenth = sheet.textSize();
      xml.empty(
          "w:ind",
          "w:left",
          place.indent() + style.start() * tenth,
          "w:right",
          style.end() * tenth,
          style.firstLine() < 0 ? "w:hanging" : "w:firstLine",
          Math.abs(style.firstLine()) * tenth);
    }
    if (style.alignment() != ParagraphStyle.Alignment.USUAL) {
      xml.value("w:jc", style.alignment() == ParagraphStyle.Alignment.CENTRE ? "center" : "right");
    }
    return new Xml()
        .around("w:pPr", xml.toString())
        .around("w:rPr", letters(style.format(), size))
        .toString();
  }

  /**
   * One character style for all that lie around some words, since a run can have only one. It is
   * based on the outermost.
   *
   * @param format what they make together
   * @param size that of the paragraph's letters
   */
  String of(List<Wrap.Style> nested, TextFormat format, int size, Place place) {
    boolean isSized = format.size() != TextFormat.SAME_SIZE;
    String wanted = nested.stream().map(Wrap.Style::name).distinct().collect(joining(" + "));
    ForRun key =
        new ForRun(
            isSized && size != sheet.textSize() ? place.name(wanted) : wanted,
            format,
            isSized ? size : 0);
    String name = nameFor(key, key.name());
    Wrap.Style outermost = nested.get(0);
    boolean hasBase =
        nested.size() > 1 && format.features().containsAll(outermost.format().features());
    String base =
        hasBase
            ? of(List.of(outermost), outermost.format(), size, place)
            : standardCharacter("Default Paragraph Font");
    TextFormat own = hasBase ? format.keeping(feature -> !outermost.format().has(feature)) : format;
    return sheet.define(
        CHARACTER,
        name,
        base,
        0,
        () -> new Xml().around("w:rPr", letters(own, scaled(size, own))).toString());
  }

  private static int scaled(int size, TextFormat format) {
    return Math.round(size * format.size() / (float) TextFormat.SAME_SIZE);
  }

  /** The properties of a run, in the order of the schema. */
  private static String letters(TextFormat format, int size) {
    Xml xml = new Xml();
    if (format.has(Feature.MONOSPACE) || format.has(Feature.SANS)) {
      String family = format.has(Feature.MONOSPACE) ? "Courier New" : "Arial";
      xml.empty("w:rFonts", "w:ascii", family, "w:hAnsi", family);
    }
    xml.raw(switches(format));
    if (!format.colour().isEmpty()) {
      xml.value("w:color", format.colour());
    }
    if (format.has(Feature.SPACED)) {
      xml.value("w:spacing", 30);
    }
    if (format.size() != TextFormat.SAME_SIZE) {
      xml.value("w:sz", size).value("w:szCs", size);
    }
    if (format.has(Feature.DOTTED)) {
      xml.value("w:u", "dotted");
    } else if (format.has(Feature.UNDERLINED) || format.has(Feature.DOUBLY_UNDERLINED)) {
      xml.value("w:u", format.has(Feature.DOUBLY_UNDERLINED) ? "double" : "single");
    }
    if (format.has(Feature.SUPERSCRIPT) || format.has(Feature.SUBSCRIPT)) {
      xml.value("w:vertAlign", format.has(Feature.SUPERSCRIPT) ? "superscript" : "subscript");
    }
    return xml.toString();
  }

  /** The properties that are either on or off. */
  static String switches(TextFormat format) {
    Xml xml = new Xml();
    if (format.has(Feature.BOLD) || format.has(Feature.REGULAR)) {
      set(xml, format.has(Feature.BOLD), "w:b", "w:bCs");
    }
    if (format.has(Feature.ITALIC) || format.has(Feature.UPRIGHT)) {
      set(xml, format.has(Feature.ITALIC), "w:i", "w:iCs");
    }
    if (format.has(Feature.CAPITALS)) {
      set(xml, true, "w:caps");
    } else if (format.has(Feature.SMALL_CAPS) || format.has(Feature.LOWER_CASE)) {
      set(xml, format.has(Feature.SMALL_CAPS), "w:smallCaps");
    }
    if (format.has(Feature.STRUCK)) {
      set(xml, true, "w:strike");
    }
    return xml.toString();
  }

  private static void set(Xml xml, boolean isOn, String... properties) {
    for (String property : properties) {
      xml.raw(isOn ? "<" + property + "/>" : "<" + property + " w:val=\"0\"/>");
    }
  }
}
