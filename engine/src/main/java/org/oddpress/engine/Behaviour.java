package org.oddpress.engine;

import java.util.List;
import org.oddpress.engine.flow.Node;

/**
 * Turns an element into nodes of the flow tree, once for all formats.
 *
 * <pre>{@code
 * Behaviour shout = call -> List.of(
 *     new Inline(call.traits(), List.of(new Text(call.text("content").toUpperCase()))));
 * ProcessingModel model = ProcessingModel.builder().odd(odd).behaviour("shout", shout).compile();
 * }</pre>
 *
 * <p>A behaviour may be called from several threads at once.
 */
@FunctionalInterface
public interface Behaviour {
  /** Makes the nodes for one element. */
  List<Node> apply(Call call);
}
