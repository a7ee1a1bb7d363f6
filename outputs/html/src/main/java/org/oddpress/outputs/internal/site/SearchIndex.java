package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.store.Recipe;

/**
 * Says for each word which passages have it. The documents are dealt into segments, so that a
 * change to one of them touches only a share of the index. Each segment is divided by how words
 * begin, so that a search loads only its own parts.
 */
final class SearchIndex {
  /** About so many characters of text make a segment, until there are the most of them. */
  private static final int SEGMENT = 1_000_000;

  /** A search loads a part of each segment. */
  private static final int MOST_SEGMENTS = 16;

  /** About so many characters of text make a part. */
  private static final int PART = 40_000;

  /** About so many names and references make a part of their own table. */
  private static final int NAMES_IN_PART = 1000;

  private static final int MOST_PARTS = 4096;

  private final List<DocumentRecord> documents;
  private final List<List<Integer>> segments = new ArrayList<>();
  private final BiFunction<DocumentRecord, String, byte[]> reader;

  /** The numbers of some passages, each as its distance from the last in base 36. */
  private static final class Postings {
    final StringBuilder distances = new StringBuilder();
    int last = -1;

    void add(int passage) {
      if (last < passage) {
        distances.append(last < 0 ? "" : " ").append(Integer.toString(passage - last, 36));
        last = passage;
      }
    }
  }

  /**
   * Takes the documents in the order of their numbers.
   *
   * @param reader gives a file of a document
   */
  SearchIndex(List<DocumentRecord> documents, BiFunction<DocumentRecord, String, byte[]> reader) {
    this.documents = documents;
    this.reader = reader;
    List<Integer> all = IntStream.range(0, documents.size()).boxed().toList();
    int count = powerOfTwo(length(all) / SEGMENT, Math.min(MOST_SEGMENTS, documents.size()));
    Stream.generate(ArrayList<Integer>::new).limit(count).forEach(segments::add);
    // Neither a document's segment nor its place in that may depend on its number.
    all.stream()
        .sorted(Comparator.comparing(number -> documents.get(number).address()))
        .forEachOrdered(
            number -> segments.get(segmentOf(documents.get(number), count)).add(number));
  }

  private static int segmentOf(DocumentRecord document, int count) {
    return Math.floorMod(new Recipe().add(document.address()).sum(), count);
  }

  private static int powerOfTwo(long about, int most) {
    return Integer.highestOneBit((int) Math.max(1, Math.min(most, 1 + about)));
  }

  private long length(List<Integer> numbers) {
    return numbers.stream()
        .flatMap(number -> documents.get(number).texts().stream())
        .mapToLong(DocumentRecord.SearchText::length)
        .sum();
  }

  private int partsOf(List<Integer> segment) {
    return powerOfTwo(length(segment) / PART, MOST_PARTS);
  }

  /** The work of writing each segment, which may be done on any thread. */
  List<Runnable> segments(SitePages pages) {
    return IntStream.range(0, segments.size())
        .<Runnable>mapToObj(i -> () -> writeSegment(i, pages))
        .toList();
  }

  private void writeSegment(int number, SitePages pages) {
    List<Integer> segment = segments.get(number);
    Recipe recipe = new Recipe();
    segment.forEach(
        member -> documents.get(member).texts().forEach(text -> recipe.add(text.checksum())));
    pages.make(
        "words " + number,
        recipe,
        own -> {
          List<Map<String, Object>> parts = tables(partsOf(segment));
          postings(segment)
              .forEach((word, postings) -> partFor(word, parts).put(word, postings.distances));
          for (int i = 0; i < parts.size(); i++) {
            own.data("search/words-" + number + "-" + i, parts.get(i));
          }
        });
  }

  private Map<String, Postings> postings(List<Integer> segment) {
    Map<String, Postings> byWord = new HashMap<>();
    // Most of what stands between two spaces has stood there before, and need not be folded again.
    Map<String, List<Postings>> byToken = new HashMap<>();
    Function<String, List<Postings>> ofToken =
        token ->
            SearchWords.in(token).stream()
                .map(word -> byWord.computeIfAbsent(word, unused -> new Postings()))
                .toList();
    int number = 0;
    for (int member : segment) {
      DocumentRecord document = documents.get(member);
      for (DocumentRecord.SearchText text : document.texts()) {
        for (String passage :
            SearchTexts.passagesIn(reader.apply(document, SearchTexts.file(text.name())))) {
          for (String token : Spaces.tokens(passage)) {
            for (Postings postings : byToken.computeIfAbsent(token, ofToken)) {
              postings.add(number);
            }
          }
          number++;
        }
      }
    }
    return byWord;
  }

  /** Writes the list of the texts, and the tables of the references and of the registers' names. */
  void writeTables(List<Registers.Entry> entries, SitePages pages) {
    Recipe recipe = new Recipe();
    long size = entries.size();
    for (DocumentRecord document : documents) {
      recipe.addAll(document.references());
      size += document.references().size();
    }
    entries.forEach(entry -> recipe.add(entry.name.words()).add(entry.stem));
    int parts = powerOfTwo(size / NAMES_IN_PART, MOST_PARTS);
    pages.make("names", recipe, own -> writeNames(entries, parts, own));
    pages.data(
        "search/texts",
        Json.of("parts", parts, "segments", segments.stream().map(this::json).toList()));
  }

  /** For each text its name, the number of its document, and how many passages it has. */
  private Json json(List<Integer> segment) {
    List<List<Object>> texts = new ArrayList<>();
    for (int member : segment) {
      documents
          .get(member)
          .texts()
          .forEach(text -> texts.add(List.of(text.name(), member, text.passages())));
    }
    return Json.of("parts", partsOf(segment), "texts", texts);
  }

  private void writeNames(List<Registers.Entry> entries, int count, SitePages pages) {
    // The numbers of the documents in which a number or a headword leads to a passage.
    List<Map<String, Set<Integer>>> references = tables(count);
    for (int i = 0; i < documents.size(); i++) {
      for (String reference : documents.get(i).references()) {
        String key = String.join(" ", SearchWords.in(reference));
        // A bare number would lead into too many documents.
        if (!key.chars().allMatch(c -> c >= '0' && c <= '9')) {
          partFor(key, references).computeIfAbsent(key, unused -> new TreeSet<>()).add(i);
        }
      }
    }
    // The names and addresses of the entries, by each of their words.
    List<Map<String, List<List<String>>>> names = tables(count);
    for (Registers.Entry entry : entries) {
      for (String word : new LinkedHashSet<>(SearchWords.in(entry.name.words()))) {
        partFor(word, names)
            .computeIfAbsent(word, unused -> new ArrayList<>(1))
            .add(List.of(entry.name.words(), entry.address()));
      }
    }
    for (int i = 0; i < count; i++) {
      pages.data(
          "search/names-" + i, Json.of("references", references.get(i), "names", names.get(i)));
    }
  }

  private static <T> List<Map<String, T>> tables(int count) {
    return Stream.<Map<String, T>>generate(TreeMap::new).limit(count).toList();
  }

  /** The script search.js finds a word's part in the same way. */
  private static <T> T partFor(String key, List<T> parts) {
    int second = key.length() > 1 && key.charAt(1) != ' ' ? key.charAt(1) : 0;
    return parts.get((key.charAt(0) * 31 + second) % parts.size());
  }
}
