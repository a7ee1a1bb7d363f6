package org.oddpress.preview.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * One way of looking at one document.
 *
 * @param format web, print or plain
 */
record View(Path file, String format, Map<String, String> parameters) {
  private static final String PARAMETER = "p.";

  /** Takes {@code view=} and {@code p.NAME=} from a query. */
  static View of(Path file, Map<String, String> query) {
    String written = query.getOrDefault("view", "web");
    // The preview's bar calls these views PDF and text.
    String format = Map.of("pdf", "print", "text", "plain").getOrDefault(written, written);
    if (!Set.of("web", "print", "plain").contains(format)) {
      throw new Refusal(400, "There is no view '" + format + "'; choose web, print or plain.");
    }
    Map<String, String> parameters = new TreeMap<>();
    query.forEach(
        (name, value) -> {
          if (name.startsWith(PARAMETER)) {
            parameters.put(name.substring(PARAMETER.length()), value);
          }
        });
    return new View(file, format, parameters);
  }
}
