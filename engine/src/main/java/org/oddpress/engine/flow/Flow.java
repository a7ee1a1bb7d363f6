package org.oddpress.engine.flow;

import java.net.URI;
import java.util.List;
import java.util.Map;

/**
 * A whole rendered document, ready for an output. Its notes are numbered, its ids unique, its
 * tables of contents filled in; lists hold only items, tables only rows, and rows only cells.
 *
 * @param content the text
 * @param metadata what {@link Metadata} nodes said, by name: {@code title}, {@code author}
 * @param language the document's language as a BCP 47 tag, if it states one
 * @param words generated words such as "Contents", by key, in that language
 * @param stylesheets in cascade order: a later one wins
 * @param base the document's location, against which relative links and images are resolved
 */
public record Flow(
    List<Node> content,
    Map<String, List<String>> metadata,
    String language,
    Map<String, String> words,
    List<Stylesheet> stylesheets,
    URI base) {
  public Flow {
    content = Branch.of(content);
    metadata = Map.copyOf(metadata);
    words = Map.copyOf(words);
    stylesheets = List.copyOf(stylesheets);
  }

  /** The title that the ODD gave the document, or nothing. */
  public String title() {
    return metadata.getOrDefault("title", List.of("")).get(0);
  }

  /** The authors, each named once. */
  public List<String> authors() {
    return metadata.getOrDefault("author", List.of());
  }

  /** The generated word for a key. */
  public String word(String key) {
    return words.getOrDefault(key, key);
  }

  /** A copy with other content. */
  public Flow withContent(List<Node> content) {
    return new Flow(content, metadata, language, words, stylesheets, base);
  }
}
