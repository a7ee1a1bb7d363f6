package org.oddpress.preview.internal.lsp;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.files.UnsavedTexts;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.preview.internal.workspace.FileWatch;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.validate.Advisor;
import org.oddpress.schema.internal.validate.Grammar;

/**
 * Keeps for each open document the advisor of its grammar. A request takes the one that is at hand,
 * so that it never waits while a changed ODD is compiled.
 */
final class Advisors {
  private final Workspace workspace;
  private final Map<Path, Optional<Advisor>> byFile = new ConcurrentHashMap<>();
  private final Map<Path, Grammar> grammars = new ConcurrentHashMap<>();

  Advisors(Workspace workspace) {
    this.workspace = workspace;
  }

  Optional<Advisor> of(Cursor cursor) {
    if (!byFile.containsKey(cursor.file())) {
      prepare(cursor.file(), cursor.tree());
    }
    return byFile.getOrDefault(cursor.file(), Optional.empty());
  }

  void forget(Path file) {
    byFile.remove(file);
    grammars.remove(file);
  }

  /** While the ODD is broken, the last advisor stays. */
  synchronized void prepare(Path file, TagTree tree) {
    try {
      Path whole = workspace.wholeOf(file);
      TagTree ofWhole = whole.equals(file) ? tree : workspace.tags(whole).orElse(tree);
      boolean isOdd = Workspace.isOdd(whole, ofWhole);
      Optional<Grammar> grammar =
          grammar(file, tree, isOdd).or(() -> grammar(whole, ofWhole, isOdd));
      if (grammar.isEmpty()) {
        byFile.putIfAbsent(file, Optional.empty());
      } else if (!grammar.get().equals(grammars.put(file, grammar.get()))) {
        Optional<Advisor> shared =
            byFile.values().stream()
                .flatMap(Optional::stream)
                .filter(other -> other.isFor(grammar.get()))
                .findFirst();
        byFile.put(file, shared.or(() -> Optional.of(new Advisor(grammar.get()))));
      }
    } catch (InputException e) {
      byFile.putIfAbsent(file, Optional.empty());
    }
  }

  private Optional<Grammar> grammar(Path file, TagTree tree, boolean isOdd) {
    Optional<Input> odd =
        isOdd ? Optional.empty() : workspace.project().schemaOf(workspace.repaired(file));
    // The prolog and the root say which grammar it is, and can be read while the rest is broken.
    Optional<Tag> root = tree.tags().stream().findFirst().filter(Tag::isFinished);
    String opening =
        root.map(
                tag -> tree.text().substring(0, tag.range().start()) + "<" + tag.localName() + "/>")
            .filter(unused -> !isOdd)
            .orElse("<TEI/>");
    Input stub = Input.of(UnsavedTexts.encoded(opening), file);
    return workspace
        .odds()
        .withValidator(odd, new FileWatch(), validator -> validator.grammarOf(stub));
  }
}
