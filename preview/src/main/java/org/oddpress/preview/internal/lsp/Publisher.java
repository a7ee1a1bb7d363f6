package org.oddpress.preview.internal.lsp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.preview.internal.workspace.Checked;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.validate.Finding;

/**
 * Keeps the editor's diagnostics in step with the open documents and with the files that they rest
 * on.
 */
final class Publisher implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(400);
  private static final Duration QUIET = Duration.ofSeconds(1);
  private static final Duration SLOW = Duration.ofMillis(120);
  private static final int MOST_SHOWN = 500;
  private static final int MOST_MOVED = 50;

  private final Workspace workspace;
  private final Client client;
  private final Advisors advisors;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(Threads.deep("diagnostics"));
  private final ScheduledExecutorService ids =
      Executors.newSingleThreadScheduledExecutor(Threads.deep("ids"));
  private final Map<Path, Published> published = new ConcurrentHashMap<>();
  private final Set<Path> waiting = ConcurrentHashMap.newKeySet();

  private volatile long lastTyped = System.nanoTime();

  /**
   * What the editor has been told of one version of a text.
   *
   * @param wasSlow whether the check took so long that the next should not wait for its constraints
   */
  private record Published(TagTree tree, Checked checked, List<Mark> marks, boolean wasSlow) {}

  Publisher(Workspace workspace, Client client, Advisors advisors) {
    this.workspace = workspace;
    this.client = client;
    this.advisors = advisors;
    ScheduledFuture<?> unused =
        thread.scheduleWithFixedDelay(
            () -> workspace.openFiles().forEach(this::schedule),
            POLL.toMillis(),
            POLL.toMillis(),
            TimeUnit.MILLISECONDS);
    ids.execute(this::followIds);
  }

  /** With thousands of files to look at, this looks less often. */
  private void followIds() {
    long started = System.nanoTime();
    try {
      // While the user types, the processor is needed for the document itself.
      if (started - lastTyped > QUIET.toNanos()) {
        workspace.refreshIds();
      }
    } catch (InputException e) {
      // A fault in the settings is shown with each document.
    }
    long pause =
        Math.max(
            POLL.toNanos(),
            Math.min(20 * (System.nanoTime() - started), TimeUnit.SECONDS.toNanos(5)));
    ScheduledFuture<?> unused = ids.schedule(this::followIds, pause, TimeUnit.NANOSECONDS);
  }

  void changed(Path file) {
    lastTyped = System.nanoTime();
    schedule(file);
  }

  /** Changes that come while a check is waiting are checked together. */
  private void schedule(Path file) {
    if (waiting.add(file)) {
      thread.execute(
          () -> {
            waiting.remove(file);
            publish(file);
          });
    }
  }

  void closed(Path file) {
    thread.execute(
        () -> {
          if (published.remove(file) != null) {
            client
                .remote()
                .publishDiagnostics(new PublishDiagnosticsParams(client.address(file), List.of()));
          }
        });
  }

  /** The marks in a text, if they were made of this very version. */
  List<Mark> marks(Path file, TagTree tree) {
    Published last = published.get(file);
    return last != null && last.tree() == tree ? last.marks() : List.of();
  }

  private void publish(Path file) {
    TagTree tree = workspace.openTags(file).orElse(null);
    if (tree == null) {
      return;
    }
    Published last = published.get(file);
    long started = System.nanoTime();
    Checked checked =
        workspace.check(
            file,
            early -> {
              if (last != null && last.wasSlow() && last.tree() != tree) {
                publishEarly(file, tree, early, last);
              }
            });
    boolean isOutdated = workspace.openTags(file).orElse(null) != tree;
    if (isOutdated || (last != null && last.tree() == tree && last.checked() == checked)) {
      return;
    }
    List<Mark> marks = marks(file, tree, checked.findings(), checked.hasFailed());
    published.put(
        file, new Published(tree, checked, marks, System.nanoTime() - started > SLOW.toNanos()));
    send(file, tree, marks);
    if (!checked.unchecked().isEmpty()) {
      client.sayOnce(
          MessageType.Info,
          "only the form of the XML is checked, since "
              + checked.unchecked()
              + ". Options go into oddpress.properties.");
    }
    advisors.prepare(file, tree);
  }

  /**
   * Until the constraints have been checked again, their last marks stay where their text has
   * moved.
   */
  private void publishEarly(Path file, TagTree tree, List<Finding> early, Published last) {
    List<Mark> marks = marks(file, tree, early, false);
    last.checked().findings().stream()
        .filter(
            finding ->
                finding.part() == Finding.Part.UNKNOWN
                    && !last.checked().hasFailed()
                    && isIn(finding, file))
        .limit(MOST_MOVED)
        .flatMap(
            finding ->
                Mark.of(finding, last.tree()).moved(last.tree().text(), tree.text()).stream())
        .forEach(marks::add);
    if (workspace.openTags(file).orElse(null) == tree) {
      send(file, tree, marks);
    }
  }

  private void send(Path file, TagTree tree, List<Mark> marks) {
    List<Diagnostic> diagnostics =
        marks.stream().limit(MOST_SHOWN).map(mark -> diagnostic(mark, tree)).toList();
    client
        .remote()
        .publishDiagnostics(new PublishDiagnosticsParams(client.address(file), diagnostics));
  }

  private static boolean isIn(Finding finding, Path file) {
    String name = finding.diagnostic().position().file();
    return !name.isEmpty() && !Places.isBuiltIn(name) && Places.named(name).equals(file);
  }

  private List<Mark> marks(Path file, TagTree tree, List<Finding> findings, boolean hasFailed) {
    List<Mark> marks = new ArrayList<>(tree.faults().stream().map(Mark::of).toList());
    boolean isBroken = !marks.isEmpty();
    boolean isPart = !workspace.wholeOf(file).equals(file);
    for (Finding finding : findings) {
      org.oddpress.engine.Position position = finding.diagnostic().position();
      if (isIn(finding, file)) {
        Mark mark = Mark.of(finding, tree);
        boolean isRepeat = isBroken && (tree.isInDoubt(mark.range().start()) || hasFailed);
        if (!isRepeat) {
          marks.add(mark);
        }
      } else if (finding.diagnostic().severity() == org.oddpress.engine.Diagnostic.Severity.ERROR
          && (!isPart || hasFailed)) {
        // A fault in the ODD or in an included file would otherwise go unseen.
        TextRange root =
            tree.tags().isEmpty() ? new TextRange(0, 0) : tree.tags().get(0).nameRange();
        String place = position.file().isEmpty() ? "" : position + ": ";
        marks.add(new Mark(root, true, place + finding.diagnostic().message(), "", List.of()));
      }
    }
    return marks;
  }

  static Diagnostic diagnostic(Mark mark, TagTree tree) {
    DiagnosticSeverity severity =
        mark.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    return new Diagnostic(Places.range(tree, mark.range()), mark.message(), severity, "oddpress");
  }

  @Override
  public void close() {
    thread.shutdownNow();
    ids.shutdownNow();
  }
}
