package org.oddpress.outputs.internal.docx;

import java.util.Map;
import java.util.Set;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.copy.Wrap;

/** How Word is told the language of some words. */
final class Languages {
  private static final Set<String> EAST_ASIAN = Set.of("ja", "zh", "ko", "lzh");

  /** Word checks the spelling only of a language that has its country. */
  private static final Map<String, String> COUNTRIES =
      Map.ofEntries(
          Map.entry("en", "GB"),
          Map.entry("de", "DE"),
          Map.entry("fr", "FR"),
          Map.entry("it", "IT"),
          Map.entry("es", "ES"),
          Map.entry("pt", "PT"),
          Map.entry("nl", "NL"),
          Map.entry("pl", "PL"),
          Map.entry("ru", "RU"),
          Map.entry("sv", "SE"),
          Map.entry("da", "DK"),
          Map.entry("cs", "CZ"),
          Map.entry("sl", "SI"),
          Map.entry("hu", "HU"),
          Map.entry("el", "GR"),
          Map.entry("he", "IL"),
          Map.entry("ar", "SA"),
          Map.entry("ja", "JP"),
          Map.entry("ko", "KR"));

  private Languages() {}

  /** The {@code w:lang} for a tag; nothing if it names no language. */
  static String element(String tag) {
    if (!new Wrap.Language(tag).isStated()) {
      return "";
    }
    String country = COUNTRIES.get(tag);
    String value = country == null ? tag : tag + "-" + country;
    Xml xml = new Xml();
    if (Directions.isRightToLeft(tag)) {
      xml.empty("w:lang", "w:bidi", value);
    } else if (isEastAsian(tag)) {
      xml.empty("w:lang", "w:eastAsia", value);
    } else {
      xml.value("w:lang", value);
    }
    return xml.toString();
  }

  private static boolean isEastAsian(String tag) {
    return EAST_ASIAN.contains(tag.split("-", 2)[0]) && !tag.contains("-Latn");
  }
}
