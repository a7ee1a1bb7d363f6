package org.oddpress.engine.internal.files;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the local file that an address stands for, by the user's mappings and catalogs. */
record Addresses(Map<String, Path> mappings, Supplier<Catalog> catalog) {
  /** It need not exist. */
  Optional<Path> locate(URI uri) {
    Optional<Path> local = Uris.path(uri);
    return mapped(local.isPresent() ? uri.getPath() : withoutDatabase(uri.toString()))
        .or(() -> local.map(Addresses::asSpelled).filter(Files::exists))
        .or(() -> inCatalog(uri))
        .or(() -> local);
  }

  private Optional<Path> inCatalog(URI uri) {
    return FileGate.BUILT_IN.equals(uri.getScheme())
        ? Optional.empty()
        : catalog.get().forAddress(uri.toString()).flatMap(Uris::path);
  }

  /** The longest mapping that fits counts. */
  private Optional<Path> mapped(String name) {
    List<Map.Entry<String, Path>> longestFirst = new ArrayList<>(mappings.entrySet());
    longestFirst.sort(Comparator.comparing(mapping -> -mapping.getKey().length()));
    for (Map.Entry<String, Path> mapping : longestFirst) {
      String prefix = withoutDatabase(mapping.getKey()).replaceFirst("/+$", "");
      if ((name + "/").startsWith(prefix + "/")) {
        return Optional.of(
            Path.of(mapping.getValue().toString(), name.substring(prefix.length()))
                .toAbsolutePath()
                .normalize());
      }
    }
    return Optional.empty();
  }

  /** Whether an address is one in an eXist database, as TEI Publisher's ODDs have them. */
  static boolean isDatabasePath(URI uri) {
    return withoutDatabase(uri.toString()).replaceFirst("^file:/*", "/").startsWith("/db/");
  }

  /** A name with accents may be stored composed or, by way of macOS, decomposed. */
  private static Path asSpelled(Path file) {
    if (Files.exists(file) || file.toString().chars().allMatch(c -> c < 0x80)) {
      return file;
    }
    Path folder = asSpelled(requireNonNull(file.getParent()));
    return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
        .map(form -> folder.resolve(Normalizer.normalize(String.valueOf(file.getFileName()), form)))
        .filter(Files::exists)
        .findFirst()
        .orElse(file);
  }

  private static String withoutDatabase(String uri) {
    return uri.replaceFirst("^xmldb:exist://[^/]*", "");
  }
}
