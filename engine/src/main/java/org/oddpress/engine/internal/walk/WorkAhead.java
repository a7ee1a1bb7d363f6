package org.oddpress.engine.internal.walk;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.internal.direct.Reads;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.source.Renditions;
import org.oddpress.engine.internal.xml.TreeNode;

/**
 * Lets other cores render parts of a long document, from its end backwards, before the walk comes
 * to them. The walk never waits for them, and the result is the same whichever parts are ready.
 *
 * <p>Each helper has a walk of its own. A part is kept only if rendering it has done nothing but
 * give nodes, fire models and use renditions. The last two are done again by whoever takes it.
 */
public final class WorkAhead implements AutoCloseable {
  /** In a document with fewer nodes, helpers would be ready too late. */
  private static final int FEWEST_IN_DOCUMENT = 10_000;

  private static final int FEWEST_IN_PART = 6;
  private static final int MOST_IN_PART = 1500;
  private static final int MOST_HELPERS = 3;

  /** A helper gives up when it has made this many more useless parts than useful ones. */
  private static final int MOST_FAILURES = 8;

  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(Threads.deep("oddpress-ahead"));

  /** Stands for a part that somebody has begun. */
  private static final Part BEGUN = new Part(List.of(), List.of(), List.of(), List.of());

  private final TreeNode document;
  private final Scope scope;

  /** By the indexes of their elements. */
  private final AtomicReferenceArray<@Nullable Part> parts;

  private volatile boolean isClosed;

  /** The parameters are those that its rules have read. */
  private record Part(
      List<Node> nodes,
      List<String> parameters,
      List<Model> fired,
      List<Renditions.Use> renditions) {}

  /** The scope is that of the whole document, as the helpers have it too. */
  public WorkAhead(TreeNode document, Scope scope) {
    this.document = document;
    this.scope = scope;
    this.parts = new AtomicReferenceArray<>(document.lastIndex() + 1);
  }

  /** How many helpers a document is worth on this machine. */
  public static int helpersFor(TreeNode document) {
    int spareCores = Runtime.getRuntime().availableProcessors() - 1;
    return document.lastIndex() < FEWEST_IN_DOCUMENT ? 0 : Math.min(spareCores, MOST_HELPERS);
  }

  /** Starts a helper. Its walk is made on its own thread, and its scope serves no other. */
  public void help(Supplier<Walk> walk, Scope ownScope) {
    // Whatever a helper fails in, the walk meets too if it matters.
    Future<?> unused =
        HELPERS.submit(() -> new Helper(walk.get(), ownScope).renderPartsOf(document));
  }

  /** Adds an element's nodes if they are ready. If not, no helper will begin on it. */
  @SuppressWarnings("ReferenceEquality") // There is one object for each node.
  boolean take(TreeNode element, Scope at, Walk walk, List<Node> out) {
    if (!isPart(element) || element.at(0) != document) {
      return false;
    }
    Part part = parts.getAndSet(element.index, BEGUN);
    if (part == null
        || part == BEGUN
        || !fits(part, at)
        || !walk.source.renditions().repeat(part.renditions)) {
      return false;
    }
    part.fired.forEach(walk.firings::add);
    out.addAll(part.nodes);
    return true;
  }

  /** Whether the models around a part have changed nothing that it depends on. */
  private boolean fits(Part part, Scope at) {
    return at.hasModeOf(scope)
        && part.parameters.stream().allMatch(name -> at.agreesWith(scope, name));
  }

  private static boolean isPart(TreeNode element) {
    int size = element.lastIndex() - element.index;
    return size >= FEWEST_IN_PART && size <= MOST_IN_PART;
  }

  /** Each helper ends with the part that it is at. */
  @Override
  public void close() {
    isClosed = true;
  }

  private final class Helper {
    private final Walk walk;
    private final Scope ownScope;
    private final int warningsAtStart;
    private int failures;

    Helper(Walk walk, Scope ownScope) {
      this.walk = walk;
      this.ownScope = ownScope;
      this.warningsAtStart = walk.report.count();
    }

    /** Some faults are reported only once, so after one no part is known to be free of them. */
    private boolean hasWarned() {
      return walk.report.count() > warningsAtStart;
    }

    void renderPartsOf(TreeNode parent) {
      for (TreeNode child = parent.lastChild(); child != null; child = child.previousSibling()) {
        if (isClosed || failures > MOST_FAILURES || hasWarned()) {
          return;
        }
        if (!isPart(child)) {
          renderPartsOf(child);
        } else if (parts.compareAndSet(child.index, null, BEGUN)) {
          render(child);
        }
      }
    }

    private void render(TreeNode element) {
      walk.firings.forget();
      List<Renditions.Use> renditions = walk.source.renditions().record();
      Reads reads = walk.queries.reads();
      long outer = reads.begin();
      List<Node> nodes = walk.render(element, null, ownScope);
      long read = reads.end(outer);
      boolean isUseful = read != Reads.ALL && !hasWarned();
      failures += isUseful ? -1 : 1;
      if (isUseful) {
        parts.set(
            element.index,
            new Part(nodes, reads.namesOf(read), List.copyOf(walk.fired()), renditions));
      }
    }
  }
}
