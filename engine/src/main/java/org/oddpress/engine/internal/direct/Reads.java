package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which entries of {@code $parameters} some work has asked for, as a bit for each. Work that has
 * asked for none of those that have changed need not be done again.
 */
public final class Reads {
  /** For work that may have read any, or that does more than give its result. */
  public static final long ALL = -1;

  private final List<String> names = new ArrayList<>();
  private long bits;

  public void note(String name) {
    int place = names.indexOf(name);
    if (place < 0 && names.size() < Long.SIZE - 1) {
      place = names.size();
      names.add(name);
    }
    note(place < 0 ? ALL : 1L << place);
  }

  public void note(long more) {
    bits |= more;
  }

  /** Begins a piece of work. The result is for {@link #end}. */
  public long begin() {
    long outer = bits;
    bits = 0;
    return outer;
  }

  /** Gives what the piece of work has read, which also counts for the work around it. */
  public long end(long outer) {
    long own = bits;
    bits |= outer;
    return own;
  }

  /** The names that some bits stand for. */
  public List<String> namesOf(long some) {
    return names.stream().filter(name -> (some & (1L << names.indexOf(name))) != 0).toList();
  }

  /** Whether a test holds for the name of each bit. */
  public boolean allMatch(long some, Predicate<String> test) {
    for (int place = 0; place < names.size(); place++) {
      if ((some & (1L << place)) != 0 && !test.test(names.get(place))) {
        return false;
      }
    }
    return some != ALL;
  }
}
