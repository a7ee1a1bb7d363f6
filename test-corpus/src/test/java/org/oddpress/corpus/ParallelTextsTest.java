package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Versions and columns side by side, on the single web page. */
class ParallelTextsTest {
  /** The rows, with a bar between their cells. */
  private static String rows(String body, Object... options) {
    Command run = Command.render(body, options);
    assertThat(run.err()).isEmpty();
    return Jsoup.parse(run.text()).select(".op-parallel, .op-columns").stream()
        .map(row -> row.children().stream().map(Element::text).collect(joining(" / ")))
        .collect(joining("; "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          by corresp|<div xml:lang='la'><p xml:id='a'>A</p><p>A2</p><p xml:id='b'>B</p></div><div xml:lang='de'><p corresp='#a'>a</p><p corresp='#b'>b</p></div>|A A2 / a; B / b
          by links, inside paragraphs|<div xml:lang='la'><p><s xml:id='a'>A.</s> <s xml:id='b'>B.</s></p></div><div xml:lang='de'><p><s xml:id='c'>a.</s> <s xml:id='d'>b.</s></p></div><linkGrp><link target='#a #c'/><link target='#b #d'/></linkGrp>|A. / a.; B. / b.
          three versions|<div type='version'><l n='1'>A</l><l n='2'>B</l></div><div type='version'><l n='1'>a</l><l n='2'>b</l></div><div type='version'><l n='1'>α</l><l n='2'>β</l></div>|A / a / α; B / b / β
          by numbers, with gaps|<div type='edition'><l n='1'>A</l><l n='2'>B</l><l n='3'>C</l></div><div type='translation'><l n='1'>ab</l><l n='3'>c</l></div>|Text / Translation; A B / ab; C / c
          by order|<div type='original'><p>A</p><p>B</p></div><div type='translation'><p>a</p><p>b</p></div>|Text / Translation; A / a; B / b
          by pages|<div type='original'><pb n='1'/><p>A</p><p>B</p><pb n='2'/><p>C</p><p>D</p></div><div type='translation'><pb n='1'/><p>a</p><p>b</p><pb n='2'/><p>cd</p></div>|Text / Translation; 1 A / 1 a; B / b; 2 C D / 2 cd
          a passage out of order|<div xml:lang='la'><p xml:id='a'>A</p><p xml:id='b'>B</p><p xml:id='c'>C</p></div><div xml:lang='de'><p corresp='#b'>b</p><p corresp='#c'>c</p><p corresp='#a'>a</p></div>|A / ; B / b; C / c a
          each paragraph and its translation|<p xml:id='a' xml:lang='la'>A</p><p corresp='#a'>a</p><p xml:id='b' xml:lang='la'>B</p><p corresp='#b'>b</p>|A / a; B / b
          a cross-reference is no version|<div xml:lang='en'><p corresp='#q'>A</p></div><div><p>B</p></div><div xml:lang='fr'><p xml:id='q'>C</p></div>|""
          a refrain is no version|<lg><l xml:id='a'>A</l><l>B</l><l corresp='#a'>A</l></lg>|""
          a reply is no version|<div xml:id='a'><p>A</p></div><div corresp='#a'><p>B</p></div>|""
          a commentary is no version|<div xml:lang='la'><p xml:id='a'>A</p></div><div type='commentary'><p corresp='#a'>On A</p></div>|""
          """)
  void versionsAreAligned(String name, String body, String expected) {
    assertThat(rows(body)).as(name).isEqualTo(expected);
    assertThat(rows(body, "-p", "parallel=none")).isEmpty();
  }

  @Test
  void anotherFileCanStandBeside() {
    Path song = SiteReader.EXAMPLE.resolve("song.xml");
    Element page = Jsoup.parse(Command.run("render", song, "-p", "beside=song-de.xml").text());
    assertThat(page.select(".op-parallel > [lang=de]").text()).startsWith("1 Abend Ich steig");
    assertThat(Command.run("render", song, "-p", "beside=gone.xml").err())
        .contains("nothing is set beside the text", "gone.xml");
  }

  @Test
  void theColumnsOfEachPageStandSideBySideInTheDiplomaticView() {
    String body =
        "<p><pb/>Across <cb n='a'/>one <cb n='b'/>two</p><p>three <pb/>whole <pb/>left"
            + " <cb/>right</p>";
    assertThat(rows(body, "-p", "view=diplomatic")).isEqualTo("one / two three; left / right");
    assertThat(rows(body)).isEmpty();
  }
}
