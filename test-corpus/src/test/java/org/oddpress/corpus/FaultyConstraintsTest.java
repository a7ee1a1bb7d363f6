package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever is wrong with one constraint, the grammar and the other constraints are still checked.
 */
class FaultyConstraintsTest {
  private static final String SOUND =
      CustomisationTest.constraint(
              "<s:rule context='tei:p'><s:report test='true()'>Seen.</s:report></s:rule>")
          .replace("'c'", "'sound'");
  private static final String XSL = " xmlns='http://www.w3.org/1999/XSL/Transform' ";

  @TempDir Path folder;

  private List<Object> options(String faulty) throws IOException {
    Path odd =
        Files.writeString(
            folder.resolve("my.odd"),
            CustomisationTest.odd(
                "",
                CustomisationTest.MODULES
                    + "\n"
                    + CustomisationTest.constraint(faulty)
                    + "\n"
                    + SOUND));
    return List.of("--cache", folder, "--p5", CustomisationTest.SOURCE, "--odd", odd);
  }

  private void assertCostsOnlyItself(String faulty) throws IOException {
    Path document = Files.writeString(folder.resolve("d.xml"), Command.tei("<p><melon/></p>"));
    // The second run may come from the cache.
    for (int run = 0; run < 2; run++) {
      assertThat(Command.run("validate", options(faulty), document).err())
          .contains("Seen.", "<melon>")
          .containsPattern("my\\.odd:3\\b");
    }
  }

  static List<String> unusable() {
    return List.of(
        "<s:pattern is-a='absent'><s:param name='a' value='b'/></s:pattern>",
        "<s:rule context='tei:p'><s:extends rule='absent'/></s:rule>",
        "<s:rule abstract='true' id='a'><s:extends rule='a'/></s:rule><s:rule"
            + " context='tei:p'><s:extends rule='a'/></s:rule>",
        "<s:rule context='tei:p'><s:extends href='absent.sch'/></s:rule>",
        "<s:include href='absent.sch'/>",
        "<s:rule context='tei:p'><s:let name='a' value='1'/><s:let name='a' value='2'/><s:assert"
            + " test='$a'/></s:rule>",
        "<s:rule context='tei:p'><s:assert>No test.</s:assert></s:rule>",
        "<s:rule context='tei:p'><s:asert test='false()'/></s:rule>",
        "<s:rule context='tei:p['><s:assert test='true()'/></s:rule>",
        "<s:rule context='tei:p'><s:assert test='normalise-space()'/></s:rule>",
        "<s:ns prefix='a b' uri='urn:a'/><s:ns prefix='e' uri=''/><s:rule context='e:p'><s:assert"
            + " test='true()'/></s:rule>",
        "<s:let name='a' value='$a'/>",
        "<include" + XSL + "href='absent.xsl'/>",
        "<key" + XSL + "name='k'/>");
  }

  @ParameterizedTest
  @MethodSource("unusable")
  void oneThatCannotBeCompiled(String faulty) throws Exception {
    assertCostsOnlyItself(faulty);
    for (String ending : List.of("rng", "sch")) {
      assertThat(Command.run("schema", options(faulty), "-o", folder.resolve("my." + ending)).err())
          .contains("my.odd:3", "left out");
      assertThat(
              new ReferenceSchema(folder.resolve("my.rng"))
                  .faults(Command.tei("<p/>").getBytes(UTF_8)))
          .singleElement()
          .asString()
          .contains("Seen.");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<s:let name='a' value='xs:integer(name(/*))'/><s:rule context='tei:p'><s:assert"
            + " test='$a'/></s:rule>",
        "<s:rule context='tei:p'><s:assert test='xs:integer(name())'/></s:rule>",
        "<s:pattern documents=\"'absent.xml'\"><s:rule context='*'><s:assert"
            + " test='true()'/></s:rule></s:pattern>"
      })
  void oneThatFailsOnADocument(String faulty) throws IOException {
    assertCostsOnlyItself(faulty);
  }

  @Test
  void anExtensionOfAnotherToolIsExported() throws IOException {
    String rule = "<s:rule context='tei:p'><s:assert test='x:spelled(.)'/></s:rule>";
    assertThat(Command.run("schema", options(rule), "--to", "sch").text()).contains("x:spelled(.)");
  }

  @Test
  void abstractRulesAndPatternsMayStandInOtherConstraints() throws IOException {
    String users =
        "<s:pattern is-a='filled'><s:param name='what' value='tei:p'/></s:pattern><s:rule"
            + " context='tei:body'><s:extends"
            + " rule='numbered'/></s:rule></constraint></constraintSpec><constraintSpec"
            + " ident='later' scheme='schematron'><constraint><s:pattern abstract='true'"
            + " id='filled'><s:rule context='$what'><s:assert"
            + " test='node()'>Empty.</s:assert></s:rule></s:pattern><s:rule abstract='true'"
            + " id='numbered'><s:assert test='@n'>No number.</s:assert></s:rule>";
    assertThat(
            Command.run(
                    "validate",
                    options(users),
                    Files.writeString(folder.resolve("d.xml"), Command.tei("<p/>")))
                .err())
        .contains("Empty.", "No number.")
        .doesNotContain("cannot be run");
  }
}
