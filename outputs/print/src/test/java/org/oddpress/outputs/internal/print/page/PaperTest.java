package org.oddpress.outputs.internal.print.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.css.CssParser;

class PaperTest {
  private static PageDesign design(String css, Paper chosen) {
    return new PageDesign(
        CssParser.parse(css).stream().map(CssItem.Rule.class::cast).toList(),
        chosen,
        new PageDesign.Needs(false, false, false, false));
  }

  @ParameterizedTest
  @CsvSource({
    "A4, 595.3, 841.9",
    "letter landscape, 792, 612",
    "landscape, 595.3, 419.5",
    "6in 9in, 432, 648",
    "10cm, 283.5, 283.5",
    "400px 50pc, 300, 600"
  })
  void readsASize(String size, float width, float height) {
    Paper paper = Paper.parse(size).orElseThrow();
    assertThat(paper.width()).isCloseTo(width, within(0.1f));
    assertThat(paper.height()).isCloseTo(height, within(0.1f));
  }

  @Test
  void passesOverASizeThatItDoesNotKnow() {
    assertThat(Paper.parse("50vw")).isEmpty();
    assertThat(design("@page { size: legal; size: folio }", null).paper())
        .isEqualTo(new Paper(612, 1008));
  }

  @Test
  void theChosenPaperWinsOverTheStylesheet() {
    assertThat(design("@page { size: A4 }", new Paper(300, 400)).paper())
        .isEqualTo(new Paper(300, 400));
  }

  @ParameterizedTest
  @CsvSource({
    "10pt, 10, 10, 280, 380",
    "10pt 20pt, 10, 20, 260, 380",
    "10pt 20pt 30pt, 10, 20, 260, 360",
    "10pt 20pt 30pt 40pt, 10, 40, 240, 360"
  })
  void readsTheShorthandForMargins(
      String margin, float top, float left, float width, float height) {
    PageDesign design = design("@page { margin: " + margin + " }", new Paper(300, 400));
    assertThat(List.of(design.top(1), design.left(1), design.textWidth(), design.textHeight()))
        .containsExactly(top, left, width, height);
  }

  @Test
  void aRuleForOneSideWinsOverALaterOneForAllPages() {
    PageDesign design = design("@page :left { margin-left: 50pt } @page { margin: 20pt }", null);
    assertThat(List.of(design.left(1), design.left(2))).containsExactly(20f, 50f);
  }

  @Test
  void refusesMarginsThatLeaveNoRoom() {
    assertThatThrownBy(() -> design("@page { margin: 7cm }", null))
        .hasMessageContaining("leave no room for text");
  }
}
