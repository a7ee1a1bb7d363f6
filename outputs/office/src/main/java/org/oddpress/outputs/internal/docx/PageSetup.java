package org.oddpress.outputs.internal.docx;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.copy.PaperSettings;

/** The page of a Word file, with its headers and footers. Lengths are in twentieths of a point. */
final class PageSetup {
  private static final double PER_MILLIMETRE = 1440 / 25.4;

  /** Word takes no larger page. */
  private static final int LARGEST = 31_680;

  private static final int LEAST_ROOM = 1440;
  private static final String LINE_NUMBERS =
      "<w:lnNumType w:countBy=\"5\" w:restart=\"newSection\"/>";

  final int textWidth;
  final int textHeight;

  private final Xml furniture = new Xml();
  private final String page;

  /** Adds the headers and footers to the file. */
  PageSetup(
      PaperSettings settings,
      @Nullable ReferenceDocument reference,
      WordFile.Parts parts,
      String footerStyle) {
    List<Element> sections = reference == null ? List.of() : reference.sections();
    Element section = sections.isEmpty() ? usual(settings) : sections.get(sections.size() - 1);
    if (section.selectFirst("w|pgSz") == null) {
      section = usual(settings);
    }
    if (reference == null) {
      addPageNumber(parts, footerStyle);
    } else {
      copyFurniture(reference, sections, parts);
    }
    textWidth = room(section, "w:w", "w:left", "w:right");
    textHeight = room(section, "w:h", "w:top", "w:bottom");
    page =
        kept(section, "w|pgSz, w|pgMar, w|pgBorders")
            + (settings.numbersLines() ? LINE_NUMBERS : kept(section, "w|lnNumType"))
            + kept(section, "w|cols, w|titlePg, w|textDirection, w|bidi, w|rtlGutter, w|docGrid");
  }

  private static Element usual(PaperSettings settings) {
    long width = Math.min(LARGEST, Math.round(settings.width() * PER_MILLIMETRE));
    long height = Math.min(LARGEST, Math.round(settings.height() * PER_MILLIMETRE));
    long margin = Math.min(width, height) / 8;
    Xml xml = new Xml().start("w:sectPr").empty("w:pgSz", "w:w", width, "w:h", height);
    xml.empty(
        "w:pgMar",
        "w:top",
        margin,
        "w:right",
        margin,
        "w:bottom",
        margin,
        "w:left",
        margin,
        "w:header",
        margin / 2,
        "w:footer",
        margin / 2,
        "w:gutter",
        0);
    return ReferenceDocument.parse(xml.end("w:sectPr").toString());
  }

  private static String kept(Element section, String elements) {
    return section.children().stream()
        .filter(child -> child.is(elements))
        .map(Element::outerHtml)
        .collect(joining());
  }

  private static int room(Element section, String side, String before, String after) {
    ToIntFunction<String> margin = name -> number(section.select("w|pgMar").attr(name));
    int whole = number(section.select("w|pgSz").attr(side));
    return Math.max(LEAST_ROOM, whole - margin.applyAsInt(before) - margin.applyAsInt(after));
  }

  private static int number(String written) {
    return written.matches("-?\\d{1,6}") ? Math.abs(Integer.parseInt(written)) : 0;
  }

  private void addPageNumber(WordFile.Parts parts, String style) {
    Xml xml = new Xml().start("w:p").start("w:pPr").value("w:pStyle", style).end("w:pPr");
    Fields.whole("PAGE", "1", "", xml);
    String id = parts.add("footer", Xml.part("w:ftr", xml.end("w:p").toString()));
    furniture.empty("w:footerReference", "w:type", "default", "r:id", id);
  }

  /** A section that has none of a kind goes on with that of the one before. */
  private void copyFurniture(
      ReferenceDocument reference, List<Element> sections, WordFile.Parts parts) {
    Map<String, Element> last = new LinkedHashMap<>();
    for (Element section : sections) {
      section
          .select("w|headerReference, w|footerReference")
          .forEach(own -> last.put(own.tagName() + own.attr("w:type"), own));
    }
    for (Element own : last.values()) {
      reference
          .withId(own.attr("r:id"))
          .ifPresent(
              part ->
                  furniture.empty(
                      own.tagName(),
                      "w:type",
                      own.attr("w:type"),
                      "r:id",
                      parts.copy(reference, part.kind(), part.path())));
    }
  }

  /** The properties of a section, which begins a page. Takes its {@code w:numRestart}, if any. */
  String section(String restart) {
    Xml xml = new Xml().start("w:sectPr").raw(furniture.toString());
    if (!restart.isEmpty()) {
      xml.start("w:footnotePr").value("w:numRestart", restart).end("w:footnotePr");
    }
    xml.start("w:endnotePr").value("w:numFmt", "decimal").end("w:endnotePr");
    return xml.value("w:type", "nextPage").raw(page).end("w:sectPr").toString();
  }
}
