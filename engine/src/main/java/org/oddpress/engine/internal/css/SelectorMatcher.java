package org.oddpress.engine.internal.css;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Matches selectors against the subjects of one tree, in a time that grows in step with the tree.
 */
public final class SelectorMatcher<T> {
  private final BiPredicate<Selector.Test, T> ownTests;

  /** For a step: whether it matches a subject, or one further in the direction of the next step. */
  private final IdentityHashMap<Selector.Step, Map<Subject<T>, Boolean>> reached =
      new IdentityHashMap<>();

  /** Takes what answers the tests of names, ids, classes, attributes and emptiness. */
  public SelectorMatcher(BiPredicate<Selector.Test, T> ownTests) {
    this.ownTests = ownTests;
  }

  public boolean matches(Selector selector, Subject<T> subject) {
    return matches(selector.steps(), selector.steps().size() - 1, subject);
  }

  private boolean matches(List<Selector.Step> steps, int index, @Nullable Subject<T> subject) {
    if (subject == null || !holdAll(steps.get(index).tests(), subject)) {
      return false;
    }
    if (index == 0) {
      return true;
    }
    return switch (steps.get(index).combinator()) {
      case CHILD -> matches(steps, index - 1, subject.parent);
      case NEXT_SIBLING -> matches(steps, index - 1, subject.previous);
      case DESCENDANT -> matchesAny(steps, index - 1, subject, from -> from.parent);
      case LATER_SIBLING -> matchesAny(steps, index - 1, subject, from -> from.previous);
    };
  }

  /** The answer is kept for all that are passed on the way, so that none is tried twice. */
  private boolean matchesAny(
      List<Selector.Step> steps,
      int index,
      Subject<T> start,
      Function<Subject<T>, @Nullable Subject<T>> next) {
    Map<Subject<T>, Boolean> known =
        reached.computeIfAbsent(steps.get(index), unused -> new HashMap<>());
    List<Subject<T>> passed = new ArrayList<>();
    Boolean found = null;
    for (Subject<T> other = next.apply(start);
        other != null && found == null;
        other = next.apply(other)) {
      passed.add(other);
      found = known.get(other);
      if (found == null && matches(steps, index, other)) {
        found = true;
      }
    }
    boolean answer = Boolean.TRUE.equals(found);
    passed.forEach(other -> known.put(other, answer));
    return answer;
  }

  private boolean holdAll(List<Selector.Test> tests, Subject<T> subject) {
    for (Selector.Test test : tests) {
      if (!holds(test, subject)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Selector.Test test, Subject<T> subject) {
    if (test instanceof Selector.Nth nth) {
      int place = nth.ofType() ? subject.placeOfType : subject.place;
      int count = nth.ofType() ? subject.siblingsOfType : subject.siblings;
      return nth.accepts(nth.fromEnd() ? count + 1 - place : place);
    } else if (test instanceof Selector.Language language) {
      return language.accepts(subject.language);
    } else if (test instanceof Selector.Not not) {
      return !holdAll(not.tests(), subject);
    } else if (test == Selector.State.ROOT) {
      return subject.parent == null;
    }
    return test != Selector.State.IN_BROWSER && ownTests.test(test, subject.value);
  }
}
