package org.oddpress.outputs.internal.site;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Fingerprints;

/** The persons, places and the like that the documents mention, each once. */
final class Registers {
  private static final Pattern SCHEME = Pattern.compile("^https?://(www\\.)?");
  private static final Pattern LINK = Pattern.compile("(?is)https?://.*");
  private static final Pattern BEFORE_LAST_PART = Pattern.compile("^//.*[/=#]");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern NO_LETTERS = Pattern.compile("[^a-z0-9_]+");
  private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");

  /** Windows allows no file of these names. */
  private static final Pattern RESERVED = Pattern.compile("|con|aux|nul|prn|com\\d|lpt\\d");

  record Mentioned(DocumentRecord document, DocumentRecord.Mention mention) {}

  /** A person, a place or the like, with all that the documents say of it. */
  static final class Entry {
    final String register;
    final Set<String> links = new LinkedHashSet<>();

    /** In the order of their documents. */
    final List<Mentioned> mentions = new ArrayList<>(2);

    /** How many documents mention it. */
    int documents;

    /** What a list of the edition says of it. */
    final DocumentRecord.@Nullable Entry listed;

    DocumentRecord.Name name;
    String geo = "";

    /** The name of its page from the root, with no ending. */
    String stem = "";

    /** That stem, as it would be if no other entry wanted it. */
    private String plainStem = "";

    private String address = "";

    private Entry(
        String register, DocumentRecord.Name name, DocumentRecord.@Nullable Entry listed) {
      this.register = register;
      this.name = name;
      this.listed = listed;
      learn(name);
    }

    private void learn(DocumentRecord.Name from) {
      for (String link : from.links()) {
        if (LINK.matcher(link).matches()) {
          links.add(link);
        }
      }
      geo = geo.isEmpty() ? from.geo() : geo;
    }

    String address() {
      return address;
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

  /** The entry of each name that is mentioned. An edition mentions most of them many times. */
  private final Map<DocumentRecord.Name, Entry> byName = new HashMap<>();

  Registers(List<DocumentRecord> documents) {
    Set<DocumentRecord.Name> known = new HashSet<>();
    // A file of lists says more of its entries than the excerpts in a text do.
    documents.stream()
        .sorted(Comparator.comparing(document -> !document.description().isData()))
        .flatMap(document -> document.entries().stream())
        .filter(entry -> known.add(entry.name()))
        .forEachOrdered(this::list);
    Set<DocumentRecord.Name> mentioned = new LinkedHashSet<>();
    documents.forEach(
        document -> document.mentions().forEach(mention -> mentioned.add(mention.name())));
    mentioned.forEach(this::noteWords);
    listed.values().stream().map(DocumentRecord.Entry::name).distinct().forEach(this::noteWords);
    for (DocumentRecord document : documents) {
      for (DocumentRecord.Mention mention : document.mentions()) {
        if (!mention.address().isEmpty()) {
          add(mention, document);
        }
      }
    }
    documents.stream()
        .filter(document -> document.description().isData())
        .forEach(document -> document.entries().forEach(this::addUnmentioned));
    entries.values().stream().filter(entry -> entry.listed == null).forEach(Registers::chooseName);

    Predicate<Entry> isBare =
        entry -> entry.listed == null && Fact.isBareNumber(entry.register, entry.name.words());
    entries.values().removeIf(isBare);
    byName.values().removeIf(isBare);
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
        ? SCHEME
            .matcher(key.endsWith("/") ? key.substring(0, key.length() - 1) : key)
            .replaceFirst("//")
        : key;
  }

  private static String wordsKey(String register, String words) {
    return register + " " + words.toLowerCase(Locale.ROOT);
  }

  private void noteWords(DocumentRecord.Name name) {
    if (!name.key().isEmpty() && Fact.REGISTERS.contains(name.register())) {
      for (String words : List.of(name.words(), Fact.asFiled(name.words(), name.sort()))) {
        byWords
            .computeIfAbsent(wordsKey(name.register(), words), unused -> new HashMap<>())
            .putIfAbsent(identity(name), name);
      }
    }
  }

  /** A name with no key is taken for the one entry that has its words, as written or as filed. */
  private DocumentRecord.Name meant(DocumentRecord.Name name) {
    if (!name.key().isEmpty() || !Fact.isTelling(name.register(), name.words())) {
      return name;
    }
    Map<String, DocumentRecord.Name> candidates =
        byWords.get(wordsKey(name.register(), name.words()));
    if (candidates == null) {
      candidates =
          byWords.getOrDefault(
              wordsKey(name.register(), Fact.asFiled(name.words(), name.sort())), Map.of());
    }
    return candidates.size() == 1 ? candidates.values().iterator().next() : name;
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

  private void add(DocumentRecord.Mention mention, DocumentRecord document) {
    Entry entry = byName.computeIfAbsent(mention.name(), this::entryFor);
    if (entry != null) {
      List<Mentioned> before = entry.mentions;
      if (before.isEmpty()
          || !before.get(before.size() - 1).document.address().equals(document.address())) {
        entry.documents++;
      }
      before.add(new Mentioned(document, mention));
    }
  }

  /** Null if a name belongs in no register. */
  private @Nullable Entry entryFor(DocumentRecord.Name mentioned) {
    DocumentRecord.Name meant = meant(mentioned);
    DocumentRecord.Entry own = listedAs(meant);
    DocumentRecord.Name name = own == null ? meant : own.name();
    if (!Fact.REGISTERS.contains(name.register())) {
      return null;
    }
    Entry entry =
        entries.computeIfAbsent(identity(meant), unused -> new Entry(name.register(), name, own));
    entry.learn(mentioned);
    return entry;
  }

  /** Some mentions, in a list for each document. */
  static Collection<List<Mentioned>> byDocument(List<Mentioned> mentions) {
    return mentions.stream()
        .collect(groupingBy(one -> one.document.address(), LinkedHashMap::new, toList()))
        .values();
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
        entry.mentions.stream().map(one -> one.mention.name()).toList();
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
    Map<String, Integer> uses = new HashMap<>();
    for (Entry entry : entries.values()) {
      entry.plainStem = plainStem(entry);
      uses.merge(entry.plainStem, 1, Integer::sum);
    }
    entries.forEach(
        (identity, entry) -> {
          String stem = entry.plainStem;
          entry.stem =
              isReserved(stem) || uses.getOrDefault(stem, 0) > 1
                  ? stem + "-" + Fingerprints.of(identity).substring(0, 8)
                  : stem;
          entry.address = SiteFolder.address(entry.stem + ".html");
        });
  }

  private static String plainStem(Entry entry) {
    String key = entry.name.key();
    String words =
        key.isEmpty()
            ? entry.name.words()
            : BEFORE_LAST_PART.matcher(canonical(key)).replaceFirst("");
    String letters = words;
    if (NO_LETTERS.matcher(words).find()) {
      letters = MARKS.matcher(Normalizer.normalize(words, Normalizer.Form.NFD)).replaceAll("");
      letters = NO_LETTERS.matcher(letters.toLowerCase(Locale.ROOT)).replaceAll("-");
      letters = OUTER_HYPHENS.matcher(letters).replaceAll("");
    }
    return folderOf(entry.register) + "/" + letters.substring(0, Math.min(60, letters.length()));
  }

  /** The entries that would share an address, by the stem of that. */
  Map<String, List<Entry>> namesakes() {
    Map<String, List<Entry>> byStem =
        entries.values().stream()
            .filter(entry -> !entry.stem.equals(entry.plainStem))
            .collect(groupingBy(entry -> entry.plainStem, TreeMap::new, toList()));
    byStem.entrySet().removeIf(group -> group.getValue().size() < 2 || isReserved(group.getKey()));
    return byStem;
  }

  private static boolean isReserved(String stem) {
    return RESERVED.matcher(stem.substring(stem.lastIndexOf('/') + 1)).matches();
  }

  /** In the order of their first mentions. */
  List<Entry> of(String register) {
    return entries.values().stream().filter(entry -> entry.register.equals(register)).toList();
  }

  /** From the root; empty if a mention belongs in no register. */
  String addressOf(DocumentRecord.Mention mention) {
    Entry entry = byName.get(mention.name());
    return entry == null ? "" : entry.address();
  }
}
