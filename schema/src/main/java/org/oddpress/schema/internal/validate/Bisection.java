package org.oddpress.schema.internal.validate;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the faulty one of many parts, where the error itself does not say. */
final class Bisection {
  private Bisection() {}

  /**
   * The first part that fails together with those before it; nothing if none is to blame.
   *
   * @param parts they are known to fail together
   * @param worksWithout tries all but the parts that it is given
   */
  static <T> Optional<T> firstFaulty(List<T> parts, Predicate<List<T>> worksWithout) {
    if (parts.isEmpty() || !worksWithout.test(parts)) {
      return Optional.empty();
    }
    int working = 0;
    int failing = parts.size();
    while (failing - working > 1) {
      int middle = (working + failing) / 2;
      if (worksWithout.test(parts.subList(middle, parts.size()))) {
        working = middle;
      } else {
        failing = middle;
      }
    }
    return Optional.of(parts.get(working));
  }
}
