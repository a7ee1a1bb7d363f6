package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/** Runs each folder of {@code cases} in every output. */
class CasesTest {
  private static final boolean BLESS = Boolean.getBoolean("bless");

  static List<Path> cases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("cases"))) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesWhatIsExpected(Path folder) throws IOException, SAXException {
    List<String> words =
        new ArrayList<>(List.of("render", folder.resolve("document.xml").toString()));
    if (Files.exists(folder.resolve("case.odd"))) {
      words.addAll(List.of("--odd", folder.resolve("case.odd").toString()));
    }
    if (Files.exists(folder.resolve("options"))) {
      words.addAll(List.of(Files.readString(folder.resolve("options")).strip().split(" ")));
    }

    Command web = Command.run(words, "--fragment");
    expect(folder.resolve("messages.txt"), web.err());
    expect(folder.resolve("web.html"), web.text());
    assertThat(web.status()).isEqualTo(web.err().contains(": error: ") ? 1 : 0);
    if (web.status() == 0) {
      Html.assertReadsBack(web.text());
      expect(folder.resolve("plain.txt"), Command.run(words, "-t", "plain").text());
      expect(folder.resolve("markdown.md"), Command.run(words, "-t", "markdown").text());
      expect(folder.resolve("epub.txt"), Epub.bodies(Command.run(words, "-t", "epub").out()));
      Pdf pdf = new Pdf(Command.run(words, "-t", "print"));
      expect(folder.resolve("print.txt"), pdf.text);
      pdf.assertNothingOverprinted();
      if (!words.contains("--odd")) {
        assertThat(Html.errors(Command.run(words).out())).isEmpty();
      }
    }
  }

  static void expect(Path file, String actual) throws IOException {
    if (BLESS && actual.isEmpty()) {
      Files.deleteIfExists(file);
    } else if (BLESS) {
      Files.writeString(file, actual);
    }
    assertThat(actual)
        .as(file.toString())
        .isEqualTo(Files.exists(file) ? Files.readString(file) : "");
  }
}
