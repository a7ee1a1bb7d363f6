package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;

/**
 * All that a link can lead to on a site. One that names no file may be a route of the server that
 * the edition had, and is matched by the names and ids in it.
 */
final class LinkTargets {
  private static final int MOST_QUOTED = 3;

  private static final Pattern NAMING =
      Pattern.compile("(?:^|&)(?:id|key|ref|doc|name|search)=#?([^&]+)");
  private static final Pattern OF_REGISTER =
      Pattern.compile("(?i)(^|/)(people|person|place|orte|org|bibl|regist)[^/]*/");
  private static final Pattern HOME =
      Pattern.compile("(/exist/apps/[^/]+|[./]*)/?((index|browse)\\.html)?");

  private final Map<String, DocumentRecord> records;

  /** The path of each document by its id and its file's name; empty where several share one. */
  private final Map<String, String> byName = new HashMap<>();

  private final Map<Reference, String> known = new ConcurrentHashMap<>();

  /** The page of each id in any document, likewise. Null until one is needed. */
  private @Nullable Map<String, String> byId;

  /** The records are by their documents' paths. */
  LinkTargets(Map<String, DocumentRecord> records) {
    this.records = records;
    records.forEach(
        (path, record) ->
            Stream.of(record.description().id(), nameOf(path))
                .filter(name -> !name.isEmpty())
                .distinct()
                .forEach(name -> byName.merge(name, path, (one, other) -> "")));
  }

  private static String nameOf(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  static String fragment(String id) {
    return id.isEmpty() ? "" : Uris.escaped("#" + id);
  }

  static String addressIn(DocumentRecord document, String id) {
    String page = document.ids().get(id);
    return page == null ? document.address() : page + fragment(id);
  }

  /** Empty if the site has nothing that the link can mean. */
  String addressOf(Reference link) {
    return known.computeIfAbsent(link, unused -> addressOf(link.path(), link.id(), link.written()));
  }

  private String addressOf(String path, String id, String reference) {
    if (records.containsKey(path)) {
      return addressIn(records.get(path), id);
    }
    String route = reference;
    List<String> names = new ArrayList<>();
    if (!Uris.isPlainPath(reference.startsWith("./") ? reference.substring(2) : reference)) {
      URI uri = Uris.parse(reference);
      route = requireNonNullElse(uri.getPath(), "");
      if (uri.getQuery() != null) {
        NAMING.matcher(uri.getQuery()).results().forEach(found -> names.add(found.group(1)));
      }
    }
    names.add(nameOf(path));
    for (String name : names) {
      String file = byName.getOrDefault(name, "");
      // A mere number says too little, unless the folder is the same too.
      if (records.containsKey(file)
          && !OF_REGISTER.matcher(route).find()
          && (!name.matches("\\d+") || mayLieIn(route, file))) {
        return addressIn(requireNonNull(records.get(file)), id);
      }
    }
    names.add(id);
    for (String name : names) {
      String page = ids().getOrDefault(name, "");
      if (!page.isEmpty() && (name.equals(id) || !name.matches("\\d+"))) {
        return page + fragment(name);
      }
    }
    if (!route.isEmpty() && HOME.matcher(route).matches()) {
      return "index.html";
    }
    return ofDocument(id);
  }

  private static boolean mayLieIn(String route, String file) {
    String folder = route.replaceFirst("/?[^/]*$", "").replaceFirst(".*/", "");
    Path parent = Path.of(file).getParent();
    return folder.matches("\\.*")
        || (parent != null && String.valueOf(parent.getFileName()).equals(folder))
        || folder.matches("doc(ument)?s?|view");
  }

  private String ofDocument(String name) {
    DocumentRecord named = records.get(byName.getOrDefault(name, ""));
    return named == null ? "" : named.address();
  }

  /** The entries of registers count before the ids in texts, which may repeat theirs. */
  private synchronized Map<String, String> ids() {
    if (byId == null) {
      Map<String, String> inTexts = new HashMap<>();
      Map<String, String> inLists = new HashMap<>();
      for (DocumentRecord record : records.values()) {
        Map<String, String> all = record.description().isData() ? inLists : inTexts;
        record.ids().forEach((id, page) -> all.merge(id, page, (one, other) -> ""));
      }
      inTexts.putAll(inLists);
      byId = inTexts;
    }
    return byId;
  }

  /** One warning for all the links that have been left as their words, if there are any. */
  Optional<Diagnostic> warning(Map<String, DocumentRecord> documents) {
    List<String> dead = new ArrayList<>();
    String first = "";
    for (Map.Entry<String, DocumentRecord> document : documents.entrySet()) {
      Stream.concat(
              document.getValue().lateLinks().stream(),
              document.getValue().links().keySet().stream())
          .filter(link -> link.otherwise().isEmpty() && addressOf(link).isEmpty())
          .distinct()
          .sorted(Comparator.comparing(Reference::path).thenComparing(Reference::written))
          .forEachOrdered(link -> dead.add(link.written()));
      first = first.isEmpty() && !dead.isEmpty() ? document.getKey() : first;
    }
    if (dead.isEmpty()) {
      return Optional.empty();
    }
    // Examples of different kinds tell more than the first few.
    Set<String> kinds = new HashSet<>();
    String quoted =
        dead.stream()
            .filter(reference -> kinds.add(withoutLastPart(reference)))
            .limit(MOST_QUOTED)
            .map(reference -> "'" + reference + "'")
            .collect(joining(", "));
    String count =
        dead.size() == 1
            ? "1 link leads to no page of the site, and is left as its words: "
            : dead.size()
                + " links lead to no page of the site, and are left as their words, such as ";
    return Optional.of(
        Diagnostic.warning(
            Position.of(FileNames.of(Path.of(first))),
            count + quoted + "; add the documents that are meant, or correct the addresses"));
  }

  private static String withoutLastPart(String reference) {
    int end = reference.length();
    while (end > 0 && "/=#?".indexOf(reference.charAt(end - 1)) < 0) {
      end--;
    }
    return reference.substring(0, end);
  }
}
