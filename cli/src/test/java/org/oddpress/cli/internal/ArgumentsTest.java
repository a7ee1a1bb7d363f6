package org.oddpress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentsTest {

  @TempDir Path folder;

  private Arguments parse(Subcommand command, String... words) throws IOException {
    return Arguments.parse(command, List.of(words), folder);
  }

  private void settings(String text) throws IOException {
    Files.writeString(folder.resolve("oddpress.properties"), text);
  }

  @Test
  void theCommandLineComesAfterTheSettings() throws IOException {
    settings(
        "# A comment\nodd = C:\\my.odd\nparam = a=1\nparam: b=2\nstrict = true\nquiet = false\n");
    Arguments arguments = parse(Subcommand.RENDER, "--odd", "other.odd", "-p", "a=3=4", "d.xml");
    assertThat(arguments.all(Flag.ODD)).containsExactly("C:\\my.odd", "other.odd");
    assertThat(arguments.one(Flag.ODD)).contains("other.odd");
    assertThat(arguments.pairs(Flag.PARAM)).isEqualTo(Map.of("a", "3=4", "b", "2"));
    assertThat(arguments.has(Flag.STRICT)).isTrue();
    assertThat(arguments.has(Flag.QUIET)).isFalse();
    assertThat(arguments.inputs()).containsExactly("d.xml");
  }

  @Test
  void onlyRenderTakesItsResultFromTheSettings() throws IOException {
    settings("out = book.pdf");
    assertThat(parse(Subcommand.RENDER).one(Flag.OUT)).contains("book.pdf");
    assertThat(parse(Subcommand.SCHEMA).one(Flag.OUT)).isEmpty();
  }

  @Test
  void aFaultySettingIsReportedWithItsLine() throws IOException {
    Map<String, String> faults =
        Map.of(
            "od = a",
            "there is no option 'od'",
            "strict = yes",
            "write strict = true or false",
            "odd",
            "write odd = FILE",
            "editor = vi {file}",
            "only a link can stand here");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      settings("\n" + fault.getKey());
      assertThatThrownBy(() -> parse(Subcommand.RENDER))
          .hasMessageStartingWith("oddpress.properties:2: " + fault.getValue());
    }
  }

  @Test
  void aFaultyOptionIsNamed() {
    assertThatThrownBy(() -> parse(Subcommand.RENDER, "--od"))
        .hasMessage("there is no option --od");
    assertThatThrownBy(() -> parse(Subcommand.RENDER, "-o")).hasMessage("--out needs a value");
    assertThatThrownBy(() -> parse(Subcommand.RENDER, "-p", "a").pairs(Flag.PARAM))
        .hasMessage("--param takes NAME=VALUE, not 'a'");
  }

  @Test
  void anOptionOfAnotherCommandIsNotedOnlyOnTheCommandLine() throws IOException {
    settings("port = 80");
    assertThat(parse(Subcommand.VALIDATE, "--paper", "A4", "--fetch").notTaken())
        .containsExactly(Flag.PAPER);
  }

  @Test
  void theRenderingKeyHoldsOnlyWhatChangesAPage() throws IOException {
    String plain = parse(Subcommand.SITE).renderingKey();
    assertThat(parse(Subcommand.SITE, "-o", "site", "--strict", "-q").renderingKey())
        .isEqualTo(plain);
    for (String option : List.of("odd", "param", "css", "select", "for", "var", "allow")) {
      assertThat(parse(Subcommand.SITE, "--" + option, "a=b").renderingKey())
          .contains("--" + option + "=[a=b]");
    }
  }
}
