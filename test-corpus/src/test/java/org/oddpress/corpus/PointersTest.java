package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Includes, addresses, private URIs and selectors do what their standards say. */
class PointersTest {
  private static final String TEI = " xmlns='http://www.tei-c.org/ns/1.0'";
  private static final String XI = "<include xmlns='http://www.w3.org/2001/XInclude' ";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Command render(String body) throws IOException {
    return Command.run("render", write("d.xml", Command.tei(body)), "--fragment");
  }

  private static String text(String declarations, String body) {
    return "<TEI"
        + TEI
        + "><teiHeader><encodingDesc>"
        + declarations
        + "</encodingDesc></teiHeader><text><body>"
        + body
        + "</body></text></TEI>";
  }

  private static List<String> links(Command run) {
    return Jsoup.parse(run.text()).select(".tei-ref").eachAttr("href");
  }

  @Test
  void anIncludeStartsFromItsBase() throws IOException {
    for (String place : List.of("", "a/", "a/b/")) {
      write(place + "part.xml", "<p" + TEI + ">from " + place + ".</p>");
    }
    String part = XI + "href='part.xml'/>";
    Command run =
        render(
            "<div xml:base='a/'>"
                + part
                + XI
                + "xml:base='b/' href='part.xml'/></div><div xml:base='urn:cts:x'>"
                + part
                + "</div>");
    assertThat(Jsoup.parse(run.text()).select("p").eachText())
        .containsExactly("from a/.", "from a/b/.", "from .");
    Command onWeb = render("<div xml:base='https://edition.example/'>" + part + "</div>");
    assertThat(onWeb.text()).contains("from .");
    assertThat(onWeb.err()).contains("xml:base puts 'part.xml' on the web");
  }

  @Test
  void anIncludedElementKeepsItsLanguageAndBase() throws IOException {
    write(
        "a/pool.xml",
        "<div"
            + TEI
            + " xml:lang='he' xml:base='b/'><p xml:id='one' n='(' xml:base='c/'><ref"
            + " target='x.html'>שלום</ref></p></div>");
    for (String pointer :
        List.of("one", "element(/1/1)", "other(1) xpointer(//tei:p[@n = \"^(\"])")) {
      Command run = render(XI + "href='a/pool.xml' xpointer='" + pointer + "'/>");
      assertThat(run.text()).as(run.err()).contains("lang=\"he\" dir=\"rtl\"");
      assertThat(links(run)).containsExactly("a/b/c/x.html");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "?y,/b/c/d?y",
    "../../../g,/g",
    "/./g,/g",
    "g//h,/b/c/g//h",
    "..,/b/",
    "g/.,/b/c/g/",
    "g?y/../x,/b/c/g?y/../x",
    "..g,/b/c/..g"
  })
  void addressesAreResolvedAsRfc3986Says(String reference, String path) throws IOException {
    assertThat(
            links(
                render(
                    "<p xml:base='http://a.example/b/c/d?q'><ref target='"
                        + reference
                        + "'>a</ref></p>")))
        .containsExactly("http://a.example" + path);
  }

  @Test
  void anEscapedFragmentFindsItsId() throws IOException {
    write(
        "chars.xml",
        "<charDecl"
            + TEI
            + "><char xml:id='é'><mapping type='standard'>ꝑ</mapping></char></charDecl>");
    Command run =
        render("<p xml:id='café'><ref target='#caf%C3%A9'>a</ref><g ref='chars.xml#%C3%A9'/></p>");
    assertThat(links(run)).containsExactly("#café");
    assertThat(run.text()).contains("ꝑ");
  }

  private static String prefix(String match, String replacement) {
    return "<listPrefixDef><prefixDef ident='p' matchPattern='"
        + match
        + "' replacementPattern='https://a.example/"
        + replacement
        + "'/></listPrefixDef>";
  }

  @Test
  void patternsAreThoseOfXpath() throws IOException {
    Command run =
        render(
            text(
                prefix("([a-z-[aeiou]]+)|(\\p{IsGreek}+)", "1/$1$2$3")
                    + prefix("(\\i\\c*)", "2/$18"),
                "<p><ref target='p:bcd'>a</ref><ref target='p:αβ'>a</ref><ref"
                    + " target='p:abc'>a</ref><ref target='p:1'>a</ref></p>"));
    assertThat(links(run))
        .containsExactly(
            "https://a.example/1/bcd", "https://a.example/1/αβ", "https://a.example/2/abc8", "p:1");
    assertThat(run.err()).contains("'p:1' is left as it is");
  }

  @Test
  void eachMemberOfACorpusHasItsOwnDeclarations() throws IOException {
    String body =
        "<p><ref target='p:1'>a</ref> <seg rendition='#r'>b</seg> <name>c</name>"
            + " <num>d</num></p>";
    String first =
        text(
            prefix("(.+)", "first/$1")
                + "<tagsDecl><rendition xml:id='r'>font-style: italic</rendition><rendition"
                + " selector='name'>font-style: italic</rendition><namespace><tagUsage gi='num'"
                + " rendition='#r'/></namespace></tagsDecl>",
            body);
    String second =
        text("<tagsDecl><rendition xml:id='r'>font-weight: bold</rendition></tagsDecl>", body);
    Path corpus =
        write(
            "c.xml",
            "<teiCorpus"
                + TEI
                + "><teiHeader><encodingDesc>"
                + prefix("(.+)", "corpus/$1")
                + "</encodingDesc></teiHeader>"
                + first
                + second
                + "</teiCorpus>");
    assertThat(Command.run("render", corpus, "-t", "markdown").text())
        .contains(
            "(https://a.example/first/1) *b* *c* *d*\n",
            "(https://a.example/corpus/1) **b** c d\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "l:nth-child(2n+1);24", "l:nth-of-type( -n + 2 );12", "l:nth-last-child(2);4",
            "l:nth-last-of-type(odd);135", "head + l;1", "[n='2'] ~ l;345",
        "lg > :only-of-type + *;1", ":root l:last-child;5", "l:not(:first-of-type):not([n]);345",
            "l:lang(de);3", "l[n^=''];``", "tei|l[xml|lang|=de];3",
        "|l;``", "l#a\\.b, l.big;45", "l:hover, l:first-of-type;1"
      })
  void selectorsAreThoseOfCss3(String selector, String lines) throws IOException {
    Command run =
        render(
            text(
                "<tagsDecl xmlns:tei='http://www.tei-c.org/ns/1.0'><rendition selector=\""
                    + selector
                    + "\">color: red</rendition></tagsDecl>",
                "<lg><head>h</head><l n='1'>1</l><l n='2'>2</l><l xml:lang='de-AT'>3</l><l"
                    + " xml:id='a.b'>4</l><l rend='very big'>5</l></lg>"));
    assertThat(run.err()).isEmpty();
    assertThat(String.join("", Jsoup.parse(run.text()).select(".document_selector1").eachText()))
        .isEqualTo(lines);
  }

  @Test
  void eachSelectorOfAListStandsAlone() throws IOException {
    Command run =
        Command.render(
            text(
                "<tagsDecl><rendition selector='p::before, ab::after, p:has(a)'>content:"
                    + " '§'</rendition></tagsDecl>",
                "<p>a</p><ab>b</ab>"),
            "-t",
            "plain");
    assertThat(run.text()).contains("§a\n", "\nb§");
    assertThat(run.err()).contains("the selector 'p:has(a)' is not understood");
  }

  @Test
  void aNeedlessBackslashInAPatternIsPassedOver() throws IOException {
    String definition =
        "<listPrefixDef><prefixDef ident='b' matchPattern='([a-z\\_\\-]+)\\/(\\d)'"
            + " replacementPattern='https://edition.example/$1/$2'/></listPrefixDef>";
    assertThat(links(render(text(definition, "<p><ref target='b:a_b-c/1'>x</ref></p>"))))
        .containsExactly("https://edition.example/a_b-c/1");
  }
}
