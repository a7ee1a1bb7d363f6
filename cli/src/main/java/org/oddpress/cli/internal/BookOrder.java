package org.oddpress.cli.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.oddpress.outputs.internal.common.Alphabet;
import org.oddpress.outputs.internal.common.DocumentOrder;

/** The order of the documents in a book. Those of a folder stand as in the list of a site. */
final class BookOrder {
  private BookOrder() {}

  /** Files and folders keep the order in which they were named. */
  static List<BookDocument> of(List<BookDocument> documents) {
    return documents.stream()
        .collect(groupingBy(BookDocument::source, TreeMap::new, toList()))
        .values()
        .stream()
        .map(folder -> folder.stream().sorted(order(folder)).toList())
        .flatMap(sorted -> translationsAfterOriginals(sorted).stream())
        .toList();
  }

  private static Comparator<BookDocument> order(List<BookDocument> documents) {
    return DocumentOrder.of(
        documents, BookOrder::key, new Alphabet(documents.get(0).flow().language()));
  }

  private static DocumentOrder.Key key(BookDocument document) {
    BookDocument.Description description = document.description();
    return new DocumentOrder.Key(
        document.file().toString(),
        document.title(),
        DocumentOrder.day(description.date()),
        description.isLetter());
  }

  private static List<BookDocument> translationsAfterOriginals(List<BookDocument> sorted) {
    List<BookDocument> originals = sorted.stream().filter(one -> !one.isTranslation()).toList();
    Map<Path, List<BookDocument>> atPlaceOf = new HashMap<>();
    for (BookDocument document : sorted) {
      BookDocument original =
          document.isTranslation()
              ? originals.stream().filter(document::isVersionOf).findFirst().orElse(document)
              : document;
      List<BookDocument> versions =
          atPlaceOf.computeIfAbsent(original.file(), unused -> new ArrayList<>());
      versions.add(document.isTranslation() ? versions.size() : 0, document);
    }
    return sorted.stream()
        .flatMap(one -> atPlaceOf.getOrDefault(one.file(), List.of()).stream())
        .toList();
  }
}
