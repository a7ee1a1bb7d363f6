package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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

  /** Those for looks. */
  private static List<Element> ownSpecs() throws IOException {
    List<Element> specs = new ArrayList<>();
    try (Stream<Path> files = Files.list(ODD)) {
      for (Path file :
          files
              .filter(name -> name.toString().endsWith(".xml") && !name.endsWith("site.xml"))
              .toList()) {
        specs.addAll(specs(file));
      }
    }
    specs.addAll(
        specs(ODD.resolve("oddpress.odd")).stream().filter(spec -> spec.hasAttr("ns")).toList());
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
        .doesNotContain("failed", "error");
  }

  /**
   * A function may refuse these arguments; but one that does not compile is named in the warning.
   */
  @Test
  void everyFunctionCompiles(@TempDir Path folder) throws IOException {
    StringBuilder models = new StringBuilder();
    try (Stream<Path> files = Files.list(ODD.resolve("functions"))) {
      for (Path file : files.toList()) {
        Pattern.compile("function (op-[\\w:-]+)\\(([^)]*)\\)")
            .matcher(Files.readString(file))
            .results()
            .forEach(
                head ->
                    models.append(
                        "<model behaviour='omit' predicate='exists(%s(%s))'/>\n"
                            .formatted(head.group(1), head.group(2).replaceAll("\\$\\w+", "."))));
      }
    }
    Path odd =
        Files.writeString(
            folder.resolve("all.odd"),
            "<elementSpec xmlns='http://www.tei-c.org/ns/1.0' ident='seg'><modelSequence>"
                + models
                + "</modelSequence></elementSpec>");
    assertThat(models.toString().lines()).hasSizeGreaterThan(100);
    assertThat(Command.render("<p>a <seg n='1'>b</seg></p>", "--odd", odd).err())
        .doesNotContain("correct the expression", "check the spelling", "declare it with xmlns");
  }

  /** For each key of a language's words, the places that its value has. */
  private static Map<String, List<String>> places(String language) throws IOException {
    Properties words = new Properties();
    words.load(
        new StringReader(
            Files.readString(
                Command.ROOT.resolve(
                    "engine/src/main/resources/org/oddpress/engine/words/"
                        + language
                        + ".properties"))));
    assertThat(words.getProperty("quotes")).hasSize(4);
    assertThat(words.getProperty("months").split(",")).hasSize(12);
    assertThat(words.getProperty("months-in-date").split(",")).hasSize(12);
    Map<String, List<String>> places = new TreeMap<>();
    for (String key : words.stringPropertyNames()) {
      places.put(
          key,
          Pattern.compile("\\{\\d}")
              .matcher(words.getProperty(key))
              .results()
              .map(MatchResult::group)
              .sorted()
              .toList());
    }
    return places;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fr", "de", "es", "it", "pt", "nl", "pl", "sv", "ru", "el", "la", "ar", "zh", "ja"
      })
  void everyLanguageHasEveryWord(String language) throws IOException {
    Map<String, ?> wanted = new TreeMap<>(places("en"));
    // Beside a text in Latin, a site's own words are in English.
    wanted.keySet().removeIf(key -> language.equals("la") && key.startsWith("site-"));
    assertThat(places(language)).isEqualTo(wanted);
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
