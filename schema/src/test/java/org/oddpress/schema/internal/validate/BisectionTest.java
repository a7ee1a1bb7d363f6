package org.oddpress.schema.internal.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BisectionTest {

  private static final List<Integer> PARTS = IntStream.range(0, 9).boxed().toList();

  @Test
  void findsTheFaultyPartWhereverItStands() {
    for (int faulty : PARTS) {
      assertThat(Bisection.firstFaulty(PARTS, Set.of(), without -> without.contains(faulty)))
          .contains(faulty);
    }
  }

  @Test
  void ofTwoThatClashTheLaterIsToBlame() {
    assertThat(
            Bisection.firstFaulty(
                PARTS, Set.of(), without -> without.contains(2) || without.contains(6)))
        .contains(6);
  }

  @Test
  void whatIsSkippedStaysOutOfEveryTrial() {
    assertThat(
            Bisection.firstFaulty(PARTS, Set.of(20), without -> without.containsAll(Set.of(4, 20))))
        .contains(4);
  }

  @Test
  void noPartIsToBlameIfNothingWorksWithoutThem() {
    assertThat(Bisection.firstFaulty(PARTS, Set.of(), without -> false)).isEmpty();
  }
}
