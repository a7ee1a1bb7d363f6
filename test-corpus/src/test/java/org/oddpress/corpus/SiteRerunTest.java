package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site that is made again does only what is left to do. */
class SiteRerunTest {
  @TempDir Path folder;

  private Command site() {
    return Command.run(
        "site",
        folder.resolve("in"),
        "-o",
        folder.resolve("site"),
        "--cache",
        folder.resolve("cache"));
  }

  /** The file is made old, as one is whose stamp can be relied on. */
  private void write(String name, String words, long time) throws IOException {
    Path file = Files.createDirectories(folder.resolve("in")).resolve(name);
    Files.writeString(file, Command.tei("<p>" + words + "</p>"));
    Files.setLastModifiedTime(file, FileTime.fromMillis(time));
  }

  @Test
  void eachKindOfChangeIsNoticed() throws IOException {
    write("a.xml", "lamp <ref target='none.xml'>x</ref>", 1000);
    write("b.xml", "wick", 1000);
    site();
    assertThat(site().err()).contains("0 rendered, 2 unchanged", "1 link leads to no page");
    write("b.xml", "wick", 2000);
    assertThat(site().err()).as("only touched").contains("0 rendered, 2 unchanged");
    write("b.xml", "bell", 3000);
    assertThat(site().err()).contains("1 rendered, 1 unchanged");
    assertThat(folder.resolve("site/b.html")).content(UTF_8).contains("bell");
    Files.delete(folder.resolve("site/oddpress/site.css"));
    Files.writeString(folder.resolve("site/a.html"), "spoilt");
    assertThat(site().err()).contains("1 rendered, 1 unchanged");
    assertThat(folder.resolve("site/oddpress/site.css")).exists();
    Files.delete(folder.resolve("in/b.xml"));
    site();
    assertThat(folder.resolve("site/b.html")).doesNotExist();
  }

  @Test
  void aFaultyDocumentIsReportedEachTime() throws IOException {
    write("a.xml", "lamp", 1000);
    write("b.xml", "<hi>", 1000);
    assertThat(site().status()).isEqualTo(1);
    assertThat(site().err()).contains("b.xml", "1 failed");
  }

  @Test
  void aRunThatDidNotFinishIsGoneOnWith() throws IOException {
    write("a.xml", "lamp", 1000);
    write("b.xml", "wick", 1000);
    // A stranger's file stops the run after the documents have been rendered.
    Path obstacle =
        Files.writeString(
            Files.createDirectories(folder.resolve("site")).resolve("index.html"), "mine");
    assertThat(site().status()).isEqualTo(1);
    Files.delete(obstacle);
    assertThat(site().err()).contains("0 rendered, 2 unchanged");
    assertThat(folder.resolve("site/a.html")).content(UTF_8).contains("b.html");
    assertThat(SiteTest.soundLinks(folder.resolve("site"))).isPositive();
  }
}
