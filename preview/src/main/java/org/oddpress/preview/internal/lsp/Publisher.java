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
import org.oddpress.engine.internal.files.UnsavedTexts;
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
  private static final int MOST_SHOWN = 500;

  private final Workspace workspace;
  private final Client client;
  private final Advisors advisors;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(Threads.deep("diagnostics"));
  private final ScheduledExecutorService ids =
      Executors.newSingleThreadScheduledExecutor(Threads.deep("ids"));
  private final Map<Path, Published> published = new ConcurrentHashMap<>();
  private final Set<Path> waiting = ConcurrentHashMap.newKeySet();

  private long changesSeen;

  /** What the editor has been told of one version of a text. */
  record Published(TagTree tree, Checked checked, List<Mark> marks) {}

  Publisher(Workspace workspace, Client client, Advisors advisors) {
    this.workspace = workspace;
    this.client = client;
    this.advisors = advisors;
    ScheduledFuture<?> unused =
        thread.scheduleWithFixedDelay(
            () -> workspace.openFiles().forEach(this::changed),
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
      long changes = UnsavedTexts.changes();
      if (changes == changesSeen) {
        workspace.refreshIds();
      }
      changesSeen = changes;
    } catch (InputException e) {
      // A fault in the settings is shown with each document.
    }
    long pause =
        Math.max(
            POLL.toNanos(),
            Math.min(20 * (System.nanoTime() - started), TimeUnit.SECONDS.toNanos(5)));
    ScheduledFuture<?> unused = ids.schedule(this::followIds, pause, TimeUnit.NANOSECONDS);
  }

  /** Changes that come while a check is waiting are checked together. */
  void changed(Path file) {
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
    Checked checked = workspace.check(file);
    Published last = published.get(file);
    boolean isOutdated = workspace.openTags(file).orElse(null) != tree;
    if (isOutdated || (last != null && last.tree() == tree && last.checked() == checked)) {
      return;
    }
    List<Mark> marks = marks(file, tree, checked);
    published.put(file, new Published(tree, checked, marks));
    client
        .remote()
        .publishDiagnostics(
            new PublishDiagnosticsParams(
                client.address(file),
                marks.stream().limit(MOST_SHOWN).map(mark -> diagnostic(mark, tree)).toList()));
    if (!checked.unchecked().isEmpty()) {
      client.sayOnce(
          MessageType.Info,
          "only the form of the XML is checked, since "
              + checked.unchecked()
              + ". Options go into oddpress.properties.");
    }
    advisors.prepare(file, tree);
  }

  private List<Mark> marks(Path file, TagTree tree, Checked checked) {
    List<Mark> marks = new ArrayList<>(tree.faults().stream().map(Mark::of).toList());
    boolean isBroken = !marks.isEmpty();
    boolean isPart = !workspace.wholeOf(file).equals(file);
    for (Finding finding : checked.findings()) {
      org.oddpress.engine.Position position = finding.diagnostic().position();
      boolean isHere =
          !position.file().isEmpty()
              && !Places.isBuiltIn(position.file())
              && Places.named(position.file()).equals(file);
      if (isHere) {
        Mark mark = Mark.of(finding, tree);
        boolean isRepeat =
            isBroken && (tree.isInDoubt(mark.range().start()) || checked.hasFailed());
        if (!isRepeat) {
          marks.add(mark);
        }
      } else if (finding.diagnostic().severity() == org.oddpress.engine.Diagnostic.Severity.ERROR
          && (!isPart || checked.hasFailed())) {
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
