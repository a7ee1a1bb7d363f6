package org.oddpress.corpus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Past each limit comes a refusal that names it. These run the real launcher, in a heap of 512 MiB.
 */
class LimitsTest {
  private static final String XI = "<include xmlns='http://www.w3.org/2001/XInclude' ";

  @TempDir Path folder;

  /** The cap only keeps a failure from hanging; each of these takes a few seconds. */
  private Command launch(String javaOptions, Object... words) throws Exception {
    return Command.external(
        folder,
        Stream.concat(
                Stream.of(
                    "timeout",
                    "120",
                    "env",
                    "ODDPRESS_JAVA_OPTS=-Xmx512m -Doddpress.seconds=3 " + javaOptions,
                    Command.ROOT.resolve("oddpress")),
                Stream.of(words))
            .toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void assertRefused(String document, String model, String message) throws Exception {
    write(
        "t.odd",
        CustomisationTest.odd(
            "", "<elementSpec ident='seg' mode='change'>" + model + "</elementSpec>"));
    write("d.xml", document);
    assertRefused(launch("", "render", "--odd", "t.odd", "d.xml", "-o", "out.html"), message);
  }

  private void assertRefused(Command run, String message) {
    assertThat(run.text()).contains(message).doesNotContain("Exception", "\tat ");
    assertThat(run.status()).isEqualTo(1);
    assertThat(folder.resolve("out.html")).doesNotExist();
  }

  private static String content(String expression) {
    return "<model behaviour='inline'><param name='content' value=\"" + expression + "\"/></model>";
  }

  @Test
  void entities() throws Exception {
    String laughs =
        IntStream.range(1, 10)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(joining());
    assertRefused(
        "<!DOCTYPE TEI [<!ENTITY e0 'ha'>" + laughs + "]>" + Command.tei("<p>&e9;</p>"),
        "",
        "entities expand beyond the limit");
    assertRefused(
        "<!DOCTYPE TEI [<!ENTITY e '"
            + "ſ".repeat(50_000)
            + "'>]>"
            + Command.tei("<p>" + "&e;".repeat(50_000) + "</p>"),
        "",
        "entities expand beyond the limit");
  }

  @Test
  void nesting() throws Exception {
    assertRefused(
        Command.tei("<div>".repeat(2001) + "</div>".repeat(2001)),
        "",
        "deeper than the limit of 2000");
    for (String element : List.of("hi", "div")) {
      for (String format : List.of("web", "plain", "print", "markdown")) {
        Command run =
            Command.render(
                ("<" + element + ">").repeat(1990) + "deep" + ("</" + element + ">").repeat(1990),
                "-t",
                format);
        assertThat(format.equals("print") ? new Pdf(run).text : run.text())
            .as(run.err())
            .contains("deep");
      }
    }
  }

  @Test
  @Tag("same-on-every-java")
  void includesAndOdds() throws Exception {
    write("a.xml", "<div>" + XI + "href='d.xml'/></div>");
    assertRefused(Command.tei(XI + "href='a.xml'/>"), "", "includes itself");
    for (int i = 0; i < 10; i++) {
      write(
          i + ".xml",
          "<div>ha" + (XI + "href='" + (i - 1) + ".xml'/>").repeat(i == 0 ? 0 : 10) + "</div>");
    }
    assertRefused(
        Command.tei(XI + "href='9.xml'/>"), "", "included again and again, beyond the limit");
    write("t.odd", CustomisationTest.odd("source='u.odd'", ""));
    write("u.odd", CustomisationTest.odd("source='t.odd'", ""));
    for (String command : List.of("render", "validate")) {
      assertThat(
              Command.run(command, "--odd", folder.resolve("t.odd"), folder.resolve("0.xml")).err())
          .contains("runs in a circle");
    }
  }

  @Test
  @Tag("same-on-every-java")
  void rulesThatNeverEnd() throws Exception {
    assertRefused(
        Command.tei("<p>" + "word ".repeat(100_000) + "<seg/></p>"),
        content(".."),
        "rendering would never end");
    assertRefused(
        Command.tei("<seg>".repeat(40) + "a" + "</seg>".repeat(40)),
        content("node(), node()"),
        "again and again, beyond the limit");
  }

  @Test
  @Tag("same-on-every-java")
  void runawayExpressions() throws Exception {
    String document = Command.tei("<p><seg n='2000000000'>" + "a".repeat(60) + "!</seg></p>");
    assertRefused(
        document,
        content("sum(for $a in 1 to xs:integer(@n), $b in 1 to xs:integer(@n) return $a mod $b)"),
        "t.odd:2:");
    assertRefused(
        document,
        content("sum((1 to 2000000000) ! sum((1 to .) ! (. mod 7)))"),
        "more than the limit of 3 seconds");
    assertRefused(
        document,
        content("let $f := function($f, $n) { 1 + $f($f, $n) } return $f($f, @n)"),
        "the limit of");
  }

  @Test
  void filesAndImages() throws Exception {
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.xml").toFile(), "rw")) {
      huge.setLength(3L << 30);
    }
    assertRefused(launch("", "render", "huge.xml"), "larger than the limit of 200 MB");
    assertRefused(launch("", "render", "/dev/zero"), "larger than the limit of 200 MB");
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("huge.png").toFile(), "rw")) {
      huge.setLength(51 << 20);
    }
    ImageIO.write(
        new BufferedImage(9000, 9000, BufferedImage.TYPE_BYTE_BINARY),
        "png",
        folder.resolve("wide.png").toFile());
    write("d.xml", Command.tei("<p><graphic url='huge.png'/><graphic url='wide.png'/></p>"));
    assertThat(launch("", "render", "d.xml", "-o", "d.pdf").text())
        .contains("the limit of 50 MB", "the limit of 64 million pixels");
  }

  @Test
  @Tag("same-on-every-java")
  void tableSpans() throws Exception {
    write(
        "d.xml",
        Command.tei(
            "<table>"
                + "<row><cell cols='999999999' rows='999999999'>a</cell><cell>b</cell></row>"
                    .repeat(50)
                + "</table>"));
    for (String result : List.of("d.html", "d.txt", "d.pdf")) {
      Command run = launch("", "render", "d.xml", "-o", result);
      assertThat(run.text()).contains("can span at most 1000 cols");
      assertThat(run.status()).as(run.text()).isZero();
    }
  }

  @Test
  void outOfMemoryIsAPlainMessage() throws Exception {
    write("d.xml", Command.tei("<p>Some <hi>words</hi>.</p>".repeat(400_000)));
    assertRefused(
        launch("-Xmx48m", "render", "d.xml", "-o", "out.html"), "out of memory; give Java more");
  }

  @Test
  @Tag("same-on-every-java")
  void aResultIsWrittenWholeOrNotAtAll() throws Exception {
    write("d.xml", Command.tei("<p>Some words.</p>".repeat(20_000)));
    Path old = write("old.html", "as it was");
    launch("", "--version");
    // A limit on the size of files stands in for a full disk.
    Command full =
        Command.external(
            folder,
            "sh",
            "-c",
            "ulimit -f 100; exec \"$0\" render d.xml -o old.html",
            Command.ROOT.resolve("oddpress"));
    assertThat(full.text()).contains("the result cannot be written");
    assertThat(
            Command.external(
                    folder,
                    "sh",
                    "-c",
                    "\"$0\" render d.xml >/dev/full",
                    Command.ROOT.resolve("oddpress"))
                .text())
        .contains("No space left");

    // It is interrupted while it waits for the rest of its input.
    Process waiting =
        new ProcessBuilder(
                Command.ROOT.resolve("oddpress").toString(), "render", "-", "-o", "old.html")
            .directory(folder.toFile())
            .start();
    waiting.getOutputStream().write(Files.readAllBytes(folder.resolve("d.xml")));
    waiting.getOutputStream().flush();
    waiting.toHandle().destroy();
    assertThat(waiting.waitFor()).isNotZero();
    assertThat(old).hasContent("as it was");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("d.xml", "old.html");
  }

  @Test
  @Tag("same-on-every-java")
  void noInputIsOverwritten() throws Exception {
    Path base = write("base.odd", CustomisationTest.odd("", ""));
    Path odd = write("t.odd", CustomisationTest.odd("source='base.odd'", ""));
    Path part = write("part.txt", "words");
    Path document =
        write(
            "d.xml",
            "<?xml-model href='t.odd' type='application/tei+xml'?>"
                + Command.tei("<p>" + XI + "href='part.txt' parse='text'/></p>"));
    for (Path input :
        List.of(
            document,
            odd,
            base,
            part,
            Files.createSymbolicLink(folder.resolve("link.html"), document))) {
      String before = Files.readString(input);
      assertThat(Command.run("render", document, "-o", input).err())
          .contains("is an input and would be overwritten");
      assertThat(input).hasContent(before);
    }
    assertThat(Command.run("schema", "--odd", odd, "--to", "sch", "-o", base).err())
        .contains("is an input and would be overwritten");
  }

  @Test
  @Tag("same-on-every-java")
  void aResultReplacesNothingThatAnotherDocumentOrStandardInputBrings() throws Exception {
    Path part = write("a.txt", "words");
    Path first = write("a.xml", Command.tei("<p>a</p>"));
    write("b.xml", Command.tei("<p>" + XI + "href='a.txt' parse='text'/></p>"));
    assertThat(Command.run("render", folder, "-t", "plain", "-o", folder).err())
        .contains("a.txt' is an input");
    assertThat(part).hasContent("words");
    assertThat(
            Command.external(
                    folder,
                    "sh",
                    "-c",
                    "\"$0\" render - -o a.xml <a.xml",
                    Command.ROOT.resolve("oddpress"))
                .text())
        .contains("is an input");
    assertThat(first).hasContent(Command.tei("<p>a</p>"));
  }

  @Test
  void aPipeCanBeNamedAsAFile() throws Exception {
    write("a.xml", Command.tei("<p>piped</p>"));
    assertThat(
            Command.external(
                    folder,
                    "sh",
                    "-c",
                    "cat a.xml | \"$0\" render -t plain /dev/stdin",
                    Command.ROOT.resolve("oddpress"))
                .text())
        .isEqualTo("piped\n");
  }

  @Test
  @Tag("same-on-every-java")
  void wideSpansMakeNoEmptyColumns() {
    String table =
        "<table><row><cell cols='1000' rows='3'>a</cell><cell"
            + " cols='1000'>b</cell><cell>c</cell></row></table>";
    assertThat(Command.render(table, "-t", "markdown").text()).contains("\n| a | b | c |\n");
  }

  @Test
  @Tag("same-on-every-java")
  void deepIndentsKeepTheirTextOnThePaper() throws IOException {
    for (String element : List.of("<list><item>", "<quote rend='block'><p>")) {
      String end = element.contains("list") ? "</item></list>" : "</p></quote>";
      Pdf pdf = Pdf.of((element + "level ").repeat(40) + end.repeat(40));
      assertThat(pdf.all("level")).hasSize(40);
      pdf.assertNothingOverprinted();
    }
  }

  /** Java 24 has lowered every limit of its parser. */
  @Test
  void whatIsWithinOurLimitsIsReadOnEveryJava() throws Exception {
    write("book.ent", "<p>" + "<w>word</w> ".repeat(60_000) + "The end.</p>");
    String attributes = IntStream.range(0, 300).mapToObj(i -> " a" + i + "=''").collect(joining());
    write(
        "a.svg",
        "<!DOCTYPE svg [<!ENTITY c 'red'>]><svg xmlns='http://www.w3.org/2000/svg' width='9'"
            + " height='9'>"
            + "<g>".repeat(150)
            + "<g fill='&c;'/>".repeat(3000)
            + "</g>".repeat(150)
            + "</svg>");
    String doctype =
        "<!DOCTYPE TEI [<!ENTITY % long '<!--"
            + "x".repeat(20_000)
            + "-->'>%long;<!ENTITY book SYSTEM 'book.ent'>]>";
    Command book =
        Command.run(
            "render",
            write("d.xml", doctype + Command.tei("<p" + attributes + "/>&book;")),
            "-t",
            "plain");
    assertThat(book.text()).as(book.err()).endsWith("The end.\n");
    assertThat(
            Command.run(
                    "render",
                    write("d.xml", Command.tei("<p><graphic url='a.svg'/></p>")),
                    "-t",
                    "print")
                .err())
        .isEmpty();

    write(
        "t.odd",
        CustomisationTest.odd(
            "",
            "<elementSpec ident='p' mode='change'>"
                + content("parse-xml(.) ! string()")
                + "</elementSpec>"));
    write(
        "d.xml",
        Command.tei("<p>" + "&lt;a>".repeat(150) + "deep" + "&lt;/a>".repeat(150) + "</p>"));
    assertThat(
            Command.run(
                    "render",
                    folder.resolve("d.xml"),
                    "--odd",
                    folder.resolve("t.odd"),
                    "-t",
                    "plain")
                .text())
        .isEqualTo("deep\n");

    write(
        "s.rng",
        "<element name='a' xmlns='http://relaxng.org/ns/structure/1.0'>"
            + "<group>".repeat(150)
            + "<empty/>"
            + "</group>".repeat(150)
            + "</element>");
    write(
        "s.xsd",
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='a'><complexType>"
            + "<sequence>".repeat(150)
            + "</sequence>".repeat(150)
            + "</complexType></element></schema>");
    Command valid =
        Command.run(
            "validate", write("d.xml", "<?xml-model href='s.rng'?><?xml-model href='s.xsd'?><a/>"));
    assertThat(valid.text()).as(valid.err()).contains(": valid");
  }
}
