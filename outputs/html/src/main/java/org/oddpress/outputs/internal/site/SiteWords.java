package org.oddpress.outputs.internal.site;

import java.util.Map;
import java.util.TreeMap;
import org.oddpress.engine.internal.text.Json;

/** The words of a site's own parts, in one language. */
record SiteWords(Map<String, String> byKey) {
  /** What is no key stands for itself, as the heading of an edition's own column does. */
  String get(String key) {
    return byKey.getOrDefault(key, key);
  }

  String get(String key, String value) {
    return get(key).replace("{1}", value);
  }

  String language() {
    return byKey.getOrDefault("language", "en");
  }

  /** Some of the words, for a script. */
  Json json(String... keys) {
    Map<String, String> words = new TreeMap<>();
    for (String key : keys) {
      words.put(key.replace("site-", ""), get(key));
    }
    return Json.value(words);
  }
}
