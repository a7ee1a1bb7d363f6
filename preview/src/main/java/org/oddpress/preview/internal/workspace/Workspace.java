package org.oddpress.preview.internal.workspace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.UnsavedTexts;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.validate.Finding;

/** An edition while it is being worked on. It may be used from several threads. */
public final class Workspace implements AutoCloseable {
  private final Path settingsFile;
  private final Loader loader;
  private final Map<Path, TagTree> open = new ConcurrentHashMap<>();
  private final Checker checker = new Checker(this);
  private final IncludedFiles includes = new IncludedFiles();
  private @Nullable Loaded loaded;

  /** Reads the options anew. */
  public interface Loader {
    Project load() throws IOException;
  }

  private record Loaded(Project project, OddCache odds, FileWatch watch) {}

  public Workspace(Path settingsFile, Loader loader) {
    this.settingsFile = settingsFile;
    this.loader = loader;
  }

  public Path settingsFile() {
    return settingsFile;
  }

  /** The options as they are now. A fault in the settings is an {@link InputException}. */
  public Project project() {
    return loaded().project();
  }

  public OddCache odds() {
    return loaded().odds();
  }

  private synchronized Loaded loaded() {
    if (loaded == null || loaded.watch().hasChanged()) {
      FileWatch watch = new FileWatch();
      watch.add(settingsFile);
      try {
        Project project = loader.load();
        loaded = new Loaded(project, new OddCache(project), watch);
      } catch (IOException e) {
        throw new InputException(Position.of(FileNames.of(settingsFile)), Failures.describe(e));
      }
    }
    return loaded;
  }

  /** From now on this text counts in place of the file, for everything that reads it. */
  public void put(Path file, String text) {
    open.put(file, new TagTree(text));
    UnsavedTexts.put(file, text);
  }

  public void close(Path file) {
    open.remove(file);
    UnsavedTexts.remove(file);
    checker.forget(file);
  }

  public Set<Path> openFiles() {
    return Set.copyOf(open.keySet());
  }

  public Optional<TagTree> openTags(Path file) {
    return Optional.ofNullable(open.get(file));
  }

  /** A file's tags as they are now, saved or not; nothing if it cannot be read. */
  public Optional<TagTree> tags(Path file) {
    return tagsIfItHas(file, "");
  }

  /** The same, but a file that lacks some text is passed over quickly. */
  public Optional<TagTree> tagsIfItHas(Path file, String text) {
    try {
      return open.containsKey(file)
          ? openTags(file)
          : Optional.of(FileGate.trustedText(file))
              .filter(all -> all.contains(text))
              .map(TagTree::new);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** A file as a parser can read it, even while a tag in it is half typed. */
  public Input repaired(Path file) {
    TagTree tree = open.get(file);
    return tree == null ? Input.of(file) : Input.of(UnsavedTexts.encoded(tree.repaired()), file);
  }

  /**
   * Whether a file holds specifications, other than a {@code schemaSpec} in a document's header.
   */
  public static boolean isOdd(Path file, TagTree tree) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".odd")
        || tree.tags().stream()
            .anyMatch(
                tag ->
                    tag.name().endsWith("Spec")
                        && tag.namespace().equals(Namespaces.TEI)
                        && tag.closest("teiHeader").isEmpty()
                        && tag.closest("schemaSpec").isPresent());
  }

  /**
   * The document that a file is a part of, or else the file itself. One whose root is not that of a
   * TEI document is looked for in the includes of the files beside and above it.
   */
  public Path wholeOf(Path file) {
    TagTree tree = open.get(file);
    if (tree == null
        || tree.tags().isEmpty()
        || tree.tags().get(0).localName().matches("(?i)tei.*")) {
      return file;
    }
    Path top = requireNonNull(settingsFile.toAbsolutePath().normalize().getParent());
    for (Path folder = file.getParent();
        folder != null && folder.startsWith(top);
        folder = folder.getParent()) {
      String[] names =
          requireNonNullElse(
              folder.toFile().list((unused, name) -> name.matches("(?i).*\\.(xml|tei|odd)")),
              new String[0]);
      Optional<Path> whole =
          Stream.of(names)
              .sorted()
              .map(folder::resolve)
              .filter(other -> includes.of(other).contains(file))
              .findFirst();
      if (whole.isPresent()) {
        return whole.get();
      }
    }
    return file;
  }

  /** What is amiss in a document or an ODD. It is worked out anew only if a file has changed. */
  public Checked check(Path file) {
    return check(file, unused -> {});
  }

  /** The same, and tells beforehand what it has found without the constraints. */
  public Checked check(Path file, Consumer<List<Finding>> early) {
    return checker.check(file, early);
  }

  /**
   * Looks whether ids have come or gone in the edition, since pointers must then be checked again.
   */
  public void refreshIds() {
    if (project().edition().refresh()) {
      checker.forgetAll();
    }
  }

  @Override
  public void close() {
    openFiles().forEach(this::close);
  }
}
