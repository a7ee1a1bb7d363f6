package org.oddpress.cli.internal;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.outputs.internal.common.Alphabet;

/** The order of the documents in a book. Those of a folder stand as in the list of a site. */
final class BookOrder {
  private static final Pattern YEAR = Pattern.compile("-?\\d{1,9}");
  private static final Pattern NUMBER_IN_NAME = Pattern.compile("\\d+[a-z]?(?=\\W|_)");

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

  /**
   * Letters go by date, files that the editor has numbered by their names, and all else by title.
   */
  private static Comparator<BookDocument> order(List<BookDocument> documents) {
    Comparator<String> alphabet = new Alphabet(documents.get(0).flow().language()).order();
    Comparator<BookDocument> byName = Comparator.comparing(one -> one.file().toString(), alphabet);
    if (areLetters(documents)) {
      return Comparator.<BookDocument, Boolean>comparing(one -> date(one).isEmpty())
          .thenComparingLong(BookOrder::year)
          .thenComparing(BookOrder::date)
          .thenComparing(byName);
    }
    return areNumbered(documents)
        ? byName
        : Comparator.comparing(BookDocument::title, alphabet).thenComparing(byName);
  }

  private static boolean areLetters(List<BookDocument> documents) {
    long letters =
        documents.stream()
            .filter(one -> one.description().isLetter() && !date(one).isEmpty())
            .count();
    return 2 * letters > documents.size();
  }

  /** Whether the names of four files in five differ only in their numbers. */
  private static boolean areNumbered(List<BookDocument> documents) {
    Map<String, Long> patterns =
        documents.stream()
            .map(one -> NUMBER_IN_NAME.matcher(one.file().toString()).replaceAll("0"))
            .collect(groupingBy(pattern -> pattern, counting()));
    return patterns.values().stream().anyMatch(count -> 5 * count >= 4L * documents.size());
  }

  private static String date(BookDocument document) {
    return document.description().date();
  }

  /** Years before the common era have a minus, and so do not sort as words do. */
  private static long year(BookDocument document) {
    Matcher year = YEAR.matcher(date(document));
    return year.lookingAt() ? Long.parseLong(year.group()) : 0;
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
