package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The XQuery libraries of an edition, as functions for expressions and as behaviours. */
class XQueryModulesTest {
  private static final String MODULE =
      """
      xquery version "3.1";
      module namespace m = "urn:m";
      import module namespace gone = "urn:gone" at "gone.xql";
      import module namespace html = "http://www.tei-c.org/tei-simple/xquery/functions";
      (: declare function m:old() { 1 }; (: nested :) :)
      declare variable $m:list := 'a', 'b';
      declare variable $m:user := sm:id();
      declare function m:store($node) { update delete $node };
      declare %private function m:tricky() { '(: ; declare function x' };
      declare function m:prose() { <i>it's</i> }; declare%private function m:lines($ n) { 'a
      (: b; declare variable c' };
      declare variable $m:one (: a := b :) := 1;
      declare function m:down($n) { if ($n = 0) then 'end' else m:down($n - 1) };
      declare function m:twice($s) { $s || $s };
      declare function m:each() { for-each($m:list, m:twice#1) };
      declare function m:maybe($ask) { if ($ask) then (ft:score(1), gone:it(), $m:user) else 'quiet' };
      declare function m:wrap($config as map(*), $node, $class, $content, $label) {
        <div class="{$class}">{string($label)} [[content]] {$config?apply-children($config, $node, $content)}</div>
      };
      declare function m:aside($config, $node, $class, $content) {
        html:note($config, $node, $class, (<b>See</b>, $node/node()), 'foot', '*')
      };
      declare function m:gloss($config, $node, $class, $content) {
        <a href="#fn_x">{counter:next-value('n') + 6}</a>,
        <li class="footnote" id="fn_x"><span class="fn-content">{string($node)}</span><a href="#x">back</a></li>
      };
      declare function m:broken($config, $node, $class, $content) { xmldb:store(1, 2, 3) };
      """;

  @TempDir Path folder;

  private Command render(String model) throws IOException {
    Files.writeString(folder.resolve("m.xql"), MODULE);
    Files.writeString(
        folder.resolve("configuration.xml"), "<modules><module prefix='m' at='m.xql'/></modules>");
    Path odd = folder.resolve("my.odd");
    Files.writeString(
        odd,
        Command.tei(
            "<schemaSpec ident='my'><elementSpec ident='seg' mode='change'>"
                + model
                + "</elementSpec></schemaSpec>"));
    return Command.render(
        "<p><seg xml:id='s' n='N'>one &lt;b> <hi>two</hi></seg></p>", "--odd", odd, "--fragment");
  }

  private Command evaluate(String expression) throws IOException {
    return render(
        "<model behaviour='inline'><param name='content' value=\"" + expression + "\"/></model>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          string-join($m:list) | ab
          m:tricky() | (: ; declare function x
          string(m:prose()) | it's
          m:down(300) | end
          $m:one + string-length(m:lines(1)) | 27
          string-join(m:each()) | aabb
          m:maybe(false()) | quiet
          util:hash('a', 'md5') | 0cc175b9c0f1b6a831c399e269772661
          xmldb:decode(xmldb:encode('é f')) | é f
          name(util:node-by-id(., util:node-id(hi))) | hi
          (session:get-attribute('x'), util:log('INFO', 1), 'none') | none
          util:uuid() != util:uuid() | true
          """)
  void whatNeedsNoDatabaseRuns(String expression, String value) throws IOException {
    Command run = evaluate(expression);
    assertThat(run.err()).isEmpty();
    assertThat(Jsoup.parse(run.text()).text()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          m:maybe(true()) | ft:score() is a function of eXist
          $m:user | sm:id() is a function of eXist
          m:store(.) | m.xql:8
          """)
  void whatIsReachedFailsAndTheWordsStay(String expression, String message) throws IOException {
    Command run = evaluate(expression);
    assertThat(run.err()).contains(message);
    assertThat(Jsoup.parse(run.text()).text()).isEqualTo("one <b> two");
  }

  @Test
  void aFunctionIsABehaviour() throws IOException {
    Command run = render("<model behaviour='wrap'><param name='label' value='@n'/></model>");
    assertThat(run.err()).isEmpty();
    assertThat(Jsoup.parse(run.text()).select(".tei-seg").text())
        .isEqualTo("N [[content]] one <b> two");
    assertThat(Jsoup.parse(run.text()).select("#s, .tei-seg .tei-hi")).hasSize(2);
  }

  @Test
  void itCanCallAStandardBehaviour() throws IOException {
    Command run = render("<model behaviour='aside'/>");
    assertThat(Jsoup.parse(run.text()).select(".op-call").text()).isEqualTo("*");
    assertThat(run.text()).contains("<b>See</b>one &lt;b");
  }

  @Test
  void aFootnoteThatItBuildsIsANote() throws IOException {
    Command run = render("<model behaviour='gloss'/>");
    assertThat(Jsoup.parse(run.text()).select("p .op-call").text()).isEqualTo("7");
    assertThat(run.text()).containsOnlyOnce("two").doesNotContain(">back<");
  }

  @Test
  void oneThatFailsLosesNoWords() throws IOException {
    Command run = render("<model behaviour='broken'/>");
    assertThat(run.err()).contains("\"broken\" failed", "xmldb:store()");
    assertThat(Jsoup.parse(run.text()).text()).isEqualTo("one <b> two");
  }
}
