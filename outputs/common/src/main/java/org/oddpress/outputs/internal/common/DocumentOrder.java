package org.oddpress.outputs.internal.common;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order of an edition's documents, in the list of a site and in a book. */
public final class DocumentOrder {
  /** The {@link #day} of what has no date, which comes last. */
  public static final long UNDATED = Long.MAX_VALUE;

  private static final Pattern ISO =
      Pattern.compile("(-?\\d{1,6})(?:-(\\d\\d))?(?:-(\\d\\d))?(T.*)?");
  private static final Pattern NUMBER_IN_NAME = Pattern.compile("\\d+[a-z]?(?=\\W|_)");

  /** What decides a document's place. The name is that of its file. */
  public record Key(String name, String title, long day, boolean isLetter) {}

  private DocumentOrder() {}

  /** A number by which dates in ISO form sort: the year times 10,000, plus month and day. */
  public static long day(String date) {
    Matcher parts = ISO.matcher(date);
    if (!parts.matches()) {
      return UNDATED;
    }
    String inYear =
        requireNonNullElse(parts.group(2), "00") + requireNonNullElse(parts.group(3), "00");
    return Long.parseLong(parts.group(1)) * 10_000 + Long.parseLong(inYear);
  }

  /**
   * Letters go by date, files that the editor has numbered by their names, and all else by title.
   */
  public static <T> Comparator<T> of(List<T> documents, Function<T, Key> key, Alphabet alphabet) {
    List<Key> keys = documents.stream().map(key).toList();
    Comparator<Key> byName = Comparator.comparing(Key::name, alphabet.order());
    Comparator<Key> order;
    if (2 * keys.stream().filter(one -> one.isLetter && one.day != UNDATED).count() > keys.size()) {
      order = Comparator.comparingLong(Key::day).thenComparing(byName);
    } else {
      order = areNumbered(keys) ? byName : Comparator.comparing(Key::title, alphabet.order());
    }
    return Comparator.comparing(key, order.thenComparing(Key::name));
  }

  /** Whether the names of four files in five differ only in their numbers. */
  private static boolean areNumbered(List<Key> keys) {
    Map<String, Integer> patterns = new HashMap<>();
    keys.forEach(
        key -> patterns.merge(NUMBER_IN_NAME.matcher(key.name).replaceAll("0"), 1, Integer::sum));
    return patterns.values().stream().anyMatch(count -> 5L * count >= 4L * keys.size());
  }
}
