package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LaTeX that a person can read. scripts/try-presses runs TeX on it. */
class LatexTest {
  @TempDir Path folder;

  @Test
  void whatIsHardIsSoundAndItsImagesLieBesideIt() throws IOException {
    Path file = folder.resolve("awkward.tex");
    assertThat(Command.run("render", DocxTest.AWKWARD, "-o", file).err()).isEmpty();
    String source = Files.readString(file);
    assertThat(Latex.of(source).faults()).isEmpty();
    List<String> images =
        Pattern.compile("\\{(images/[^}]*)}")
            .matcher(source)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(images)
        .hasSize(3)
        .allSatisfy(image -> assertThat(folder.resolve(image)).isNotEmptyFile());
    Command.run("render", DocxTest.AWKWARD, "-o", file);
    assertThat(file).content(UTF_8).isEqualTo(source);
    assertThat(Command.run("render", DocxTest.AWKWARD, "-t", "latex").err())
        .contains("images are left out", "-o");
  }

  @Test
  void theCheckFindsFaults() {
    assertThat(new Latex("", "50% \\input{x} {\\opNone").faults()).hasSize(4);
  }

  @Test
  void aRunThatFailsWritesNoImages() throws IOException {
    Files.copy(
        Command.ROOT.resolve("test-corpus/examples/edition/images/log.png"),
        folder.resolve("log.png"));
    Path document =
        Files.writeString(
            folder.resolve("a.xml"),
            Command.tei("<p><graphic url='log.png'/><graphic url='none.png'/></p>"));
    assertThat(
            Command.run("render", document, "--strict", "-o", folder.resolve("out/a.tex")).status())
        .isNotZero();
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aPlainDocumentIsPlainLatex() {
    Latex latex =
        Latex.render(
            "<div><head>Night</head><p>A <hi rend='italic'>lamp</hi>.<note>Of"
                + " oil.</note></p><list><item>[a]</item></list></div>");
    assertThat(latex.body())
        .isEqualTo(
            """
            \\section{Night}

            A \\textit{lamp}.\\footnote{Of oil.}
            \\begin{itemize}
            \\item {}[a]
            \\end{itemize}\
            """);
    assertThat(latex.preamble().lines()).hasSizeLessThan(15);
  }

  @Test
  void noCharacterBecomesACommand() {
    Random random = new Random(23);
    List<String> signs =
        List.of(
            "\\",
            "{",
            "}",
            "%",
            "$",
            "#",
            "^^",
            "_",
            "~",
            "&amp;",
            "[",
            "]",
            "\\input",
            "\\end{document}",
            " ",
            "é",
            "א");
    for (int i = 0; i < 10; i++) {
      String text = random.ints(12, 0, signs.size()).mapToObj(signs::get).collect(joining());
      String body =
          "<div><head>@</head><p>@<note n='@'>@</note><ref"
              + " target='https://example.org/@'>@</ref><pb"
              + " n='@'/><app><lem>a@</lem><rdg>@</rdg></app><graphic><desc>@</desc></graphic></p><l"
              + " n='@'>@</l><eg>@</eg><table><row><cell>@</cell></row></table><formula><math"
              + " xmlns='http://www.w3.org/1998/Math/MathML'><mi>@</mi><mo>@</mo></math></formula></div>";
      assertThat(Latex.render(body.replace("@", text)).body())
          .doesNotContain("\\input", "\\end{document}");
    }
    assertThat(Latex.render("<p>\\a{%}~^</p>").body())
        .startsWith("\\textbackslash{}a\\textbraceleft{}\\%\\textbraceright{}")
        .endsWith("}\\textasciitilde{}\\textasciicircum{}");
  }

  @Test
  void eachSeriesThatCitesLinesIsALayer() {
    Latex latex =
        Latex.render(
            "<lg><l n='7'><app><lem>arma</lem><rdg>arua</rdg></app> cano<note"
                + " type='source'>Homer</note></l></lg>");
    assertThat(latex.line())
        .isEqualTo(
            String.join(
                "",
                "\\beginnumbering \\pstart \\opVerseLine{\\opOneLine{\\setline{7}",
                "\\edtext{arma}{\\opApparatusEntry{arma}{arua}}",
                " cano\\edtext{}{\\opSourcesEntry{}{Homer}}}}\\pend \\endnumbering"));
    assertThat(latex.preamble()).contains("series={A,B,Z}", "\\Xarrangement[B]{paragraph}");
    assertThat(latex.preamble().lines().filter(line -> line.contains("\\opSourcesEntry")))
        .singleElement()
        .asString()
        .contains("\\Afootnote");
  }

  @Test
  void aLemmaOfSeveralLinesIsCitedFromItsFirst() {
    assertThat(Latex.render("<lg><app><lem><l>a</l><l>b</l></lem><rdg/></app></lg>").line())
        .containsSubsequence(
            "\\edlabel{start-1}a",
            "\\pend",
            "\\edtext{b}{\\xxref{start-1}{end-1}",
            "\\edlabel{end-1}");
  }

  @Test
  void facingPagesHaveAsManyPassagesOnEachSide() {
    Latex latex =
        Latex.of(
            Command.run(
                "render",
                Command.ROOT.resolve("test-corpus/examples/edition.xml"),
                "-p",
                "parallel=facing",
                "-t",
                "latex"));
    assertThat(latex.faults()).isEmpty();
    assertThat(latex.body().split("\\\\begin\\{Rightside}"))
        .extracting(side -> side.split("\\\\pstart").length - 1)
        .containsExactly(4, 4);
    assertThat(latex.body())
        .containsSubsequence("\\begin{pages}", "Custos", "The keeper", "\\Pages");
    assertThat(latex.preamble()).contains("{reledpar}", "[twoside]");
  }

  @Test
  void languagesAndScriptsGetTheirFonts() {
    Latex latex = Latex.render("<p><seg xml:lang='grc'>φάρος</seg> אור 12 גדול 灯台 ⸢</p>");
    assertThat(latex.line())
        .startsWith("\\textgreek{φάρος} \\texthebrew{אור \\textenglish{12} גדול}")
        .endsWith("\\opEastAsian{灯台} \\opRare{⸢}");
    assertThat(latex.preamble())
        .contains(
            "\\setotherlanguage[variant=ancient]{greek}",
            "\\hebrewfont{Script=Hebrew}",
            "Noto Serif CJK");
  }

  @Test
  void aHeadingTakesItsLanguageIntoTheContents() {
    assertThat(Latex.render("<div xml:lang='he'><head>אור</head><p>גדול</p></div>").line())
        .contains("\\section[{\\texthebrew{אור}}]{\\texthebrew{אור}}");
  }

  @Test
  void aBookHasItsIndexes() throws IOException {
    Latex latex =
        Latex.of(Command.run("render", "--book", BookTest.letters(folder), "-t", "latex"));
    assertThat(latex.faults()).isEmpty();
    assertThat(latex.line())
        .containsSubsequence(
            "\\tableofcontents",
            "Early",
            "\\opIndex{person}{zeller ann@Zeller, Ann}",
            "\\hyperref[doc3-a]{see}",
            "\\opAnchor{doc3-a}",
            "\\printindex[person]");
    assertThat(latex.preamble()).contains("\\makeindex[name=person,title={Persons},intoc]");
  }

  @Test
  void modelsForLatexApplyButNotThoseOfPublisher() throws IOException {
    Path odd =
        Files.writeString(
            folder.resolve("a.odd"),
            """
            <TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body><schemaSpec ident='a'>
            <elementSpec ident='seg' mode='change'>
            <model output='latex' behaviour='inline'><param name='content' value="'own'"/></model>
            <model output='print' behaviour='inline'><param name='content' value="'paper'"/></model>
            </elementSpec></schemaSpec></body></text></TEI>
            """);
    assertThat(Latex.render("<p><seg/></p>", "--odd", odd).text()).contains("own");
    assertThat(Latex.render("<p><seg/></p>", "--odd", odd, "--dialect", "publisher").text())
        .contains("paper");
    assertThat(Docx.of("<p><seg/></p>", "--odd", odd).text()).isEqualTo("paper");
  }

  @Test
  void noLinkStartsAProgram() {
    assertThat(Latex.render("<p><ref target='run:lamp.sh'>lamp</ref></p>").body())
        .isEqualTo("lamp");
  }
}
