package org.oddpress.outputs.internal.print.line;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HyphenationTest {
  @ParameterizedTest
  @CsvSource({
    "en, hy-phen-ation",
    "en-NZ, hy-phen-ation",
    "de, Sil-ben-tren-nung",
    "de, Waſ-ſer-fall",
    "la, im-pe-ra-tor",
    "no, kjær-lig-het",
    "lat, im-pe-ra-tor",
    "grc, φι-λο-σο-φία",
    "de, Wu\u0364r-kung",
    "en, as-so-ciate",
    "eo, pa-ro-l-ado",
    "en, under",
    "tlh, hyphenation",
    "'', hyphenation"
  })
  void dividesByThePatternsOfTheLanguage(String language, String divided) {
    StringBuilder word = new StringBuilder(divided.replace("-", ""));
    int[] points = new Hyphenation().points(word.toString(), language);
    for (int i = points.length - 1; i >= 0; i--) {
      word.insert(points[i], '-');
    }
    assertThat(word).hasToString(divided);
  }
}
