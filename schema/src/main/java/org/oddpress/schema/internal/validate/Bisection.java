package org.oddpress.schema.internal.validate;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the faulty one of many parts, where the error itself does not say. */
final class Bisection {
  private Bisection() {}

  /**
   * The first part that fails together with those before it; nothing if none is to blame.
   *
   * @param parts they are known to fail together
   * @param skipped what is left out in every trial
   * @param worksWithout tries all but the parts that it is given
   */
  static <T> Optional<T> firstFaulty(
      List<T> parts, Set<T> skipped, Predicate<Set<T>> worksWithout) {
    if (parts.isEmpty() || !worksWithout.test(skippedFrom(0, parts, skipped))) {
      return Optional.empty();
    }
    int working = 0;
    int failing = parts.size();
    while (failing - working > 1) {
      int middle = (working + failing) / 2;
      if (worksWithout.test(skippedFrom(middle, parts, skipped))) {
        working = middle;
      } else {
        failing = middle;
      }
    }
    return Optional.of(parts.get(working));
  }

  /** What has been skipped, and the parts from an index on. */
  static <T> Set<T> skippedFrom(int index, List<T> parts, Set<T> skipped) {
    Set<T> all = new HashSet<>(skipped);
    all.addAll(parts.subList(index, parts.size()));
    return all;
  }
}
