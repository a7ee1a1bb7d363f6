package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;

/** Finds the documents that are versions of one another, such as a text and its translation. */
final class Relatives {
  /** A document that so many others point to is no version of them. */
  private static final int MOST = 8;

  /**
   * For each document, the others that can stand beside it, each with the files that link the two.
   */
  private final Map<String, SortedMap<String, Set<String>>> related = new HashMap<>();

  private final Map<String, DocumentRecord> records;

  /** Takes the records by the paths of their documents. */
  Relatives(Map<String, DocumentRecord> records) {
    this.records = records;
    Map<String, List<String>> byWork = new HashMap<>();
    records.forEach(
        (path, record) -> {
          Description.Work work = record.description().work();
          List<String> files = work.files().stream().filter(this::isText).toList();
          if (record.description().isData()) {
            relate(files, Set.of(path));
          } else {
            files.forEach(file -> relate(List.of(path, file), Set.of()));
            if (!work.key().isEmpty()) {
              byWork.computeIfAbsent(work.key(), unused -> new ArrayList<>()).add(path);
            }
          }
        });
    byWork.values().forEach(paths -> relate(paths, Set.of()));
  }

  private boolean isText(String path) {
    DocumentRecord record = records.get(path);
    return record != null && !record.description().isData();
  }

  private void relate(List<String> paths, Set<String> linking) {
    for (String one : paths.size() <= MOST ? paths : List.<String>of()) {
      for (String other : paths) {
        if (!one.equals(other)) {
          related
              .computeIfAbsent(one, unused -> new TreeMap<>())
              .computeIfAbsent(other, unused -> new TreeSet<>())
              .addAll(linking);
        }
      }
    }
  }

  List<Versions.Beside> of(Path document) {
    SortedMap<String, Set<String>> others =
        related.getOrDefault(document.toString(), new TreeMap<>());
    List<Versions.Beside> besides = new ArrayList<>();
    others.forEach(
        (path, linking) -> {
          DocumentRecord other = requireNonNull(records.get(path));
          if (others.size() <= MOST && related.getOrDefault(path, others).size() <= MOST) {
            String files =
                Stream.concat(Stream.of(path), linking.stream())
                    .map(
                        file ->
                            Uris.from(requireNonNull(document.getParent()), Path.of(file).toUri()))
                    .collect(joining(" "));
            besides.add(
                new Versions.Beside(
                    Uris.unescape(other.address()).replaceFirst("\\.html$", ""),
                    label(other, document, others.keySet()),
                    files));
          }
        });
    return besides;
  }

  /** Its language, if that tells it from all the others; else its title, or its address. */
  private String label(DocumentRecord other, Path document, Set<String> paths) {
    List<DocumentRecord> all =
        Stream.concat(paths.stream(), Stream.of(document.toString()))
            .map(path -> requireNonNull(records.get(path)))
            .toList();
    String language = other.description().work().label();
    if (!language.isEmpty()
        && all.stream().filter(one -> one.description().work().label().equals(language)).count()
            == 1) {
      return language;
    }
    boolean hasOwnTitle =
        all.stream().filter(one -> one.title().equals(other.title())).count() == 1;
    return hasOwnTitle
        ? Spaces.shortened(other.title(), 50)
        : Uris.unescape(other.address()).replaceFirst("\\.html$", "");
  }
}
