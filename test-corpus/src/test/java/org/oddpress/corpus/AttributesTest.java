package org.oddpress.corpus;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** Holds the manual's decisions about attributes against the TEI and against the built-in ODD. */
class AttributesTest {
  private static final Path ODD =
      Command.ROOT.resolve("behaviours/src/main/resources/org/oddpress/odd");

  /** The names in the first column of one section's table. */
  private static Set<String> listed(String section) throws IOException {
    String page = Files.readString(Command.ROOT.resolve("docs/attributes.md"));
    String table = page.split("(?m)^## " + section + "$")[1].split("(?m)^## ")[0];
    return table
        .lines()
        .filter(line -> line.startsWith("| `"))
        .flatMap(line -> Stream.of(line.split("\\|")[1].replace("`", "").strip().split(", ")))
        .collect(toSet());
  }

  private static String textOf(Path folder, String endings) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*\\.(" + endings + ")")).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(toSet());
  }

  private static Set<String> details() throws IOException {
    Element odd = Jsoup.parse(Files.readString(ODD.resolve("oddpress.odd")), Parser.xmlParser());
    return new HashSet<>(List.of(odd.select("rendition[n=details]").text().split("\\s+")));
  }

  @Test
  void everyAttributeOfTheTeiHasADecision() throws IOException {
    Set<String> tei = new HashSet<>();
    for (String source : List.of("p5subset.xml", "4.12.0a/p5subset.xml")) {
      Path file = RealEditionsTest.corpus().resolve("schemas").resolve(source);
      tei.addAll(
          Jsoup.parse(Files.readString(file), Parser.xmlParser())
              .select("attDef:not(egXML *)")
              .eachAttr("ident"));
    }
    Set<String> decided = new HashSet<>();
    for (String section : List.of("In the text", "On demand", "Steering", "Silent")) {
      decided.addAll(listed(section));
    }
    assertThat(decided).hasSizeGreaterThan(250).containsExactlyInAnyOrderElementsOf(tei);
  }

  @Test
  void thoseOnDemandAreDeclared() throws IOException {
    assertThat(details()).containsAll(listed("On demand"));
  }

  @Test
  void thoseInTheTextOrSteeringAreRead() throws IOException {
    Set<String> read = new HashSet<>(found("@([\\w:-]+)", textOf(ODD, "xml|odd|xqm")));
    for (String date : found("op-date:of\\(\\$node, '(\\w+)'", textOf(ODD, "xqm"))) {
      read.addAll(List.of(date, date + "-iso", date + "-custom"));
    }
    assertThat(read).containsAll(listed("In the text"));
    for (String module : List.of("engine", "behaviours")) {
      read.addAll(
          found("\"([\\w:]+)\"", textOf(Command.ROOT.resolve(module + "/src/main/java"), "java")));
    }
    assertThat(read).containsAll(listed("Steering"));
  }

  @Test
  void thoseThatAreSilentOpenNowhere() throws IOException {
    assertThat(listed("Silent"))
        .doesNotContainAnyElementsOf(details())
        .doesNotContainAnyElementsOf(listed("In the text"));
  }
}
