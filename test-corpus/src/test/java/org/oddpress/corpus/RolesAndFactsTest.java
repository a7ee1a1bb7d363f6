package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an ODD can say of elements beside their looks, and what follows in print and on a site. */
class RolesAndFactsTest {
  private static final String PLAY =
      "<div>"
          + "<sp><speaker>Ann</speaker><l>A line</l><stage>Bell</stage></sp>".repeat(6)
          + "</div>";

  @TempDir Path folder;

  private Path odd(String specs) throws IOException {
    return Files.writeString(folder.resolve("own.odd"), CustomisationTest.odd("", specs));
  }

  private static String spec(String element, String models) {
    return "<elementSpec ident='" + element + "' mode='change'>" + models + "</elementSpec>";
  }

  private List<String> lineNumbers(String specs) throws IOException {
    String text = Pdf.of(PLAY, "--odd", odd(specs), "--line-numbers").text;
    // The page's own number is 1.
    return Pattern.compile("\\b\\d*[05]\\b")
        .matcher(text)
        .results()
        .map(number -> number.group())
        .toList();
  }

  private Document site(String document, String specs, String page) throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), document);
    Command run = Command.run("site", file, "--odd", odd(specs), "-o", folder.resolve("site"));
    assertThat(run.status()).as(run.err()).isZero();
    return Jsoup.parse(folder.resolve("site").resolve(page));
  }

  @Test
  void restylingLeavesTheLineNumbersAlone() throws IOException {
    String plainBlock = "<model behaviour='block'/>";
    assertThat(lineNumbers("")).containsExactly("5");
    assertThat(lineNumbers(spec("speaker", plainBlock) + spec("stage", plainBlock)))
        .containsExactly("5");
  }

  @Test
  void aRuleForRolesChangesWhatCounts() throws IOException {
    assertThat(lineNumbers(spec("stage", "<model output='roles' behaviour='omit'/>")))
        .containsExactly("5", "10");
    assertThat(lineNumbers(spec("l", "<model output='roles' behaviour='uncounted'/>"))).isEmpty();
  }

  @Test
  void aMisspeltRoleIsNamed() throws IOException {
    Command run =
        Command.render(
            PLAY, "--odd", odd(spec("l", "<model output='roles' behaviour='uncountd'/>")));
    assertThat(run.err()).contains("own.odd:2:", "no role 'uncountd'", "'uncounted'");
  }

  @Test
  void anOddGivesTheDateAndTheMentions() throws IOException {
    String letter =
        SiteTest.letter(
            "One",
            "1850",
            "<p><stamp><date when='1851-02-03'/></stamp><objectName>Petrel</objectName></p>");
    String specs =
        spec(
                "TEI",
                "<model output='facts' behaviour='date'><param name='value'"
                    + " value='.//stamp/date/@when'/></model>")
            + spec(
                "objectName",
                "<model output='facts' behaviour='mention'><param name='register'"
                    + " value=\"'place'\"/><param name='value' value='.'/></model>");
    assertThat(site(letter, specs, "index.html").text()).contains("1851").doesNotContain("1850");
    assertThat(site(letter, specs, "oddpress/places.html").select("dt").eachText())
        .containsExactly("Petrel");
  }

  @Test
  void namesFromEntitiesAreEachInTheRegister() throws IOException {
    String document =
        "<!DOCTYPE TEI [<!ENTITY a '<persName>Ann</persName>'><!ENTITY b"
            + " '<persName>Bo</persName>'>]>"
            + Command.tei("<p>&a; and &b; and &a;</p>");
    Document register = site(document, "", "oddpress/persons.html");
    assertThat(register.select("dt").eachText()).containsExactly("Ann", "Bo");
    assertThat(register.select("dd").eachText().get(0)).contains("2×");
  }

  @Test
  void aRenamedElementFollowsLaterChangesToIt() throws IOException {
    Files.writeString(
        folder.resolve("base.odd"),
        CustomisationTest.odd("", spec("persName", "<altIdent>who</altIdent>")));
    Path top =
        Files.writeString(
            folder.resolve("top.odd"),
            CustomisationTest.odd(
                "source='base.odd'",
                spec(
                    "persName",
                    "<model behaviour='text'><param name='content' value=\"'N. N.'\"/></model>")));
    assertThat(Command.render("<p>From <who>Ann</who></p>", "--odd", top, "-t", "plain").text())
        .isEqualTo("From N. N.\n");
  }

  @Test
  void anOddGivesTheTitleAndTheAuthors() throws IOException {
    String letter =
        SiteTest.letter(
            "Series", "1850", "<opener><salute>To Emma</salute></opener><signed>Karl</signed>");
    String specs =
        spec(
                "salute",
                "<model output='facts' behaviour='title'><param name='value' value='.'/></model>")
            + spec(
                "signed",
                "<model output='facts' behaviour='author'><param name='value' value='.'/></model>");
    assertThat(site(letter, specs, "index.html").select("main").text())
        .contains("To Emma", "Karl")
        .doesNotContain("Series");
    assertThat(Jsoup.parse(Command.render(letter, "--odd", odd(specs)).text()).title())
        .isEqualTo("To Emma");
  }

  @Test
  void checkNamesWhatNothingAsksFor() throws IOException {
    String specs =
        spec(
                "objectName",
                "<model output='facts' behaviour='mention'><param name='own' value='.'/><param"
                    + " name='valeu' value='$own'/><param name='register'"
                    + " value=\"'places'\"/></model><model output='facts' behaviour='dat'/>")
            + spec("stage", "<model output='role' behaviour='omit'/>");
    assertThat(Command.run("check", "--odd", odd(specs)).err())
        .contains(
            "no parameter 'valeu'; did you mean 'value'?",
            "no register 'places'; did you mean 'place'?",
            "the fact 'dat'; did you mean 'date'?",
            "can never fire",
            "did you mean 'roles'?")
        .doesNotContain("'own'");
  }

  @Test
  void explainTellsOfRolesAndFacts() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.xml"), Command.tei("\n<l><persName>Ann</persName></l>"));
    assertThat(Command.run("explain", file + ":2").text())
        .contains("Roles: verse-line.", "Facts: mention 'Ann'.");
  }
}
