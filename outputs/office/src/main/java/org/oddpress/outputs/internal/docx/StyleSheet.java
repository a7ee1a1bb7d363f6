package org.oddpress.outputs.internal.docx;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.common.PackedFiles;

/** The styles of a Word file. Those of a reference document win over any of the same name. */
final class StyleSheet {
  /** Half-points, where a stylesheet gives no size. */
  private static final int USUAL_SIZE = 20;

  private static final int LONGEST_CHAIN = 20;

  private final Element root;
  private final Xml added = new Xml();

  /**
   * By the type and the name in small letters. A translated Word has other ids, but these names.
   */
  private final Map<String, String> ids = new HashMap<>();

  private final Map<String, Element> given = new HashMap<>();
  private final Set<String> takenIds = new HashSet<>();
  private final Set<String> takenNames = new HashSet<>();
  private final Set<String> standard = new HashSet<>();
  private final Map<String, Integer> sizes = new HashMap<>();

  StyleSheet(@Nullable ReferenceDocument reference, String language, String font) {
    Element own = ReferenceDocument.parse(PackedFiles.text("docx/styles.xml"));
    if (!font.isEmpty()) {
      own.getElementsByTag("w:rFonts").get(0).attr("w:ascii", font).attr("w:hAnsi", font);
    }
    root =
        reference == null ? own : reference.ofKind("styles").flatMap(reference::root).orElseThrow();
    root.getElementsByTag("w:style").forEach(this::enter);
    if (reference != null) {
      scale(own, givenSize(ids.getOrDefault(key("paragraph", "Normal"), "")));
    }
    Map<String, String> renamed = new HashMap<>();
    for (Element style : own.getElementsByTag("w:style")) {
      String name = nameOf(style);
      standard.add(lower(name));
      String id = style.attr("w:styleId");
      if (!ids.containsKey(key(style.attr("w:type"), name))) {
        style.attr("w:styleId", freeId(name)).removeAttr("w:default");
        for (Element link : style.select("w|basedOn, w|next")) {
          link.attr("w:val", renamed.getOrDefault(link.attr("w:val"), link.attr("w:val")));
        }
        root.appendChild(style);
        enter(style);
      }
      renamed.put(id, id(style.attr("w:type"), name));
    }
    setLanguage(language);
  }

  /** Keeps our sizes in proportion to the size of a template's text. */
  private static void scale(Element own, int textSize) {
    int usual = Integer.parseInt(own.select("w|rPrDefault w|sz").attr("w:val"));
    for (Element size : own.select("w|style w|sz, w|style w|szCs")) {
      size.attr("w:val", String.valueOf(Integer.parseInt(size.attr("w:val")) * textSize / usual));
    }
  }

  private void enter(Element style) {
    String id = style.attr("w:styleId");
    ids.putIfAbsent(key(style.attr("w:type"), nameOf(style)), id);
    given.put(id, style);
    takenIds.add(lower(id));
    takenNames.add(lower(nameOf(style)));
  }

  /** A template's language is not that of the text. */
  private void setLanguage(String language) {
    root.getElementsByTag("w:lang").remove();
    Element defaults = root.selectFirst("w|rPrDefault > w|rPr");
    if (defaults != null) {
      Element later = defaults.selectFirst("w|eastAsianLayout, w|specVanish, w|oMath, w14|*");
      int place = later == null ? defaults.childNodeSize() : later.siblingIndex();
      defaults.insertChildren(place, Parser.parseXmlFragment(Languages.element(language), ""));
    }
  }

  private static String nameOf(Element style) {
    return style.getElementsByTag("w:name").attr("w:val");
  }

  private static String key(String type, String name) {
    return type + " " + lower(name);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Whether a name is that of a style which every file has. */
  boolean isStandard(String name) {
    return standard.contains(lower(name));
  }

  /** The id of a style that there is. */
  String id(String type, String name) {
    return requireNonNull(ids.get(key(type, name)), name);
  }

  /**
   * The id of a style, which is added if there is none of its name.
   *
   * @param base the id of the style that it is based on
   * @param size that of its letters, in half-points
   * @param properties its {@code w:pPr} and {@code w:rPr}
   */
  String define(String type, String name, String base, int size, Supplier<String> properties) {
    String known = ids.get(key(type, name));
    if (known != null) {
      return known;
    }
    String id = freeId(name);
    ids.put(key(type, name), id);
    takenIds.add(lower(id));
    sizes.put(id, size);
    // A name is unique among the styles of all types.
    String shown = takenNames.add(lower(name)) ? name : name + " (" + type + ")";
    added.start("w:style", "w:type", type, "w:styleId", id).value("w:name", shown);
    added.value("w:basedOn", base).empty("w:qFormat").raw(properties.get()).end("w:style");
    return id;
  }

  private String freeId(String name) {
    StringBuilder letters = new StringBuilder();
    for (String word : name.split("[^A-Za-z0-9]+", -1)) {
      letters.append(
          word.isEmpty() ? "" : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }
    String stem = letters.length() == 0 ? "Style" : letters.toString();
    String id = stem;
    for (int number = 2; takenIds.contains(lower(id)); number++) {
      id = stem + "-" + number;
    }
    return id;
  }

  /** The size of a style's letters, in half-points. */
  int size(String id) {
    return sizes.computeIfAbsent(id, this::givenSize);
  }

  private int givenSize(String id) {
    Element style = given.get(id);
    for (int i = 0; style != null && i < LONGEST_CHAIN; i++) {
      String size = style.getElementsByTag("w:sz").attr("w:val");
      if (size.matches("\\d{1,4}")) {
        return Integer.parseInt(size);
      }
      style = given.get(style.getElementsByTag("w:basedOn").attr("w:val"));
    }
    String size = root.select("w|rPrDefault w|sz").attr("w:val");
    return size.matches("\\d{1,4}") ? Integer.parseInt(size) : USUAL_SIZE;
  }

  /** The size of the letters of the text. */
  int textSize() {
    return size(id("paragraph", "Normal"));
  }

  String toXml() {
    String xml = root.outerHtml();
    int end = xml.lastIndexOf("</");
    return Xml.DECLARATION + xml.substring(0, end) + added + xml.substring(end);
  }
}
