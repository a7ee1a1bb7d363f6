package org.oddpress.engine.internal.xml;

import static java.util.stream.Collectors.joining;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stands in for a DTD that cannot be read, by declaring the entities that a document uses: those of
 * HTML and the ISO sets as their characters, any other as a marker. A parser would drop an
 * undeclared entity from an attribute without a word.
 */
final class StandardEntities {
  /** A character that Unicode keeps for such uses. */
  static final char UNKNOWN = '\uFDD0';

  /**
   * What a DOCTYPE that names no DTD is taken to name, so that there is a place for the
   * declarations.
   */
  static final String NO_DTD = "oddpress:/no.dtd";

  private static final Pattern REFERENCE = Pattern.compile("&([A-Za-z_][\\w.-]*);");
  private static final Pattern WITHOUT_DTD = Pattern.compile("<!DOCTYPE\\s+[\\w:.-]+(?=\\s*\\[)");
  private static final Set<String> OF_XML = Set.of("amp", "lt", "gt", "quot", "apos");
  private static final int PROLOG = 20_000;

  private StandardEntities() {}

  static String withDtd(String text) {
    String prolog = text.substring(0, Math.min(text.length(), PROLOG));
    int at = prolog.indexOf("<!DOCTYPE");
    if (at < 0) {
      return text;
    }
    Matcher doctype = WITHOUT_DTD.matcher(prolog);
    boolean inProlog =
        prolog.substring(0, at).replaceAll("(?s)<\\?.*?\\?>|<!--.*?-->", "").isBlank();
    return inProlog && doctype.region(at, prolog.length()).lookingAt()
        ? text.substring(0, doctype.end())
            + " SYSTEM '"
            + NO_DTD
            + "'"
            + text.substring(doctype.end())
        : text;
  }

  /** To follow the real declarations, which win by coming first. */
  static String declarationsFor(String text) {
    return REFERENCE
        .matcher(text)
        .results()
        .map(reference -> reference.group(1))
        .distinct()
        .filter(name -> !OF_XML.contains(name))
        .map(
            name -> {
              String characters = org.jsoup.nodes.Entities.getByName(name);
              return "<!ENTITY "
                  + name
                  + " '"
                  + (characters.isEmpty()
                      ? UNKNOWN + name + UNKNOWN
                      : characters
                          .codePoints()
                          .mapToObj(c -> "&#38;#" + c + ";")
                          .collect(joining()))
                  + "'>";
            })
        .collect(joining());
  }
}
