package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Ends a walk whose rules would keep it going for ever. */
final class Loops {
  /** Far above any real document, and well within the stack that the command line provides. */
  private static final int DEEPEST = 5000;

  private static final int LOOK_EVERY = 64;

  private final List<ModelCall> open = new ArrayList<>();
  private final long mostRenderings;
  private long renderings;

  /**
   * The latest of the edition's own models to choose its content: the likeliest cause of a loop.
   */
  private @Nullable Model lastChooser;

  Loops(XdmNode document) {
    mostRenderings =
        Limits.RENDERINGS + (long) Limits.RENDERINGS_PER_NODE * Elements.size(document);
  }

  void count(XdmNode node) {
    if (++renderings > mostRenderings) {
      throw new InputException(
          lastChooser == null ? Positions.of(node) : lastChooser.position(),
          "the rules render the same elements again and again, beyond the limit of "
              + mostRenderings
              + " nodes for this document; look for a parameter that selects too much");
    }
  }

  /** Looking now and then is enough to find a loop before it has used much memory. */
  void enter(ModelCall call) {
    Model model = call.model;
    if (!model.isBuiltIn() && (lastChooser == null || model.params().containsKey("content"))) {
      lastChooser = model;
    }
    open.add(call);
    int depth = open.size();
    if (depth > DEEPEST
        || (depth % LOOK_EVERY == 0
            && open.subList(0, depth - 1).stream().anyMatch(call::repeats))) {
      throw new InputException(
          requireNonNullElse(lastChooser, model).position(),
          "rendering would never end at "
              + Positions.of(call.node)
              + ", because a parameter selects an ancestor of its own element, or the element anew"
              + " (the limit is "
              + DEEPEST
              + " levels); select the ancestor's text or other children instead");
    }
  }

  void leave() {
    open.remove(open.size() - 1);
  }
}
