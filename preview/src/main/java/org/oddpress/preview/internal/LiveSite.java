package org.oddpress.preview.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.UnsavedTexts;
import org.oddpress.preview.internal.workspace.FileWatch;
import org.oddpress.preview.internal.workspace.Project;
import org.oddpress.preview.internal.workspace.Workspace;

/** The site of the previewed folder, which is made again where its files change. */
final class LiveSite {
  private static final Duration BETWEEN_LISTINGS = Duration.ofSeconds(1);

  private final Workspace workspace;
  private final Path input;
  private FileWatch watch = new FileWatch();
  private List<Path> listing = List.of();
  private long listed;
  private boolean changedMeanwhile;
  private @Nullable State state;

  /**
   * The site as it was last made.
   *
   * @param pages the address of each document's first page, from the root
   * @param errors why documents, or the whole site, could not be made
   */
  record State(long version, Path root, Map<Path, String> pages, List<Diagnostic> errors) {}

  LiveSite(Workspace workspace, Path input) {
    this.workspace = workspace;
    this.input = input;
  }

  synchronized State current() {
    if (state == null || changedMeanwhile || watch.hasChanged() || hasOtherDocuments()) {
      state = make();
    }
    return state;
  }

  /** Nothing until someone has looked at the site. */
  synchronized Optional<String> pageOf(Path document) {
    return Optional.ofNullable(state).map(known -> known.pages().get(document));
  }

  private boolean hasOtherDocuments() {
    return System.nanoTime() - listed > BETWEEN_LISTINGS.toNanos() && !listing.equals(list());
  }

  private List<Path> list() {
    try {
      return Files.isDirectory(input) ? workspace.project().documents(input) : List.of(input);
    } catch (IOException | InputException e) {
      return List.of();
    } finally {
      listed = System.nanoTime();
    }
  }

  private State make() {
    long started = System.currentTimeMillis();
    long typed = UnsavedTexts.changes();
    listing = list();
    Set<Path> known = Set.copyOf(watch.files());
    watch = new FileWatch();
    watch.add(workspace.settingsFile());
    known.forEach(watch::add);
    listing.forEach(watch::add);
    long version = state == null ? started : state.version() + 1;
    try {
      Project project = workspace.project();
      Path root =
          project
              .cache()
              .resolve("previews")
              .resolve(Fingerprints.of(input.toString()))
              .toAbsolutePath();
      Project.BuiltSite site = project.site(input, root);
      List<Diagnostic> errors =
          site.findings().stream()
              .filter(one -> one.severity() == Diagnostic.Severity.ERROR)
              .toList();
      errors.forEach(error -> watch.addFileOf(error.position()));
      // Some files are known only now, and one may have changed while it was being read.
      List<Path> others =
          site.filesRead().stream().filter(file -> !watch.files().contains(file)).toList();
      changedMeanwhile =
          !others.isEmpty()
              && (UnsavedTexts.changes() != typed
                  || others.stream().anyMatch(file -> FileWatch.isNewer(file, started)));
      others.forEach(watch::add);
      return new State(version, root, site.pages(), errors);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Diagnostic fault = Failures.diagnostic(e);
      watch.addFileOf(fault.position());
      changedMeanwhile = false;
      return state == null
          ? new State(version, input.resolve(".none"), Map.of(), List.of(fault))
          : new State(version, state.root(), state.pages(), List.of(fault));
    }
  }
}
