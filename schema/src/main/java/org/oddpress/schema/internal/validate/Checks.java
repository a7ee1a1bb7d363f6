package org.oddpress.schema.internal.validate;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.xml.Elements;

/**
 * All that a document is checked against.
 *
 * @param name what to call it in a verdict
 * @param whole false if a part of the schema could not be had
 * @param warnings what was found amiss in the schema
 */
public record Checks(List<Check> checks, String name, boolean whole, List<Diagnostic> warnings) {
  /** In nodes. In a smaller document, a second thread would gain nothing. */
  private static final int LARGE = 5000;

  private static final ExecutorService GRAMMARS =
      Executors.newCachedThreadPool(Threads.deep("grammar"));

  /**
   * Runs them all. In a large document, the grammar is checked while the others are.
   *
   * @param afterGrammar adds what builds on the grammar; it may be called on another thread
   */
  public Findings run(XdmNode document, Documents documents, Consumer<Findings> afterGrammar) {
    Findings ofGrammar = new Findings();
    Executor executor =
        checks.size() > 1 && Elements.size(document) > LARGE ? GRAMMARS : Runnable::run;
    CompletableFuture<?> grammars =
        CompletableFuture.runAsync(
            () -> {
              checks.stream()
                  .filter(Grammar.class::isInstance)
                  .forEach(check -> check.check(document, documents, ofGrammar));
              afterGrammar.accept(ofGrammar);
            },
            executor);
    Findings ofOthers = new Findings();
    checks.stream()
        .filter(check -> !(check instanceof Grammar))
        .forEach(check -> check.check(document, documents, ofOthers));
    Threads.joined(grammars);
    ofGrammar.addAll(ofOthers);
    return ofGrammar;
  }
}
