package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files as people have them give the same result as a clean one, or a message that names the cause.
 */
class OrdinaryFilesTest {
  private static final String TEI = "http://www.tei-c.org/ns/1.0";
  private static final String BODY =
      "<text>\n<body>\n<p n='é'>Un café, <hi rend='é'>s'il</hi>\nvous plaît.</p></body></text>";
  private static final String CLEAN = "<TEI xmlns='" + TEI + "' xml:lang='fr'>" + BODY + "</TEI>\n";
  private static final String XI = "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' ";

  @TempDir Path folder;

  private static String declared(String encoding) {
    return "<?xml version='1.0' encoding='" + encoding + "'?>\n" + CLEAN;
  }

  private Command render(byte[] bytes, Object... options) throws IOException {
    return Command.run(
        "render", "--fragment", List.of(options), Files.write(folder.resolve("d.xml"), bytes));
  }

  private Command render(String text, Object... options) throws IOException {
    return render(text.getBytes(UTF_8), options);
  }

  private void assertAsClean(Command run, String... notes) {
    assertThat(run.text())
        .as(run.err())
        .contains("café")
        .isEqualTo(Command.render(CLEAN, "--fragment").text());
    if (notes.length == 0) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(run.err()).contains(notes);
    }
  }

  private static void assertRefused(Command run, String... words) {
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(words).doesNotContain("itself has failed");
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void encodings() throws IOException {
    assertAsClean(render("\uFEFF" + declared("UTF-8")));
    for (String charset : List.of("UTF-16LE", "UTF-16BE")) {
      assertAsClean(render(("\uFEFF" + declared("UTF-16")).getBytes(charset)));
      assertAsClean(render(declared("UTF-16").getBytes(charset)));
    }
    for (String charset : List.of("ISO-8859-1", "windows-1252", "x-MacRoman", "IBM850")) {
      assertAsClean(render(declared(charset).getBytes(charset)));
    }
    assertAsClean(
        render(("\uFEFF" + declared("UTF-8")).getBytes(StandardCharsets.UTF_16LE)),
        "is in UTF-16LE and is read as such");
    assertThat(render(declared("Shift_JIS").replaceAll("é|î", "本").getBytes("Shift_JIS")).text())
        .contains("caf本");
    Command windows =
        render(declared("ISO-8859-1").replace("s'il", "s’il").getBytes("windows-1252"));
    assertThat(windows.text() + windows.err()).contains("s’il", "characters of windows-1252");
  }

  @Test
  void bytesThatAreNotTheDeclaredEncoding() throws IOException {
    assertRefused(
        render(declared("UTF-8").getBytes(StandardCharsets.ISO_8859_1)),
        "d.xml:4:7: error: the byte 0xE9 is not UTF-8");
    assertRefused(render(declared("ISO-8859-1")), "its bytes are UTF-8");
    assertRefused(render(declared("UTF-16")), "its bytes are UTF-8");
    assertRefused(render(declared("Klingon")), "'Klingon' is unknown");
  }

  @Test
  void lineEndsBlankLinesAndAccents() throws IOException {
    assertAsClean(render(declared("UTF-8").replace("\n", "\r\n")));
    assertAsClean(render("\n\n  " + declared("UTF-8")));
    assertRefused(render("\n\n" + declared("UTF-8").replace("</hi>", "")), "d.xml:7:");
    assertAsClean(render(Normalizer.normalize(CLEAN, Normalizer.Form.NFD)));
    // A CJK variant, a Greek oxia and the order of Hebrew points are the editor's choice.
    String chosen = "\uF900 \u1F71 \u05D1\u05BC\u05B7";
    assertThat(Command.render("<p>" + chosen + "</p>").text()).contains(chosen);
  }

  @Test
  void entities() throws IOException {
    String own = CLEAN.replace("é", "&e;");
    String standard = CLEAN.replace("é", "&eacute;");
    assertAsClean(render("<!DOCTYPE TEI [<!ENTITY e 'é'>]>" + own));
    write("dtd/my.dtd", "<!ENTITY % letters SYSTEM 'letters.ent'>%letters;");
    write("dtd/letters.ent", "<!ENTITY e '&#233;'>");
    assertAsClean(render("<!DOCTYPE TEI SYSTEM 'dtd/my.dtd'>" + own));
    write("body.ent", BODY);
    assertAsClean(
        render(
            "<!DOCTYPE TEI [<!ENTITY body SYSTEM 'body.ent'>]>" + CLEAN.replace(BODY, "&body;")));
    String web = "<!DOCTYPE TEI PUBLIC '-//TEI//DTD' 'http://example.invalid/tei.dtd'>";
    assertAsClean(render(web + standard));
    assertAsClean(
        render(
            "<!DOCTYPE TEI [<!ENTITY % iso SYSTEM 'http://example.invalid/iso.ent'>%iso;]>"
                + standard));
    assertThat(render("<!DOCTYPE TEI [<!ENTITY eacute 'E'>]>" + standard).text()).contains("cafE");
    assertRefused(
        render(web + CLEAN.replace("café", "caf&e;")), "d.xml:3", "&e; is not declared", "tei.dtd");
    assertRefused(
        render(web + CLEAN.replace("n='é'", "n='&e;'")), "d.xml:3", "&e; is not declared");
  }

  @Test
  void includes() throws IOException {
    write(
        "parts/a b.xml",
        "<div xmlns='" + TEI + "'><p>Not this</p><ab xml:id='it'>" + BODY + "</ab></div>");
    assertAsClean(
        render(CLEAN.replace(BODY, XI + "href='parts/a b.xml' xpointer='element(it/1)'/>")));
    write(Normalizer.normalize("é.txt", Normalizer.Form.NFD), "café");
    assertAsClean(render(CLEAN.replace("café", XI + "href='é.txt' parse='text'/>")));
    assertAsClean(
        render(
            CLEAN.replace(
                "café", XI + "href='gone.xml'><xi:fallback>café</xi:fallback></xi:include>")));
  }

  @Test
  void catalogs() throws IOException {
    String catalog = "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>";
    write("lib/my.dtd", "<!ENTITY e 'é'>");
    write("lib/word.txt", "café");
    write(
        "lib/more.xml",
        catalog
            + "<group xml:base='./'><public publicId='-//ME//DTD' uri='my.dtd'/></group><rewriteURI"
            + " uriStartString='http://example.invalid/' rewritePrefix='./'/></catalog>");
    String document =
        "<!DOCTYPE TEI PUBLIC '-//ME//DTD' 'gone.dtd'>"
            + CLEAN
                .replace("café", XI + "href='http://example.invalid/word.txt' parse='text'/>")
                .replace("é", "&e;");
    assertThat(render(document).status()).isEqualTo(1);
    assertAsClean(render(document, "--catalog", folder.resolve("lib/more.xml")));
    write("catalog.xml", catalog + "<nextCatalog catalog='lib/more.xml'/></catalog>");
    assertAsClean(render(document));
  }

  @Test
  void namespacesAndFragments() throws IOException {
    assertAsClean(
        render(CLEAN.replaceAll("<(/?)(?=\\w)", "<$1tei:").replace("xmlns=", "xmlns:tei=")));
    assertAsClean(render("<TEI xml:lang='fr'>" + BODY + "</TEI>"), "not in the TEI namespace");
    assertAsClean(
        render("<TEI.2 lang='fr'>" + BODY + "</TEI.2>"), "<TEI.2> is not in the TEI namespace");
    Command fragment = render("<div xmlns='" + TEI + "'><head>One</head><p>Two</p></div>");
    assertThat(fragment.text()).contains("One</h2>", "Two</p>");
    assertThat(render("<div><head>One</head><p>Two</p></div>").text()).isEqualTo(fragment.text());
  }

  @Test
  void whatIsNoDocumentIsNamed() throws IOException {
    assertRefused(render(""), "the file is empty");
    assertRefused(render("\uFEFF \n"), "the file is empty");
    assertRefused(render("PK\3\4word/document.xml"), "a Word");
    assertRefused(render("Dear sister,"), "An XML file begins with '<'");
    assertRefused(
        render(Command.tei("<p/>")), "the result would be empty: the document has no text");
    write(
        "mute.odd",
        CustomisationTest.odd(
            "", "<elementSpec ident='text' mode='change'><model behaviour='omit'/></elementSpec>"));
    assertRefused(
        render(CLEAN, "--odd", folder.resolve("mute.odd")), "the ODD shows none of this text");
    assertRefused(
        Command.run("render", "--odd", folder.resolve("d.xml"), folder.resolve("mute.odd")),
        "were the ODD and the document swapped?");
    assertThat(render("<book xmlns='urn:other'>Words</book>").err())
        .contains("no rule for any element", "urn:other");
    assertThat(render(CLEAN.replace("http:", "https:")).err())
        .contains("the namespace of the TEI is exactly");
  }

  @Test
  void pathsEndingsLocalesAndPipes() throws Exception {
    write("mes lettres/Été 1.XML", CLEAN);
    write("mes lettres/手紙.tei", CLEAN);
    for (String locale : List.of("C", "xx_XX.UTF-8")) {
      Command run =
          Command.external(
              folder,
              "env",
              "LC_ALL=" + locale,
              Command.ROOT.resolve("oddpress"),
              "render",
              "mes lettres",
              "-o",
              "à " + locale);
      assertThat(run.status()).as(run.text()).isZero();
      assertThat(folder.resolve("à " + locale + "/Été 1.html")).content(UTF_8).contains("café");
      assertThat(folder.resolve("à " + locale + "/手紙.html")).exists();
    }
    write("long.xml", Command.tei("<p>Some words.</p>".repeat(20_000)));
    assertThat(
            Command.external(
                    folder,
                    "sh",
                    "-c",
                    "{ cat long.xml | \"$0\" render -; echo \" $?\" >&2; } | head -c 9",
                    Command.ROOT.resolve("oddpress"))
                .text())
        .isEqualTo("<!DOCTYPE 0\n");
  }

  @Test
  void aTextFileIsReadInItsEncodingOrRefused() throws IOException {
    String including = CLEAN.replace("café", XI + "href='w.txt' parse='text' %s/>");
    Files.write(folder.resolve("w.txt"), "café".getBytes(StandardCharsets.UTF_16));
    assertAsClean(render(including.formatted("")));
    Files.write(folder.resolve("w.txt"), "café".getBytes(StandardCharsets.ISO_8859_1));
    assertAsClean(render(including.formatted("encoding='ISO-8859-1'")));
    assertRefused(render(including.formatted("")), "'w.txt' is not in UTF-8 at line 1");

    Path css =
        Files.write(
            folder.resolve("a.css"),
            "@charset 'KOI8-R'; p::after { content: 'ж' }".getBytes("KOI8-R"));
    assertThat(Command.render(CLEAN, "--css", css).text()).contains("'ж'");
    assertThat(
            render(declared("ISO-8859-15").replace("s'il", "s’il").getBytes("windows-1252")).err())
        .contains("bytes that are no characters in that");
    assertAsClean(render(("\n" + declared("UTF-32")).getBytes("UTF-32BE")));
  }

  @Test
  void aPartThatLacksTheNamespaceIsTakenForTei() throws IOException {
    write("part.xml", BODY);
    assertAsClean(
        render(CLEAN.replace(BODY, XI + "href='part.xml'/>")),
        "part.xml:1:7: warning: <text> is not in the TEI namespace");
    assertAsClean(render(CLEAN.replace("<p ", "<p xmlns='' ")), "<p> is not in the TEI namespace");
    assertAsClean(
        render(CLEAN.replace(BODY, XI.replace("2001", "2003") + "href='part.xml'/>")), "part.xml");
  }

  @Test
  void aMessageNamesTheFileThatAnElementCameFrom() throws IOException {
    write("part.xml", "<p xmlns='" + TEI + "'>\n<graphic url='inner.png'/></p>");
    assertThat(
            render(
                    Command.tei(
                        "<p><graphic url='before.png'/></p>"
                            + XI
                            + "href='part.xml'/><p><graphic url='after.png'/></p>"))
                .err())
        .containsPattern("d.xml:1:\\d+: .*before.png")
        .containsPattern("part.xml:2:\\d+: .*inner.png")
        .containsPattern("d.xml:1:\\d+: .*after.png");
  }
}
