package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The schemas for other tools, the compiled ODD, and the site of the reference. */
class SchemaFilesTest {
  private static final String SPECS =
      CustomisationTest.MODULES
          + """
              <elementSpec ident='emph' mode='delete'/>
          <elementSpec ident='head' mode='change'><attList><attDef ident='xml:id' usage='req'/></attList></elementSpec>
              <elementSpec ident='p' mode='change'>
                <attList>
                  <attDef ident='subtype' mode='delete'/>
                  <attDef ident='type' mode='change'>
                    <defaultVal>plain</defaultVal>
                    <valList type='closed' mode='replace'><valItem ident='plain'/><valItem ident='odd'/></valList>
                  </attDef>
                </attList>
                <model behaviour='block' cssClass='mine'/>
                <exemplum><egXML xmlns='http://www.tei-c.org/ns/Examples'><p><!-- your words --></p></egXML></exemplum>
              </elementSpec>
          """
          + CustomisationTest.constraint("<s:report test='//tei:l[@n = 13]'>Unlucky.</s:report>");

  @TempDir Path folder;

  private Path write(String name, Object... more) throws IOException {
    Path odd = Files.writeString(folder.resolve("my.odd"), CustomisationTest.odd("", SPECS));
    Command run =
        Command.run(
            "schema",
            "--p5",
            CustomisationTest.SOURCE,
            "--cache",
            folder.resolve("cache"),
            "--odd",
            odd,
            "-o",
            folder + "/" + name,
            List.of(more));
    assertThat(run.status()).as(run.err()).isZero();
    return folder.resolve(name);
  }

  private int status(String body, String model, Object... options) throws IOException {
    Path document = Files.writeString(folder.resolve("d.xml"), model + Command.tei(body));
    return Command.run(
            "validate", "--strict", "--cache", folder.resolve("cache"), List.of(options), document)
        .status();
  }

  @ParameterizedTest
  @ValueSource(strings = {"my.rng", "my.rnc", "my.xsd"})
  void eachGrammarJudgesAsTheOddDoes(String name) throws IOException {
    write(name);
    String model = "<?xml-model href='" + name + "'?>";
    assertThat(status("<p type='odd' xml:id='a'><hi/></p>", model)).isZero();
    for (String body : List.of("<p type='even'/>", "<p subtype='a'/>", "<p><emph/></p>")) {
      assertThat(status(body, model)).as(body).isOne();
    }
  }

  @Test
  void anAmbiguousContentModelIsNoSoundXmlSchema() throws IOException {
    String content =
        "<content><elementRef key='hi' minOccurs='0'/><elementRef key='hi'"
            + " minOccurs='0'/></content>";
    Path odd =
        Files.writeString(
            folder.resolve("my.odd"),
            CustomisationTest.odd(
                "",
                CustomisationTest.MODULES
                    + "<elementSpec ident='p' mode='change'>"
                    + content
                    + "</elementSpec>"));
    assertThat(
            Command.run(
                    "schema",
                    "--p5",
                    CustomisationTest.SOURCE,
                    "--odd",
                    odd,
                    "-o",
                    folder.resolve("my.xsd"))
                .err())
        .contains("strict validators will refuse");
  }

  @Test
  void relaxNgHasDefaultsAndSaysWhatItWasMadeFrom() throws IOException {
    assertThat(Files.readString(write("my.rng")))
        .contains("Made by oddpress from my.odd", "a:defaultValue=\"plain\"");
  }

  @Test
  void theCompiledOddNeedsNoSource() throws IOException {
    Path compiled = write("compiled.odd");
    assertThat(Files.readString(compiled))
        .doesNotContain("moduleRef", "\"emph\"", "mode=\"change\"");
    assertThat(status("<p type='odd'><hi/></p>", "", "--odd", compiled)).isZero();
    for (String body :
        List.of(
            "<p type='even'/>", "<p type='odd' subtype='a'/>", "<p><emph/></p>", "<l n='13'/>")) {
      assertThat(status(body, "", "--odd", compiled)).as(body).isOne();
    }
    assertThat(Command.render("<p>a</p>", "--odd", compiled, "--fragment").text()).contains("mine");
  }

  @Test
  void theReferenceIsASiteWithAPageForEachEntry() throws IOException {
    Path site = write("site/");
    org.jsoup.nodes.Document page = Jsoup.parse(site.resolve("ref-p.html"));
    assertThat(page.select("th").eachText())
        .containsSubsequence("Attributes", "Contained by", "May contain", "Examples", "Processing");
    assertThat(page.text()).contains("<!-- your words -->", "From my.odd: block");
    assertThat(page.select("td a").eachAttr("href"))
        .contains("ref-hi.html")
        .allMatch(link -> Files.exists(site.resolve(link)));
    assertThat(Html.errors(Files.readAllBytes(site.resolve("ref-p.html")))).isEmpty();
    assertThat(Jsoup.parse(site.resolve("index.html")).select("a").eachAttr("href"))
        .contains("ref-p.html", "ref-att.typed.html");
    assertThat(site.resolve("oddpress/search.html")).exists();
  }
}
