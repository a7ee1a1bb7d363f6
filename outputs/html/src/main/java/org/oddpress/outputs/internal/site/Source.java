package org.oddpress.outputs.internal.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.text.Json;

/** A document that has been read, as a site needs it. It serves one thread. */
public interface Source {
  /** The document in one version. */
  record Rendered(Flow flow, Target target) {}

  /** Opens documents. */
  interface Opener {
    /**
     * Nothing for a file that is no document of the edition. The observer is told of each file that
     * the result rests on.
     */
    Optional<Source> open(Path file, Consumer<Path> observer);
  }

  /**
   * What the document's own page in TEI Publisher asks for.
   *
   * @param depth how many levels of division get pages; negative to leave that to the site
   * @param variants each value of the parameter {@code op-variant} with its name, the default first
   * @param switches those that the site's script is to offer
   */
  record Layout(
      boolean byPage, int depth, List<Map.Entry<String, String>> variants, List<Json> switches) {
    static final Layout NONE = new Layout(false, -1, List.of(), List.of());
  }

  Optional<Layout> layout();

  Rendered main();

  /** The document with some parameters set otherwise; nothing if the ODD does not ask for them. */
  Optional<Rendered> version(Map<String, String> parameters);

  List<Fact> facts();

  /** The files that it includes as a whole. */
  Set<Path> parts();

  /** The document as a file of another kind; nothing, and a warning, if that cannot be made. */
  Optional<byte[]> download(String ending);

  /** All so far. */
  List<Diagnostic> warnings();
}
