package org.oddpress.engine.internal.css;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorTest {
  /** In {@code <div><head/><p/><p/><lg><l/></lg></div>}; each match is given by its number. */
  @ParameterizedTest
  @CsvSource({
    "p, 2 3",
    "head + p, 2",
    "head ~ *, 2 3 4",
    "div l, 5",
    "div > l, ''",
    "p:last-of-type, 3",
    "div > :nth-child(odd), 1 3",
    "div :not(p), 1 4 5",
    "l:lang(la), 5",
    "p:hover, ''"
  })
  void matchesByPlaceInTheTree(String text, String expected) {
    Subject<String> div = Subject.root("div", "la-x-medieval");
    List<Subject<String>> all = new ArrayList<>(List.of(div));
    all.addAll(div.children(List.of("head", "p", "p", "lg"), name -> name, name -> ""));
    all.addAll(all.get(4).children(List.of("l"), name -> name, name -> ""));
    SelectorMatcher<String> matcher =
        new SelectorMatcher<>(
            (test, name) ->
                test instanceof Selector.Name wanted
                    && List.of("*", name).contains(wanted.local()));
    Selector selector = SelectorParser.parse(text).orElseThrow();
    List<String> found = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (matcher.matches(selector, all.get(i))) {
        found.add(String.valueOf(i));
      }
    }
    assertThat(String.join(" ", found)).isEqualTo(expected);
  }

  @Test
  void idsOutweighClassesAndClassesNames() {
    assertThat(
            Stream.of("*", "a", "a b c", ".a", ".a[b]", "#a")
                .map(text -> SelectorParser.parse(text).orElseThrow().specificity())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a >", "a[", ".", "a:nth-child(x)"})
  void aFaultySelectorIsRefused(String text) {
    assertThat(SelectorParser.parse(text)).isEmpty();
  }
}
