package org.oddpress.preview.internal.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.inspect.Explainer;
import org.oddpress.engine.internal.inspect.Explanation;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.preview.internal.workspace.FileWatch;
import org.oddpress.preview.internal.workspace.Project;
import org.oddpress.preview.internal.workspace.Workspace;

/** Says which rule gives an element of an open document its look on the web. */
final class FiredRules {
  private final Workspace workspace;

  /** The last document that was asked about; a cursor usually stays in one. */
  private @Nullable Walked last;

  private record Walked(
      Path file, FileWatch watch, CompiledOdd model, XdmNode document, Explainer explainer) {}

  FiredRules(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Nothing if the document cannot be rendered, which its diagnostics say. */
  synchronized Optional<Explanation> of(Cursor cursor, Tag tag) {
    if (Workspace.isOdd(cursor.file(), cursor.tree())) {
      return Optional.empty();
    }
    try {
      return Watchdog.supervise(
          () -> {
            Walked walked = walked(workspace.wholeOf(cursor.file()));
            String name = FileNames.of(cursor.file());
            int line = cursor.tree().lines().lineOf(tag.startTag().end()) + 1;
            return Elements.descendants(walked.document()).stream()
                .filter(
                    element ->
                        element.getLineNumber() == line
                            && Positions.of(element).file().equals(name))
                .filter(
                    element -> cursor.tree().tagAt(Positions.of(element)).equals(Optional.of(tag)))
                .findFirst()
                .map(walked.explainer()::explain);
          });
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  private Walked walked(Path file) {
    FileWatch watch = new FileWatch();
    watch.add(file);
    Input input = workspace.repaired(file);
    Project project = workspace.project();
    CompiledOdd model = workspace.odds().model(project.oddOf(input, unused -> {})).model();
    if (last == null
        || !last.file().equals(file)
        || last.model() != model
        || last.watch().hasChanged()) {
      Rendering rendering = new Rendering(model, input, project.options(), "web", watch::add);
      XdmNode document = rendering.read();
      last = new Walked(file, watch, model, document, new Explainer(rendering, document));
    }
    return last;
  }

  static List<Explanation.Step> fired(Explanation explanation) {
    return explanation.steps().stream()
        .filter(step -> step.outcome() == Explanation.Outcome.FIRED)
        .toList();
  }
}
