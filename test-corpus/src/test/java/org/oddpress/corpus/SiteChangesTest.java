package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a site has come about, it is the same as one that is made at once. */
class SiteChangesTest {
  @TempDir Path folder;
  private final Random random = new Random(5);
  private int freshSites;

  private Path letter(int number) {
    return folder.resolve("in/" + number + ".xml");
  }

  /** Among several, it has links, and so depends on the letters that they lead to. */
  private void write(int number, int among, int paragraphs) throws IOException {
    int person = random.nextInt(4);
    String paragraph =
        "<p>Word%d <persName ref='#p%d'>Keeper</persName> at <placeName>Rock %d</placeName>, <choice><abbr>Dr</abbr><expan>Doctor</expan></choice></p>"
            .formatted(random.nextInt(9), person, random.nextInt(3));
    String links =
        "<p xml:id='i%d'><ref target='%d.xml#i%d'><hi><hi>a</hi> b</hi></ref> <ref target='%d.xml'><placeName>Skerry</placeName></ref></p>"
            .formatted(
                random.nextInt(3), random.nextInt(among), random.nextInt(3), random.nextInt(among));
    String list =
        "<listPerson><person xml:id='p%d'><persName>Keeper %1$d</persName><birth when='180%d'/></person></listPerson>"
            .formatted(person, random.nextInt(2));
    Files.createDirectories(letter(number).getParent());
    Files.writeString(
        letter(number),
        SiteTest.letter(
            "Letter " + random.nextInt(9),
            "185" + random.nextInt(3),
            paragraph.repeat(paragraphs) + (among > 1 ? links : "") + list));
  }

  private List<Object> words(String site) {
    return List.of(
        "site",
        folder.resolve("in"),
        "-o",
        folder.resolve(site),
        "--cache",
        folder.resolve("cache"));
  }

  private String assertAsIfFresh() throws IOException {
    Command again = Command.run(words("site"));
    assertThat(again.status()).as(again.err()).isZero();
    String fresh = "fresh" + ++freshSites;
    Command.run(words(fresh));
    Map<Path, String> expected = SiteTest.contents(folder.resolve(fresh));
    Map<Path, String> found = SiteTest.contents(folder.resolve("site"));
    assertThat(found.keySet()).isEqualTo(expected.keySet());
    found.forEach(
        (file, content) -> assertThat(content).as("%s", file).isEqualTo(expected.get(file)));
    return again.err();
  }

  @Test
  void afterDocumentsHaveChangedComeAndGone() throws IOException {
    for (int number = 0; number < 6; number++) {
      write(number, 8, 1);
    }
    for (int round = 0; round < 16; round++) {
      assertAsIfFresh();
      int number = 1 + random.nextInt(7);
      if (round % 4 == 3) {
        Files.deleteIfExists(letter(number));
      } else {
        write(number, 8, 1 + random.nextInt(2));
      }
    }
  }

  @Test
  void aChangeOfWordsLeavesTheOtherPagesAlone() throws IOException {
    for (int number = 0; number < 6; number++) {
      write(number, 1, 1);
    }
    Command.run(words("site"));
    FileTime before = Files.getLastModifiedTime(folder.resolve("site/index.html"));
    Files.writeString(letter(2), Files.readString(letter(2)).replace("Word", "Wick"));
    assertThat(assertAsIfFresh()).contains("1 rendered, 5 unchanged");
    assertThat(Files.getLastModifiedTime(folder.resolve("site/index.html"))).isEqualTo(before);
  }

  @Test
  void afterTheCacheHasBeenTidied() throws IOException {
    write(0, 1, 1);
    long largest = 0;
    long size = 0;
    for (int round = 0; round < 12 && size == largest; round++) {
      write(1, 1, 1500);
      Command.run(words("site"));
      size = cacheFile(".details").toFile().length();
      largest = Math.max(largest, size);
    }
    assertThat(size).isLessThan(largest);
    write(0, 1, 2);
    assertThat(assertAsIfFresh()).contains("1 rendered, 1 unchanged");
  }

  private Path cacheFile(String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("cache/sites"))) {
      return files.filter(file -> file.toString().endsWith(ending)).findFirst().orElseThrow();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".records", ".details", ".run"})
  void afterAPartOfTheCacheHasBeenLost(String ending) throws IOException {
    write(0, 2, 1);
    write(1, 2, 1);
    Command.run(words("site"));
    Files.write(cacheFile(ending), Arrays.copyOf(Files.readAllBytes(cacheFile(ending)), 40));
    write(1, 2, 2);
    assertAsIfFresh();
  }

  @Test
  void withACacheThatCannotBeWritten() throws IOException {
    write(0, 1, 1);
    Files.writeString(folder.resolve("cache"), "a file");
    assertAsIfFresh();
    assertThat(SiteTest.soundLinks(folder.resolve("site"))).isPositive();
  }

  @Test
  void aFirstRunThatIsKilledLeavesAWorkingSiteAndIsGoneOnWith() throws Exception {
    for (int number = 0; number < 200; number++) {
      write(number, 200, 10);
    }
    List<String> command =
        new ArrayList<>(
            List.of("sh", Command.ROOT.resolve("cli/target/dist/bin/oddpress").toString()));
    words("site").forEach(word -> command.add(word.toString()));
    Process run =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (run.isAlive() && !Files.exists(folder.resolve("site/index.html"))) {
      Thread.sleep(5);
    }
    run.destroyForcibly().waitFor();
    assertThat(SiteTest.soundLinks(folder.resolve("site"))).isPositive();
    assertThat(Jsoup.parse(folder.resolve("site/index.html")).select("tbody tr")).hasSize(20);

    // Records are kept for one build, so it must be the same that goes on.
    Command next = Command.external(folder, command.toArray());
    assertThat(next.text())
        .containsPattern("200 documents.* rendered, ([2-9]\\d|1\\d\\d) unchanged");
    Command.run(words("fresh"));
    assertThat(
            SiteTest.contents(folder.resolve("site"))
                .equals(SiteTest.contents(folder.resolve("fresh"))))
        .isTrue();
  }
}
