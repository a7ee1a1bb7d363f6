package org.oddpress.engine.internal.css;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CssParserTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a{b:c}",
        "a { content: '}' }",
        "x: url( a;b )",
        "'open",
        "\\",
        "a\\26 b",
        "@media(x){"
      })
  void tokensSpellTheirInput(String css) {
    assertThat(String.join("", Tokenizer.tokens(css).stream().map(Token::text).toList()))
        .isEqualTo(css);
  }

  @Test
  void aStringHasItsEscapesRead() {
    assertThat(Tokenizer.tokens("'\\2019 s\\''")).extracting(Token::value).containsExactly("’s'");
  }

  @Test
  void signsInStringsAndCommentsEndNothing() {
    assertThat(CssParser.parse("a { content: '};' /* } */; color: red }"))
        .containsExactly(
            new CssItem.Rule(
                "a",
                List.of(
                    new CssItem.Declaration("content", "'};'"),
                    new CssItem.Declaration("color", "red"))));
  }

  @Test
  void rulesNest() {
    CssItem.Rule media = (CssItem.Rule) CssParser.parse("@MEDIA print { a { b: c } }").get(0);
    assertThat(media.keyword()).isEqualTo("media");
    assertThat(media.items())
        .containsExactly(new CssItem.Rule("a", List.of(new CssItem.Declaration("b", "c"))));
  }

  @Test
  void aListIsSplitOnlyAtItsOwnCommas() {
    assertThat(CssParser.split("a[n=','], :not(b, c)")).containsExactly("a[n=',']", ":not(b, c)");
  }
}
