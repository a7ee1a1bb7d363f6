package org.oddpress.preview.internal.lsp;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.edition.EditionIds;
import org.oddpress.schema.internal.edition.Identified;

/** Finds what the pointers of one text lead to, also while the text is not well-formed. */
final class PointerTargets {
  private final EditionIds edition;
  private final Path file;
  private final Map<String, Identified> own = new LinkedHashMap<>();

  /** What each private prefix stands for, if its replacement ends in the whole of the rest. */
  private final Map<String, String> prefixes = new LinkedHashMap<>();

  /** A file, and an id in it. The id is empty for the file as a whole. */
  record Target(Path file, String id) {}

  PointerTargets(EditionIds edition, Path file, TagTree tree) {
    this.edition = edition;
    this.file = file;
    edition.include(file);
    Identified.in(tree, file).forEach(one -> own.putIfAbsent(one.id(), one));
    for (Tag tag : tree.tags()) {
      if (tag.localName().equals("prefixDef") && tag.value("replacementPattern").endsWith("$1")) {
        String pattern = tag.value("replacementPattern");
        prefixes.putIfAbsent(
            tag.value("ident") + ":", pattern.substring(0, pattern.length() - "$1".length()));
      }
    }
  }

  Collection<Identified> own() {
    return own.values();
  }

  Set<String> prefixes() {
    return prefixes.keySet();
  }

  /** A word of an attribute. Only in {@code @key} does a bare word name an id. */
  Optional<Target> of(String attribute, String word) {
    String prefix = word.substring(0, word.indexOf(':') + 1);
    String uri = prefixes.getOrDefault(prefix, prefix) + word.substring(prefix.length());
    int hash = uri.indexOf('#');
    if (hash == 0 || (hash < 0 && attribute.equals("key"))) {
      String id = Uris.unescape(uri.substring(hash + 1));
      Path home =
          own.containsKey(id)
              ? file
              : edition.elsewhere(id, file).map(Identified::file).orElse(file);
      return Optional.of(new Target(home, id));
    }
    String address = hash < 0 ? uri : uri.substring(0, hash);
    if (Uris.isAbsolute(uri) || !address.matches("(?i).+\\.(xml|tei|odd|rng|sch|css)")) {
      return Optional.empty();
    }
    String id = hash < 0 ? "" : Uris.unescape(uri.substring(hash + 1));
    return Uris.path(Uris.resolve(file.toUri(), address))
        .map(other -> new Target(other.normalize(), id));
  }

  Optional<Identified> find(Target target, Workspace workspace) {
    if (target.file().equals(file)) {
      return Optional.ofNullable(own.get(target.id()));
    }
    return workspace.tags(target.file()).stream()
        .flatMap(tree -> Identified.in(tree, target.file()).stream())
        .filter(one -> one.id().equals(target.id()))
        .findFirst();
  }
}
