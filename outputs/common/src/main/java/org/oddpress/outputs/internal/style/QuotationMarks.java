package org.oddpress.outputs.internal.style;

import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Flow;

/**
 * Counts how deep quotations are nested, as a browser does, and knows the marks of each language.
 */
final class QuotationMarks {
  private static final String ENGLISH = "“”‘’";

  /** The outer and the inner pair, and the languages that use them. */
  private static final Map<String, List<String>> USERS =
      Map.of(
          "„“‚‘", List.of("de", "cs", "sk", "sl", "is", "et", "hr"),
          "„“„“", List.of("bg", "lt"),
          "„”«»", List.of("pl", "ro"),
          "„”»«", List.of("hu"),
          "«»“”", List.of("fr", "it", "es", "ca", "el", "grc"),
          "«»„“", List.of("ru", "uk", "be"),
          "«»‘’", List.of("no", "nb", "nn"),
          "”“’‘", List.of("ar"),
          "””’’", List.of("sv", "fi", "he"),
          "「」『』", List.of("ja"));

  private final Flow flow;
  int depth;

  QuotationMarks(Flow flow) {
    this.flow = flow;
  }

  /** The pair of the quotation that opens here. */
  String open(String language) {
    return pair(language, depth++);
  }

  /** The pair of the quotation that closes here. */
  String close(String language) {
    depth = Math.max(0, depth - 1);
    return pair(language, depth);
  }

  private String pair(String tag, int level) {
    String language = tag.split("-", 2)[0];
    String marks =
        USERS.entrySet().stream()
            .filter(entry -> entry.getValue().contains(language))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(ENGLISH);
    if (language.isEmpty() || language.equals(flow.word("language"))) {
      marks = flow.words().getOrDefault("quotes", marks);
    }
    int start = 2 * (level % 2);
    return marks.substring(start, start + 2);
  }
}
