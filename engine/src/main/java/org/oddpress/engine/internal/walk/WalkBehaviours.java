package org.oddpress.engine.internal.walk;

import java.util.Map;
import java.util.Set;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Behaviours;
import org.oddpress.engine.Call;

/** The behaviours that reach beyond their own element, and so belong to the walk itself. */
public final class WalkBehaviours implements Behaviours {
  @Override
  public Map<String, Behaviour> byName() {
    return Map.of(
        "span",
        call -> announcing(call).spans.announce(own(call)),
        "reorder",
        call -> announcing(call).rearrangement.announce(own(call)),
        "align",
        call -> announcing(call).alignment.announce(own(call)));
  }

  private static Walk announcing(Call call) {
    Walk walk = own(call).walk;
    walk.noteEffect();
    return walk;
  }

  private static ModelCall own(Call call) {
    return (ModelCall) call;
  }

  @Override
  public Map<String, Set<String>> parameters() {
    return Map.of(
        "span",
        Set.of("from", "to", "as", "open", "empty"),
        "reorder",
        Set.of(),
        "align",
        Set.of("versions", "passages"));
  }
}
