package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.outputs.internal.common.Alphabet;

/** The persons, places and the like that the documents mention, each once. */
final class Registers {
  /** A person, a place or the like, with all that the documents say of it. */
  static final class Entry {
    final String register;
    final Set<String> links = new LinkedHashSet<>();

    /** Its mentions, by the numbers of their documents. */
    final SortedMap<Integer, List<DocumentRecord.Mention>> mentions = new TreeMap<>();

    /** What a list of the edition says of it. */
    final DocumentRecord.@Nullable Entry listed;

    DocumentRecord.Name name;
    String geo = "";

    /** The name of its page from the root, with no ending. */
    String stem = "";

    private Entry(
        String register, DocumentRecord.Name name, DocumentRecord.@Nullable Entry listed) {
      this.register = register;
      this.name = name;
      this.listed = listed;
      learn(name);
    }

    private void learn(DocumentRecord.Name from) {
      from.links().stream().filter(link -> link.matches("(?is)https?://.*")).forEach(links::add);
      geo = geo.isEmpty() ? from.geo() : geo;
    }

    String address() {
      return SiteFolder.address(stem + ".html");
    }

    String filedUnder() {
      return name.sort().isEmpty() ? name.words() : name.sort();
    }
  }

  /**
   * The entries of lists: by their keys, by key and name, and by their addresses in authority
   * files.
   */
  private final Map<String, DocumentRecord.Entry> listed = new HashMap<>();

  /** The names that have keys, by their words and then by their identities. */
  private final Map<String, Map<String, DocumentRecord.Name>> byWords = new HashMap<>();

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Alphabet alphabet;

  Registers(List<DocumentRecord> documents, Alphabet alphabet) {
    this.alphabet = alphabet;
    // A file of lists says more of its entries than the excerpts in a text do.
    documents.stream()
        .sorted(Comparator.comparing(document -> !document.description().isData()))
        .forEachOrdered(document -> document.entries().forEach(this::list));
    documents.forEach(
        document -> document.mentions().forEach(mention -> noteWords(mention.name())));
    listed.values().forEach(entry -> noteWords(entry.name()));
    for (int i = 0; i < documents.size(); i++) {
      for (DocumentRecord.Mention mention : documents.get(i).mentions()) {
        add(mention, i);
      }
    }
    documents.stream()
        .filter(document -> document.description().isData())
        .forEach(document -> document.entries().forEach(this::addUnmentioned));
    entries.values().stream().filter(entry -> entry.listed == null).forEach(Registers::chooseName);
    giveStems();
  }

  /**
   * The name of a register's first page and of the folder of its entries, such as {@code persons}.
   */
  static String folderOf(String register) {
    return SiteFolder.OWN + (register.equals("org") ? "organisation" : register) + "s";
  }

  private void list(DocumentRecord.Entry entry) {
    DocumentRecord.Name name = entry.name();
    if (Fact.REGISTERS.contains(name.register()) && !name.words().isEmpty()) {
      List<String> keys = new ArrayList<>(name.keys());
      keys.add(name.key() + " " + name.words());
      name.links().forEach(link -> keys.add(canonical(link)));
      for (String key : keys) {
        listed.putIfAbsent(name.register() + " " + key, entry);
        listed.putIfAbsent(" " + key, entry);
      }
    }
  }

  /** Addresses on the web that differ only in their scheme or a last slash are one. */
  private static String canonical(String key) {
    return key.startsWith("http")
        ? key.replaceFirst("^https?://(www\\.)?", "//").replaceFirst("/$", "")
        : key;
  }

  private static String wordsKey(String register, String words) {
    return register + " " + words.toLowerCase(Locale.ROOT);
  }

  private void noteWords(DocumentRecord.Name name) {
    if (!name.key().isEmpty() && Fact.REGISTERS.contains(name.register())) {
      byWords
          .computeIfAbsent(wordsKey(name.register(), name.words()), unused -> new HashMap<>())
          .putIfAbsent(identity(name), name);
    }
  }

  /**
   * A name with no key is taken for the one entry that has the same words. For a person, one word
   * is not enough.
   */
  private DocumentRecord.Name meant(DocumentRecord.Name name) {
    Map<String, DocumentRecord.Name> candidates =
        byWords.getOrDefault(wordsKey(name.register(), name.words()), Map.of());
    boolean isTelling = !name.register().equals("person") || name.words().contains(" ");
    return name.key().isEmpty() && isTelling && candidates.size() == 1
        ? candidates.values().iterator().next()
        : name;
  }

  private DocumentRecord.@Nullable Entry listedAs(DocumentRecord.Name name) {
    return name.key().isEmpty() ? null : listed.get(name.register() + " " + canonical(name.key()));
  }

  /**
   * Mentions share an entry by the record that they point to, else by their key, else by their
   * words.
   */
  private String identity(DocumentRecord.Name mention) {
    DocumentRecord.Entry own = listedAs(mention);
    if (own != null) {
      return own.name().register() + " " + own.name().key() + " " + own.name().words();
    }
    return mention.register()
        + " "
        + (mention.key().isEmpty()
            ? " " + mention.words().toLowerCase(Locale.ROOT)
            : canonical(mention.key()));
  }

  private void add(DocumentRecord.Mention mention, int document) {
    DocumentRecord.Name meant = meant(mention.name());
    DocumentRecord.Entry own = listedAs(meant);
    DocumentRecord.Name name = own == null ? meant : own.name();
    if (Fact.REGISTERS.contains(name.register()) && !mention.address().isEmpty()) {
      Entry entry =
          entries.computeIfAbsent(identity(meant), unused -> new Entry(name.register(), name, own));
      entry.learn(mention.name());
      entry.mentions.computeIfAbsent(document, unused -> new ArrayList<>()).add(mention);
    }
  }

  private void addUnmentioned(DocumentRecord.Entry entry) {
    DocumentRecord.Entry own = listedAs(entry.name());
    if (own != null) {
      entries.computeIfAbsent(
          identity(own.name()), unused -> new Entry(own.name().register(), own.name(), own));
    }
  }

  /** The name that it is mentioned by most. One with a capital wins over "he" or "your brother". */
  private static void chooseName(Entry entry) {
    List<DocumentRecord.Name> names =
        entry.mentions.values().stream()
            .flatMap(List::stream)
            .map(DocumentRecord.Mention::name)
            .toList();
    Map<String, Long> counts =
        names.stream().collect(groupingBy(DocumentRecord.Name::words, Collectors.counting()));
    String key = entry.name.key();
    DocumentRecord.Name chosen =
        Collections.max(
            names,
            Comparator.<DocumentRecord.Name, Boolean>comparing(
                    name -> !Character.isLowerCase(name.words().codePointAt(0)))
                .thenComparing(name -> counts.getOrDefault(name.words(), 0L))
                .thenComparing(name -> name.words().length()));
    entry.name =
        new DocumentRecord.Name(
            entry.register,
            key,
            chosen.keys(),
            chosen.words(),
            chosen.sort(),
            chosen.links(),
            chosen.geo());
  }

  /**
   * An entry's address is made of its key, so that it lasts. Those that would share one all get a
   * fingerprint.
   */
  private void giveStems() {
    Map<String, Long> uses =
        entries.values().stream().collect(groupingBy(Registers::plainStem, Collectors.counting()));
    entries.forEach(
        (identity, entry) -> {
          String stem = plainStem(entry);
          entry.stem =
              isReserved(stem) || uses.getOrDefault(stem, 0L) > 1
                  ? stem + "-" + Fingerprints.of(identity).substring(0, 8)
                  : stem;
        });
  }

  private static String plainStem(Entry entry) {
    String key = entry.name.key();
    String words =
        key.isEmpty() ? entry.name.words() : canonical(key).replaceFirst("^//.*[/=#]", "");
    String letters =
        Normalizer.normalize(words, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9_]+", "-")
            .replaceAll("^-|-$", "");
    return folderOf(entry.register) + "/" + letters.substring(0, Math.min(60, letters.length()));
  }

  /** The entries that would share an address, by the stem of that. */
  Map<String, List<Entry>> namesakes() {
    Map<String, List<Entry>> byStem =
        entries.values().stream().collect(groupingBy(Registers::plainStem, TreeMap::new, toList()));
    byStem.entrySet().removeIf(group -> group.getValue().size() < 2 || isReserved(group.getKey()));
    return byStem;
  }

  /** Windows allows no file of these names. */
  private static boolean isReserved(String stem) {
    return stem.matches(".*/(|con|aux|nul|prn|com\\d|lpt\\d)");
  }

  /** In the order of the alphabet. */
  List<Entry> of(String register) {
    return entries.values().stream()
        .filter(entry -> entry.register.equals(register))
        .sorted(
            Comparator.comparing(Entry::filedUnder, alphabet.order())
                .thenComparing(entry -> entry.stem))
        .toList();
  }

  /** From the root; empty if a mention belongs in no register. */
  String addressOf(DocumentRecord.Mention mention) {
    Entry entry = entries.get(identity(meant(mention.name())));
    return entry == null ? "" : entry.address();
  }
}
