package org.oddpress.engine.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptsTest {
  @ParameterizedTest
  @CsvSource({
    "漢, true, true",
    "か, true, true",
    "ก, true, false",
    "한, false, true",
    "a, false, false",
    "ω, false, false"
  })
  void knowsWhichScriptsLackSpacesAndWhichAreWide(String letter, boolean unspaced, boolean wide) {
    assertThat(Scripts.hasNoWordSpaces(letter.codePointAt(0))).isEqualTo(unspaced);
    assertThat(Scripts.isWide(letter.codePointAt(0))).isEqualTo(wide);
  }
}
