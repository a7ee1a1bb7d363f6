package org.oddpress.preview.internal.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.lsp4j.Location;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.files.WholeFile;
import org.oddpress.engine.internal.inspect.Explanation;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagAttribute;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.edition.Identified;

/** Leads from a pointer to its target and back, and from an element to its rule. */
record Navigation(Workspace workspace, Client client, FiredRules rules) {
  List<Location> definition(Cursor cursor) throws IOException {
    Tag tag = cursor.onTag().orElse(null);
    if (tag == null) {
      return List.of();
    }
    PointerTargets targets = targets(cursor.file(), cursor.tree());
    if (cursor.inValue(tag).isPresent()) {
      return pointedAt(cursor, tag, targets).flatMap(target -> location(target, targets)).stream()
          .toList();
    }
    List<Location> found = new ArrayList<>();
    for (Explanation.Step step : rules.of(cursor, tag).map(FiredRules::fired).orElse(List.of())) {
      if (step.depth() == 0) {
        Path file =
            Places.isBuiltIn(step.position().file())
                ? copyOfBuiltIn(step.position().file())
                : Places.named(step.position().file());
        workspace
            .tags(file)
            .ifPresent(
                tree ->
                    tree.tagAt(step.position())
                        .ifPresent(
                            rule ->
                                found.add(
                                    new Location(
                                        client.address(file),
                                        Places.range(tree, rule.nameRange())))));
      }
    }
    return found;
  }

  /** An editor can open only files, so the built-in ODD is laid into the cache. */
  private Path copyOfBuiltIn(String name) throws IOException {
    byte[] content = FileGate.builtIn(Uris.parse(name));
    Path folder = workspace.project().cache().resolve("built-in").resolve(Fingerprints.of(content));
    Path copy = folder.resolve(name.replaceFirst(".*/", "")).toAbsolutePath();
    if (!Files.exists(copy)) {
      WholeFile.write(copy, content);
      copy.toFile().setReadOnly();
    }
    return copy;
  }

  private Optional<Location> location(PointerTargets.Target target, PointerTargets targets) {
    if (target.id().isEmpty()) {
      return Optional.of(target.file())
          .filter(Files::isRegularFile)
          .map(file -> new Location(client.address(file), Places.range(0, 0, 0)));
    }
    return targets
        .find(target, workspace)
        .map(
            found ->
                new Location(
                    client.address(found.file()),
                    Places.range(found.line(), found.column(), found.id().length())));
  }

  private static Optional<PointerTargets.Target> pointedAt(
      Cursor cursor, Tag tag, PointerTargets targets) {
    return cursor
        .inValue(tag)
        .flatMap(
            attribute ->
                targets.of(attribute.name(), cursor.word(attribute).in(cursor.tree().text())));
  }

  /** The pointers, in all files, to what the cursor points to or to the element that it is in. */
  List<Location> references(Cursor cursor, boolean withDeclaration) {
    PointerTargets own = targets(cursor.file(), cursor.tree());
    PointerTargets.Target target =
        cursor
            .onTag()
            .flatMap(tag -> pointedAt(cursor, tag, own))
            .or(
                () ->
                    identified(cursor.element())
                        .map(tag -> new PointerTargets.Target(cursor.file(), tag.value("xml:id"))))
            .filter(found -> !found.id().isEmpty())
            .orElse(null);
    if (target == null) {
      return List.of();
    }
    List<Location> found = new ArrayList<>();
    if (withDeclaration) {
      location(target, own).ifPresent(found::add);
    }
    Set<Path> files = new TreeSet<>(workspace.project().edition().files());
    files.addAll(workspace.openFiles());
    for (Path file : files) {
      workspace
          .tagsIfItHas(file, target.id())
          .ifPresent(tree -> found.addAll(pointers(file, tree, target)));
    }
    return found;
  }

  private static Optional<Tag> identified(Optional<Tag> element) {
    return element
        .filter(tag -> !tag.value("xml:id").isEmpty())
        .or(() -> element.flatMap(tag -> identified(tag.parent())));
  }

  private List<Location> pointers(Path file, TagTree tree, PointerTargets.Target target) {
    PointerTargets targets = targets(file, tree);
    // Many editions repeat a register's entry, with its id, at the back of each letter that names
    // it.
    boolean isRepeated =
        workspace.project().edition().find(target.id()).stream()
            .filter(Identified::isEntry)
            .map(Identified::file)
            .toList()
            .containsAll(List.of(file, target.file()));
    PointerTargets.Target copy = isRepeated ? new PointerTargets.Target(file, target.id()) : target;
    List<Location> found = new ArrayList<>();
    for (Tag tag : tree.tags()) {
      for (TagAttribute attribute : tag.attributes()) {
        for (TextRange word :
            attribute.value().contains(target.id()) ? attribute.words() : List.<TextRange>of()) {
          if (targets
              .of(attribute.name(), word.in(tree.text()))
              .filter(one -> one.equals(target) || one.equals(copy))
              .isPresent()) {
            found.add(new Location(client.address(file), Places.range(tree, word)));
          }
        }
      }
    }
    return found;
  }

  private PointerTargets targets(Path file, TagTree tree) {
    return new PointerTargets(workspace.project().edition(), file, tree);
  }
}
