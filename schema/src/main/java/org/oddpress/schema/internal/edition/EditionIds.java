package org.oddpress.schema.internal.edition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Listings;
import org.oddpress.engine.internal.tags.TagTree;

/**
 * The ids in the files of an edition. Nothing is read until they are first asked for. It may be
 * used from several threads.
 */
public final class EditionIds {
  private static final Pattern XML_FILE = Pattern.compile("(?i)[^.].*\\.(xml|tei)");

  private final List<Path> inputs;
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final Map<Path, Read> files = new HashMap<>();
  private volatile @Nullable Map<String, List<Identified>> byId;

  private record Read(String stamp, List<Identified> ids) {}

  /** The inputs are files, and folders with all that lies below them. */
  public EditionIds(List<Path> inputs) {
    this.inputs = inputs.stream().map(input -> input.toAbsolutePath().normalize()).toList();
  }

  /** Takes in the files that lie beside a document, as its registers often do. */
  public void include(Path document) {
    Path folder = document.getParent();
    if (folder != null && inputs.stream().noneMatch(folder::startsWith) && folders.add(folder)) {
      byId = null;
    }
  }

  /** The elements that have an id, in any file. */
  public List<Identified> find(String id) {
    return index().getOrDefault(id, List.of());
  }

  /**
   * What a pointer such as {@code #p1} means where its own document lacks the id: an entry of a
   * register, or else the only element of the edition that has it.
   */
  public Optional<Identified> elsewhere(String id, Path document) {
    List<Identified> others =
        find(id).stream().filter(one -> !one.file().equals(document)).toList();
    return others.stream().filter(one -> one.isEntry() || others.size() == 1).findFirst();
  }

  /** The first entry of each id. */
  public List<Identified> entries() {
    return index().values().stream()
        .flatMap(same -> same.stream().filter(Identified::isEntry).limit(1))
        .toList();
  }

  private Map<String, List<Identified>> index() {
    Map<String, List<Identified>> known = byId;
    return known == null ? refreshed() : known;
  }

  /** Reads what has changed, if the ids have been asked for, and says whether any of them has. */
  public boolean refresh() {
    Map<String, List<Identified>> before = byId;
    return before != null && !refreshed().keySet().equals(before.keySet());
  }

  private synchronized Map<String, List<Identified>> refreshed() {
    List<Path> present = files();
    boolean hasChanged = files.keySet().retainAll(new HashSet<>(present));
    for (Path file : present) {
      String stamp = Fingerprints.stamp(file);
      Read known = files.get(file);
      if (known == null || !known.stamp().equals(stamp)) {
        files.put(file, new Read(stamp, read(file)));
        hasChanged = true;
      }
    }
    Map<String, List<Identified>> index = byId;
    if (index == null || hasChanged) {
      index = new LinkedHashMap<>();
      // A register has more ids than a letter that repeats some of its entries, and so comes first.
      List<List<Identified>> lists =
          present.stream()
              .map(file -> requireNonNull(files.get(file)).ids())
              .sorted(Comparator.comparingInt(ids -> -ids.size()))
              .toList();
      for (List<Identified> ids : lists) {
        for (Identified one : ids) {
          index.computeIfAbsent(one.id(), unused -> new ArrayList<>(1)).add(one);
        }
      }
      byId = index;
    }
    return index;
  }

  /** The files of the edition as they are now. */
  public List<Path> files() {
    Set<Path> found = new TreeSet<>();
    for (Path input : inputs) {
      try {
        found.addAll(Files.isDirectory(input) ? Listings.under(input, XML_FILE) : List.of(input));
      } catch (IOException e) {
        // A folder that cannot be listed has no ids to offer; a pointer into it is reported.
      }
    }
    for (Path folder : folders) {
      for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
        if (XML_FILE.matcher(name).matches()) {
          found.add(folder.resolve(name));
        }
      }
    }
    // A link may lead out of the folders that may be read.
    return found.stream()
        .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
        .toList();
  }

  private static List<Identified> read(Path file) {
    try {
      String text = FileGate.trustedText(file);
      return text.contains("xml:id") ? Identified.in(new TagTree(text), file) : List.of();
    } catch (IOException e) {
      return List.of();
    }
  }
}
