package org.oddpress.outputs.internal.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

class CascadeTest {
  private static final URI BASE = URI.create("file:/a.xml");

  /** The style of {@code <p class="outer"><span class="a b" id="i" style="…">}. */
  private static ComputedStyle style(String builtIn, String own, String attribute) {
    Node span =
        new Inline(
            Traits.NONE.withClasses(List.of("a", "b")).withId("i").withStyle(attribute),
            List.of(new Text("x")));
    List<Node> content =
        List.of(new Block(Traits.NONE.withClass("outer"), Block.Kind.PARAGRAPH, List.of(span)));
    List<Stylesheet> sheets =
        List.of(
            new Stylesheet(builtIn, BASE, Stylesheet.Owner.BUILT_IN),
            new Stylesheet(own, BASE, Stylesheet.Owner.EDITION));
    List<ComputedStyle> innermostFirst = new ArrayList<>();
    new Cascade(new Flow(content, Map.of(), "en", Map.of("quotes", "“”"), sheets, BASE))
        .rewrite(
            content,
            (node, style) -> {
              innermostFirst.add(style);
              return List.of(node);
            });
    return innermostFirst.get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|.a { display: none } .b { display: block }|''|block",
        "''|.a.b { display: none } .b { display: block }|''|none",
        "''|p.outer > span { display: none }|''|none",
        "''|.other .a { display: none }|''|''",
        "''|#i { display: none }|display: block|block",
        "''|.a { display: none !important }|display: block|none",
        "''|@media print { .a { display: none } }|''|''",
        "#i { display: none }|span { display: block }|''|block"
      })
  void theWeightiestDeclarationWins(String builtIn, String own, String attribute, String display) {
    assertThat(style(builtIn, own, attribute).display()).isEqualTo(display);
  }

  @Test
  void generatedTextIsStringsAndQuotationMarks() {
    ComputedStyle style =
        style(
            "",
            ".a::before { content: open-quote '[' url('x') } .a:after { content: '\\5d' close-quote"
                + " }",
            "");
    assertThat(style.before() + style.after()).isEqualTo("“[]”");
  }

  @Test
  void slantWeightAndBaselineAreRead() {
    assertThat(style("", ".a { font-style: italic; font-weight: 700 }", "vertical-align: super"))
        .usingRecursiveComparison()
        .ignoringFields("values")
        .isEqualTo(
            new ComputedStyle(
                "", true, true, ComputedStyle.Baseline.RAISED, false, "", "", "", Map.of()));
  }
}
