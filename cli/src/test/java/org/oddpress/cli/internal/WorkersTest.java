package org.oddpress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 20_000).boxed().toList();

  @Test
  void resultsComeInOrderFromOneThreadForEachCore() throws IOException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    List<Integer> results = new ArrayList<>();
    Workers.run(
        ITEMS,
        false,
        item -> {
          threads.add(Thread.currentThread());
          return item;
        },
        (item, failure) -> -1,
        results::add);
    assertThat(results).isEqualTo(ITEMS);
    assertThat(threads).hasSizeLessThanOrEqualTo(Runtime.getRuntime().availableProcessors());
  }

  @Test
  void anItemThatRunsOutOfMemoryIsTriedOnceMoreAndAFailureStopsNoOther() throws IOException {
    Set<Integer> tried = ConcurrentHashMap.newKeySet();
    List<Integer> results = new ArrayList<>();
    Workers.run(
        List.of(1, 2, 3, 4),
        false,
        item -> {
          if (item == 3 || (item == 2 && tried.add(item))) {
            throw new OutOfMemoryError();
          }
          return item;
        },
        (item, failure) -> -item,
        results::add);
    assertThat(results).containsExactly(1, 2, -3, 4);
  }
}
