package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInOddTest {
  private static final Path ODD =
      Command.ROOT.resolve("behaviours/src/main/resources/org/oddpress/odd");

  private static List<Element> specs(Path file) throws IOException {
    return Jsoup.parse(Files.readString(file), Parser.xmlParser())
        .select("elementSpec:not(egXML *)");
  }

  private static List<Element> ownSpecs() throws IOException {
    List<Element> specs = new ArrayList<>();
    try (Stream<Path> files = Files.list(ODD)) {
      for (Path file : files.filter(name -> name.toString().endsWith(".xml")).toList()) {
        specs.addAll(specs(file));
      }
    }
    return specs;
  }

  @ParameterizedTest
  @ValueSource(strings = {"p5subset.xml", "4.12.0a/p5subset.xml"})
  void hasARuleForEveryElementOfTheTei(String source) throws IOException {
    List<String> tei =
        specs(RealEditionsTest.corpus().resolve("schemas").resolve(source)).stream()
            .map(spec -> spec.attr("ident"))
            .toList();
    assertThat(tei).hasSizeGreaterThanOrEqualTo(585);
    assertThat(ownSpecs().stream().map(spec -> spec.attr("ident")))
        .containsAll(tei)
        .doesNotHaveDuplicates();
  }

  @Test
  void eachElementsLastRuleAlwaysMatches() throws IOException {
    assertThat(ownSpecs())
        .hasSizeGreaterThan(585)
        .filteredOn(
            spec ->
                spec.children().last().hasAttr("predicate")
                    || spec.children().last().hasAttr("output"))
        .isEmpty();
  }

  /**
   * An expression is compiled only when it is met, so no document would show that all of them are.
   */
  @Test
  void everyExpressionCompilesAndRuns(@TempDir Path folder) throws IOException {
    Element models = new Element("modelSequence");
    for (Element spec : ownSpecs()) {
      for (Element holder : spec.select("[predicate], param[value]")) {
        models
            .appendElement("model")
            .attr("behaviour", "omit")
            .attr(
                "predicate",
                "exists(("
                    + holder.attr(holder.hasAttr("predicate") ? "predicate" : "value")
                    + "))");
      }
    }
    String sequence =
        models.children().stream()
            .map(
                model ->
                    "<model behaviour='omit' predicate=\""
                        + model
                            .attr("predicate")
                            .replace("&", "&amp;")
                            .replace("<", "&lt;")
                            .replace("\"", "&quot;")
                        + "\"/>")
            .distinct()
            .collect(joining("\n"));
    Path odd =
        Files.writeString(
            folder.resolve("all.odd"),
            "<elementSpec xmlns='http://www.tei-c.org/ns/1.0' ident='seg'><modelSequence>"
                + sequence
                + "</modelSequence></elementSpec>");
    assertThat(sequence.lines()).hasSizeGreaterThan(200);
    assertThat(
            Command.render("<p>a <seg n='1'>b<hi>c</hi><hi>d</hi></seg></p>", "--odd", odd).err())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fr", "de", "es", "it"})
  void everyLanguageHasEveryWord(String language) throws IOException {
    Path words = Command.ROOT.resolve("engine/src/main/resources/org/oddpress/engine/words");
    assertThat(
            Files.readAllLines(words.resolve(language + ".properties")).stream()
                .map(line -> line.split(" = ")[0]))
        .containsExactlyElementsOf(
            Files.readAllLines(words.resolve("en.properties")).stream()
                .map(line -> line.split(" = ")[0])
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "ar, ar, rtl",
    "he, he, rtl",
    "yid, yi, rtl",
    "fa, fa, rtl",
    "ar-Latn, ar-Latn, ltr",
    "tr-Arab, tr-Arab, rtl",
    "ger, de, ltr"
  })
  void directionFollowsTheScript(String written, String tag, String direction) {
    Element page =
        Jsoup.parse(
                Command.render(
                        "<TEI xmlns='http://www.tei-c.org/ns/1.0' xml:lang='"
                            + written
                            + "'><text><p>x</p></text></TEI>")
                    .text())
            .selectFirst("html");
    assertThat(List.of(page.attr("lang"), page.attr("dir"))).containsExactly(tag, direction);
  }
}
