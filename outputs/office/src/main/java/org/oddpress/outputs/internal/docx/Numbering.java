package org.oddpress.outputs.internal.docx;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The bullets and numbers of lists. Those of a reference document stay, for its styles. */
final class Numbering {
  static final int LEVELS = 9;

  private static final List<String> BULLETS = List.of("•", "–", "◦");

  private static final Map<String, String> FORMATS =
      Map.of("a", "lowerLetter", "A", "upperLetter", "i", "lowerRoman", "I", "upperRoman");

  private final @Nullable Element given;
  private final int bulleted;
  private final int numbered;
  private final Xml lists = new Xml();
  private final int bullets;
  private int last;

  /** Takes the root of the reference document's part, if it has one. */
  Numbering(@Nullable Element given) {
    this.given = given;
    bulleted = highest("w:abstractNum", "w:abstractNumId") + 1;
    numbered = bulleted + 1;
    last = highest("w:num", "w:numId");
    bullets = ++last;
    lists.start("w:num", "w:numId", bullets).value("w:abstractNumId", bulleted).end("w:num");
  }

  private int highest(String element, String attribute) {
    return Stream.ofNullable(given)
        .flatMap(root -> root.getElementsByTag(element).eachAttr(attribute).stream())
        .filter(id -> id.matches("\\d{1,8}"))
        .mapToInt(Integer::parseInt)
        .max()
        .orElse(0);
  }

  int bullets() {
    return bullets;
  }

  /** The id of a further list, which is counted by itself from some number. */
  int countFrom(int level, int start, String numbering) {
    lists.start("w:num", "w:numId", ++last).value("w:abstractNumId", numbered);
    lists.start("w:lvlOverride", "w:ilvl", level).value("w:startOverride", start);
    if (FORMATS.containsKey(numbering)) {
      level(level, FORMATS.get(numbering), lists);
    }
    lists.end("w:lvlOverride").end("w:num");
    return last;
  }

  private String definition(int id) {
    Xml xml =
        new Xml()
            .start("w:abstractNum", "w:abstractNumId", id)
            .value("w:multiLevelType", "multilevel");
    for (int level = 0; level < LEVELS; level++) {
      level(level, id == bulleted ? "bullet" : "decimal", xml);
    }
    return xml.end("w:abstractNum").toString();
  }

  private static void level(int level, String format, Xml xml) {
    xml.start("w:lvl", "w:ilvl", level).value("w:start", 1).value("w:numFmt", format);
    xml.value(
        "w:lvlText",
        format.equals("bullet") ? BULLETS.get(level % BULLETS.size()) : "%" + (level + 1) + ".");
    xml.value("w:lvlJc", "left").start("w:pPr");
    xml.empty("w:ind", "w:left", (level + 1) * Styles.LIST_INDENT, "w:hanging", Styles.LIST_INDENT);
    xml.end("w:pPr").end("w:lvl");
  }

  /** All definitions stand before all lists. */
  String toXml() {
    String definitions = definition(bulleted) + definition(numbered);
    if (given == null) {
      return Xml.part("w:numbering", definitions + lists);
    }
    String before = joined(given.select("> w|numPicBullet, > w|abstractNum"));
    String after = joined(given.select("> w|num"));
    Xml xml = new Xml().raw(Xml.DECLARATION);
    Object[] attributes =
        given.attributes().asList().stream()
            .flatMap(own -> Stream.of(own.getKey(), own.getValue()))
            .toArray();
    return xml.start("w:numbering", attributes)
        .raw(before + definitions + after + lists)
        .end("w:numbering")
        .toString();
  }

  private static String joined(List<Element> elements) {
    return elements.stream().map(Element::outerHtml).collect(joining());
  }
}
