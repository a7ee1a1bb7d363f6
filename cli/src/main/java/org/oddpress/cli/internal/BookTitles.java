package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a book is called, and how its documents are told apart if they are called the same. */
final class BookTitles {
  /** Something in which documents may differ, and the words that say it to a reader. */
  private record Feature(
      Function<BookDocument, String> value, Function<BookDocument, String> words) {
    Feature(Function<BookDocument, String> words) {
      this(words, words);
    }
  }

  /** In the order in which they are tried. */
  private static final List<Feature> FEATURES =
      List.of(
          new Feature(one -> one.description().date(), one -> one.description().dateInWords()),
          new Feature(one -> one.description().versionName()),
          new Feature(one -> one.description().id()),
          new Feature(one -> Inputs.stem(requireNonNull(one.file().getFileName()))));

  private BookTitles() {}

  /** The series, the edition or the title that most of the documents name. */
  static Optional<String> shared(List<BookDocument> documents) {
    Optional<String> series = ofMost(documents, one -> one.description().series());
    if (documents.size() == 1) {
      return Optional.of(series.orElse(documents.get(0).title()));
    }
    return series
        .or(() -> ofMost(documents, BookDocument::edition))
        .or(() -> ofMost(documents, one -> one.flow().title()));
  }

  private static Optional<String> ofMost(
      List<BookDocument> documents, Function<BookDocument, String> name) {
    return documents.stream().collect(groupingBy(name, counting())).entrySet().stream()
        .filter(count -> !count.getKey().isEmpty() && 2 * count.getValue() > documents.size())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The name of the folder that holds all of the documents. */
  static String ofFolder(List<BookDocument> documents) {
    for (Path folder = documents.get(0).file().getParent();
        folder != null && folder.getFileName() != null;
        folder = folder.getParent()) {
      if (holdsAll(folder, documents)) {
        return String.valueOf(folder.getFileName());
      }
    }
    return documents.get(0).title();
  }

  private static boolean holdsAll(Path folder, List<BookDocument> documents) {
    return documents.stream().allMatch(one -> one.file().startsWith(folder));
  }

  /** For each document, what tells it from those with the same title; empty if there are none. */
  static List<String> distinctions(List<BookDocument> documents) {
    Map<Path, String> found = new HashMap<>();
    documents.stream()
        .collect(groupingBy(BookDocument::title))
        .values()
        .forEach(alike -> distinguish(alike, FEATURES, found));
    return documents.stream().map(one -> found.getOrDefault(one.file(), "")).toList();
  }

  /** Names the first feature if they differ in it, and goes on with those that are still alike. */
  private static void distinguish(
      List<BookDocument> alike, List<Feature> features, Map<Path, String> found) {
    if (alike.size() == 1 || features.isEmpty()) {
      return;
    }
    Feature feature = features.get(0);
    Map<String, List<BookDocument>> byValue = alike.stream().collect(groupingBy(feature.value()));
    for (BookDocument document : alike) {
      String words = feature.words().apply(document);
      if (byValue.size() > 1 && !words.isEmpty()) {
        found.merge(document.file(), words, (first, next) -> first + ", " + next);
      }
    }
    byValue
        .values()
        .forEach(still -> distinguish(still, features.subList(1, features.size()), found));
  }
}
