package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands explain, check and init. */
class ExplainAndCheckTest {
  private static final Path CASE = Path.of("checking");
  private static final Path ODD = CASE.resolve("faulty.odd");
  private static final Path DOCUMENT = CASE.resolve("document.xml");

  @Test
  void checkReportsEachKindOfFaultAndTheCoverage() throws IOException {
    Command run = Command.run("check", "--odd", ODD, DOCUMENT);
    CasesTest.expect(CASE.resolve("check.txt"), run.err() + run.text());
    assertThat(run.status()).isEqualTo(1);
    assertThat(Command.run("check", ODD).err())
        .contains("inlnie")
        .doesNotContain("never fired", "document.xml");
  }

  @Test
  void explainShowsTheRulesOrTheAncestorThatSwallows() throws IOException {
    CasesTest.expect(
        CASE.resolve("explain.txt"),
        Stream.of(":2:16", ":4:10", ":4:39", ":5", ":6")
            .map(place -> Command.run("explain", "--odd", ODD, DOCUMENT + place).text())
            .collect(joining("\n")));
    assertThat(Command.run("explain", DOCUMENT + ":99").err()).contains("there is no line 99");
    assertThat(Command.run("explain", DOCUMENT).status()).isEqualTo(2);
  }

  @Test
  void theBuiltInOddHasNoFaults() {
    // Read as a user's ODD, so that all its expressions are compiled.
    Command run =
        Command.run(
            "check",
            "--no-base",
            Command.ROOT.resolve("behaviours/src/main/resources/org/oddpress/odd/oddpress.odd"));
    assertThat(run.err() + run.text()).isEqualTo("No faults found in the processing models.\n");
  }

  @Test
  void initWritesASoundEditionAndOverwritesNothing(@TempDir Path folder) throws IOException {
    Path css = Files.writeString(folder.resolve("edition.css"), "/* mine */");
    assertThat(Command.run("init", folder).err()).contains("edition.css", "left as it is");
    assertThat(css).hasContent("/* mine */");
    assertThat(Command.run("check", "--strict", folder.resolve("letter.xml")).text())
        .isEqualTo("No faults found in the processing models.\n");
    assertThat(Command.run("init", folder).status()).isEqualTo(1);
  }

  @Test
  void theProjectOfInitNeedsNoFurtherOption(@TempDir Path folder) {
    Command.run("init", folder);
    for (String line : List.of("site", "render --book", "check", "validate")) {
      Command run =
          Command.in(folder, "", List.of(line.split(" ")), "--cache", folder.resolve(".cache"));
      assertThat(run.status()).as(line + ": " + run.err()).isZero();
    }
    assertThat(folder.resolve("site/letter.html")).exists();
    assertThat(folder.resolve("book.pdf")).isNotEmptyFile();
  }

  @Test
  void explainFindsTheElementAtTheCursor(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("d.xml"),
            Command.tei("\n<p>one <!-- </p> --> two <hi\nrend='b'>three<lb/>four</hi> five</p>"));
    Map.of(
            ":2:5", "<p>", ":2:23", "<p>", ":2:27", "<hi ", ":3:2", "<hi ", ":3:16", "<lb>",
            ":3:21", "<hi ", ":3:31", "<p>")
        .forEach(
            (place, tag) ->
                assertThat(Command.run("explain", file + place).text())
                    .as(place)
                    .contains(": " + tag));
    assertThat(Command.run("explain", file + ":2").text()).contains(": <p>", ": <hi ");
  }
}
