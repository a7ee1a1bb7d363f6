package org.oddpress.engine.internal.xml;

import java.util.Locale;
import java.util.Map;
import org.oddpress.engine.internal.limits.Limits;

/** Puts the parser's complaints in an editor's terms, each with its remedy. */
final class ParserMessages {
  private static final Map<String, String> REMEDIES =
      Map.of(
          "'&'", "Write a literal & as &amp;.",
          "';' delimiter", "Write a literal & as &amp;.",
          "well-formed character data", "Write a literal < as &lt;.",
          "but not declared", "Type the character itself, or declare the entity in the DOCTYPE.",
          "not allowed in prolog", "An XML file begins with '<'; is this one?",
          "[xX][mM][lL]", "The XML declaration must come first in the file, and only once.",
          "following the root element",
              "A file has one outermost element; put a <div> around several.",
          "start and end within the same entity",
              "The file ends too early; was it cut off? Or else an entity opens an element and does"
                  + " not close it.",
          "invalid XML character", "Remove this control character.");

  /** The parser's code for it. Its message speaks of an entity, whatever has the name. */
  private static final String NAME_TOO_LONG = "JAXP00010005";

  private ParserMessages() {}

  static String explained(String message) {
    if (message.startsWith(NAME_TOO_LONG)) {
      return "a name is longer than the XML parser's limit of "
          + String.format(Locale.ROOT, "%,d", Limits.NAME_LENGTH)
          + " characters; shorten it";
    }
    if (message.startsWith("JAXP")) {
      return message.contains("entit")
          ? "its entities expand beyond the limit of "
              + Limits.ENTITY_EXPANSIONS
              + " expansions or "
              + Limits.REPEATED_CHARACTERS / 1_000_000
              + " million characters; look for entities that repeat one another"
          : "it is past a limit of the XML parser: " + message.substring(message.indexOf(' ') + 1);
    }
    return "not well-formed XML: "
        + message
        + REMEDIES.entrySet().stream()
            .filter(remedy -> message.contains(remedy.getKey()))
            .map(remedy -> " " + remedy.getValue())
            .sorted()
            .findFirst()
            .orElse("");
  }
}
