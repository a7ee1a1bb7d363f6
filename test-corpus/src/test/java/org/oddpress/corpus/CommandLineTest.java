package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void aMisspeltParameterIsNamed() {
    assertThat(Command.render("<p>a</p>", "-p", "view=diplomtic").err())
        .contains("view=diplomtic; did you mean 'diplomatic'?");
    assertThat(Command.render("<p>a</p>", "-p", "veiw=diplomatic").err())
        .contains("did you mean 'view'?");
    assertThat(Command.render("<p>a</p>", "-p", "view=reading", "-p", "own=1").err()).isEmpty();
  }

  @Test
  void helpNamesEveryOptionThatTheManualDoes() throws IOException {
    String manual = Files.readString(Command.ROOT.resolve("docs/command-line.md"));
    Function<String, Set<String>> options =
        text ->
            Pattern.compile("--[a-z][a-z-]+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    Command help = Command.run("render", "--help");
    assertThat(help.status()).isZero();
    assertThat(options.apply(help.text()))
        .isEqualTo(options.apply(manual.replace("--version", "")));

    StringBuilder helps = new StringBuilder();
    for (String command : "render site preview explain check validate schema init".split(" ")) {
      assertThat(Command.run("--help").text()).contains("  " + command + " ");
      assertThat(manual).contains("| `" + command + " ");
      helps.append(Command.run(command, "--help").text());
    }
    StringBuilder pages = new StringBuilder();
    try (Stream<Path> files = Files.list(Command.ROOT.resolve("docs"))) {
      for (Path page : files.filter(Files::isRegularFile).toList()) {
        pages.append(Files.readString(page));
      }
    }
    assertThat(options.apply(pages.toString())).containsAll(options.apply(helps.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "paint",
        "render",
        "render --colour x.xml",
        "render -t odt x.xml",
        "render -p view x.xml",
        "render a.xml b.xml",
        "render --paper A0 -t print x.xml",
        "render --odd"
      })
  void wrongUsageIsStatusTwo(String line) {
    Command run = Command.run(line.isEmpty() ? List.of() : List.of(line.split(" ")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("--help").doesNotContain("Exception");
  }

  @ParameterizedTest
  @CsvSource({"a.html, <!DOCTYPE", "a.PDF, %PDF", "a.txt, Words", "a.other, <!DOCTYPE"})
  void theEndingChoosesTheFormat(String name, String start) throws IOException {
    assertThat(Command.render("<p>Words</p>", "-o", folder.resolve("new/" + name)).status())
        .isZero();
    assertThat(Files.readString(folder.resolve("new/" + name), StandardCharsets.ISO_8859_1))
        .startsWith(start);
  }

  @Test
  void aFaultLeavesTheResultAsItWas() throws IOException {
    Path result = file("result.html", "earlier");
    assertThat(Command.render("<p>", "-o", result).status()).isEqualTo(1);
    assertThat(Command.render("<p><g ref='#lost'/></p>", "--strict", "-o", result).status())
        .isEqualTo(1);
    assertThat(Command.render("<p/>", "--odd", file("broken.odd", "<TEI>"), "-o", result).err())
        .contains("broken.odd:1:6: error");
    assertThat(result).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("result.html", "broken.odd");
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path input = file("in.xml", Command.tei("<p>x</p>"));
    assertThat(Command.run("render", input, "-o", input).status()).isEqualTo(2);
    assertThat(input).hasContent(Command.tei("<p>x</p>"));
  }

  @Test
  void aFolderKeepsItsLayoutAndOneBadFileStopsNoOther() throws IOException {
    file("in/a.xml", "<TEI>");
    file("in/sub/b ü.XML", Command.tei("<p>good</p>"));
    Command run =
        Command.run("render", folder.resolve("in"), "-t", "plain", "-o", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a.xml:1:");
    assertThat(folder.resolve("out/sub/b ü.txt")).hasContent("good");
  }

  @Test
  void messagesCanBeJsonOrLeftOut() {
    String body = "<p><g ref='#lost'/><g ref='#lost'/></p>";
    assertThat(Command.render(body, "--json").err())
        .matches(
            "\\{\"file\":\"stdin\",\"line\":1,\"column\":\\d+,\"severity\":\"warning\",\"message\":\"[^\"]*\",\"count\":2}\n");
    assertThat(Command.render(body, "--quiet").err()).isEmpty();
  }

  @Test
  void settingsComeFromTheFolderAndTheCommandLineWins() throws IOException {
    file("oddpress.properties", "# ours\nto = plain\nparam = view=diplomatic\n");
    String document = Command.tei("<p>a<lb/>b</p>");
    assertThat(Command.in(folder, document, "render", "-").text()).isEqualTo("a\nb\n");
    assertThat(Command.in(folder, document, "render", "-p", "view=reading", "-").text())
        .isEqualTo("a b\n");
  }

  @Test
  void selectsAPart() {
    assertThat(Command.render("<p>one</p><p>two</p>", "-t", "plain", "--select", "//p[2]").text())
        .isEqualTo("two\n");
    assertThat(Command.render("<p>one</p>", "--select", "//l").err()).contains("selects nothing");
  }

  @Test
  void readsOnlyFromAllowedFolders() throws IOException {
    Path secret = file("private/words.txt", "hidden");
    Path document =
        file(
            "edition/in.xml",
            Command.tei(
                "<p><include xmlns='http://www.w3.org/2001/XInclude' parse='text'"
                    + " href='../private/words.txt'/></p>"));
    assertThat(Command.run("render", document).err()).contains("error", "--allow");
    assertThat(Command.run("render", document, "--allow", secret.getParent(), "-t", "plain").text())
        .isEqualTo("hidden\n");
  }

  @Test
  void imagesAndFacsimilesWorkFromAnotherFolder() throws IOException {
    file("edition/leaf 1.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
    Path document =
        file(
            "edition/in.xml",
            Command.tei("<p><pb n='1' facs='leaf%201.svg'/><graphic url='leaf 1.svg'/></p>"));
    Command.run("render", document, "-o", folder.resolve("site/deep/page.html"));
    var page = Jsoup.parse(folder.resolve("site/deep/page.html"));
    assertThat(page.select("a.op-folio").attr("href")).isEqualTo("../../edition/leaf%201.svg");
    assertThat(page.select("img").attr("src")).startsWith("data:image/svg+xml;base64,");
  }

  @Test
  void aRenditionCannotCloseTheStylesheet() {
    String page =
        Command.render(
                """
                <TEI xmlns='http://www.tei-c.org/ns/1.0'><teiHeader><encodingDesc><tagsDecl>
                <rendition xml:id='r' scope='after'>content: '&lt;/style>&lt;b>'</rendition></tagsDecl></encodingDesc></teiHeader>
                <text><p rendition='#r'>x</p></text></TEI>\
                """)
            .text();
    assertThat(Jsoup.parse(page).select("b")).isEmpty();
    assertThat(page).contains(".document_r::after { content: '\\3C /style>");
  }

  @Test
  void theLauncherWorksFromAnyFolderAndThroughALink() throws IOException, InterruptedException {
    assumeTrue(
        Files.exists(Command.ROOT.resolve("cli/target/oddpress.jar")),
        "the command has not been packaged");
    Path link = Files.createSymbolicLink(folder.resolve("op"), Command.ROOT.resolve("oddpress"));
    file("in.xml", Command.tei("<p>Words</p>"));
    assertThat(Command.external(folder, link, "render", "in.xml", "-t", "plain").text())
        .isEqualTo("Words\n");
  }

  @Test
  void anOptionOfAnotherCommandPassesWithAWarning() {
    Command run = Command.render("<p>Words</p>", "-t", "plain", "--strict", "--port", "5");
    assertThat(run.err())
        .contains("warning: --port is not an option of render", "it is for preview");
    assertThat(run.text()).isEqualTo("Words\n");
    assertThat(run.status()).isZero();
  }
}
