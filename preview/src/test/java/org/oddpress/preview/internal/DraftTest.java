package org.oddpress.preview.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
  @Test
  void changedWordsComeWithThoseAroundThem() {
    assertThat(Draft.between("<p>\nA grey gull.</p>", "<p>\nA white gull.</p>"))
        .contains(new Draft(2, 3, "\nA ", "grey", "white", " gull.", true));
    assertThat(Draft.between("<p>a 𝔸</p>", "<p>a 𝔹</p>").map(Draft::inserted)).contains("𝔹");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p n='2'>a</p><p>b</p>",
        "<p n='1'><hi>a</hi></p><p>b</p>",
        "<p n='1'>A</p><p>B</p>",
        "<p n='1'>a&amp;</p><p>b</p>",
        "<p n='1'>a",
        ""
      })
  void anythingElseIsLeftToTheRules(String fresh) {
    assertThat(Draft.between("<p n='1'>a</p><p>b</p>", fresh)).isEmpty();
  }
}
