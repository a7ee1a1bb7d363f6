package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The preview's routes, and what it refuses. */
class PreviewServerTest {
  @TempDir Path top;
  private Path folder;
  private Path letter;

  @BeforeEach
  void startAnEdition() {
    folder = top.resolve("my edition");
    letter = folder.resolve("letter.xml");
    assertThat(Command.run("init", folder).status()).isZero();
  }

  static void edit(Path file, String from, String to) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(from);
    Files.writeString(file, text.replace(from, to));
  }

  @Test
  void renderGivesTheCurrentPageOfEachView() throws Exception {
    try (Preview preview = new Preview(letter)) {
      assertThat(preview.get("/render/letter.xml")).endsWith(Command.run("render", letter).text());
      for (int i = 0; i < 20; i++) {
        // The same size, and often the same time.
        edit(letter, i == 0 ? "Petrel" : "Ship" + (10 + i), "Ship" + (11 + i));
        assertThat(preview.get("/render/letter.xml?view=plain"))
            .contains("The Ship" + (11 + i) + " brought");
      }
      assertThat(preview.get("/render/letter.xml?view=print")).contains("application/pdf", "%PDF");
      assertThat(preview.get("/render/letter.xml?view=plain&p.view=diplomatic")).contains("freash");
      assertThat(preview.get("/render/letter.xml")).contains("Ship30");
      edit(letter, "</salute>", "");
      assertThat(preview.get("/render/letter.xml"))
          .contains("Ship30")
          .containsIgnoringCase("X-Oddpress-Error: ");
      assertThat(preview.get("/render/letter.xml?p.new=1"))
          .startsWith("HTTP/1.1 422")
          .contains("not well-formed");
    }
  }

  @Test
  void everyFileThatThePageRestsOnIsFollowed() throws Exception {
    Path base = Files.move(folder.resolve("edition.odd"), folder.resolve("base.odd"));
    Files.writeString(
        folder.resolve("edition.odd"), CustomisationTest.odd("source='base.odd'", ""));
    edit(
        letter,
        "<closer>",
        "<include xmlns='http://www.w3.org/2001/XInclude' href='part.xml'/><closer>");
    Path css = Files.writeString(top.resolve("added.css"), "p { color: #111 }");
    try (Preview preview = new Preview(folder, "--css", css)) {
      assertThat(preview.get("/render/letter.xml")).startsWith("HTTP/1.1 422").contains("part.xml");
      Path part =
          Files.writeString(
              folder.resolve("part.xml"), "<p xmlns='http://www.tei-c.org/ns/1.0'>First</p>");
      assertThat(preview.get("/render/letter.xml")).contains("First");
      edit(part, "First", "Second");
      assertThat(preview.get("/render/letter.xml")).contains("Second");
      edit(base, "cssClass=\"person\"", "cssClass=\"somebody\"");
      assertThat(preview.get("/render/letter.xml")).contains("somebody");
      edit(folder.resolve("edition.css"), "small-caps", "all-petite-caps");
      assertThat(preview.get("/render/letter.xml")).contains("all-petite-caps");
      edit(css, "#111", "#123456");
      assertThat(preview.get("/render/letter.xml")).contains("#123456");
    }
  }

  @Test
  void strangersAndOtherFoldersAreRefused() throws Exception {
    Path secret = Files.writeString(top.resolve("secret.xml"), Command.tei("<p>secret</p>"));
    Files.createSymbolicLink(folder.resolve("link.xml"), secret);
    Files.writeString(folder.resolve(".hidden.txt"), "secret");
    Files.writeString(folder.resolve("notes.html"), "<p>notes</p>");
    try (Preview preview = new Preview(letter)) {
      for (String header :
          List.of(
              "Host: elsewhere.example:" + preview.address.getPort(),
              "Origin: http://elsewhere.example",
              "Origin: null",
              "Sec-Fetch-Site: cross-site")) {
        assertThat(preview.get("/render/letter.xml", header)).as(header).startsWith("HTTP/1.1 403");
      }
      // Through a forwarded port, the page's own requests name that port, and no other's do.
      assertThat(
              preview.get(
                  "/render/letter.xml", "Host: localhost:9000", "Origin: http://localhost:9000"))
          .startsWith("HTTP/1.1 200");
      assertThat(
              preview.get(
                  "/render/letter.xml", "Host: localhost:9000", "Origin: http://localhost:9001"))
          .startsWith("HTTP/1.1 403");
      for (String name :
          List.of(
              "../secret.xml",
              "%2e%2e%2fsecret.xml",
              secret.toString(),
              "link.xml",
              ".hidden.txt")) {
        for (String route : List.of("/render/", "/view/", "/goto?line=1&file=")) {
          assertThat(preview.get(route + name)).as(route + name).startsWith("HTTP/1.1 404");
        }
      }
      assertThat(preview.get("/view/notes.html")).contains("sandbox", "<p>notes</p>");
      assertThat(preview.get("/goto?file=letter.xml&line=x")).startsWith("HTTP/1.1 400");
      assertThat(preview.request("DELETE", "/render/letter.xml")).startsWith("HTTP/1.1 405");
    }
  }

  @Test
  void aTakenPortIsNamedAndAStoppedServerFreesIt() throws Exception {
    int port;
    try (Preview preview = new Preview(letter)) {
      port = preview.address.getPort();
      Command second = Command.run("preview", "--no-open", "--port", port, letter);
      assertThat(second.status()).isEqualTo(1);
      assertThat(second.err()).contains("port " + port + " is already in use", "--port");
    }
    try (Preview again = new Preview(letter, "--port", port)) {
      assertThat(again.get("/")).contains("Petrel");
    }
  }

  @Test
  void anEditorCommandOpensOnlyThePagesOwnFiles() throws Exception {
    try (Preview preview = new Preview(letter, "--editor", "cp {file} '" + top + "/line {line}'")) {
      preview.get("/");
      assertThat(
              preview.request(
                  "POST", "/open?line=7&column=1&file=" + URLEncoder.encode(top + "/other", UTF_8)))
          .startsWith("HTTP/1.1 404");
      assertThat(
              preview.request(
                  "POST",
                  "/open?line=7&column=1&file=" + URLEncoder.encode(letter.toString(), UTF_8)))
          .startsWith("HTTP/1.1 200");
      for (int i = 0; i < 1000 && !Files.exists(top.resolve("line 7")); i++) {
        Thread.sleep(20);
      }
      assertThat(top.resolve("line 7")).exists();
    }
    Files.writeString(folder.resolve("oddpress.properties"), "editor = cp {file} x");
    assertThat(Command.in(folder, "", "preview", letter).err())
        .contains("only a link can stand here");
  }

  @Test
  void anIdChoosesAmongTheElementsAtOnePlace() throws Exception {
    Files.writeString(
        letter,
        "<!DOCTYPE TEI [<!ENTITY both '<emph>a</emph><term>b</term>'>]>\n"
            + Command.tei("<p>c &both;</p>"));
    try (Preview preview = new Preview(letter)) {
      Matcher last =
          Pattern.compile("\"files\":\\[\"(.*?)\"].*,(\\d+),(\\d+)],\"ids\":\\[.*?(\\d+)]")
              .matcher(preview.get("/state/letter.xml"));
      assertThat(last.find()).isTrue();
      String place =
          "/inspect/letter.xml?file=%s&line=%s&column=%s"
              .formatted(URLEncoder.encode(last.group(1), UTF_8), last.group(2), last.group(3));
      assertThat(preview.get(place + "&id=" + last.group(4))).contains("\"tag\":\"<term>");
      assertThat(preview.get(place + "&id=999")).contains("\"tag\":\"<p>");
      assertThat(preview.get(place)).contains("\"tag\":\"<p>");
    }
  }
}
