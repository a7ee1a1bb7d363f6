package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.oddpress.engine.Call;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.outputs.web.WebOutput;

/** A long document comes out the same, whichever of its parts other cores have rendered ahead. */
class WorkAheadTest {
  private static final String ODD =
      """
      <TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:pb="http://teipublisher.com/1.0">
      <text><body><schemaSpec ident="long" source="oddpress">
        <elementSpec ident="div" mode="change">
          <model predicate="@type = 'loud'" behaviour="section"><pb:set-param name="tone" value="'loud'"/></model>
          <model predicate="@type = 'quiet'" behaviour="section" pb:mode="quiet"/>
          <model predicate="@type = 'hidden'" behaviour="omit"/>
          <model behaviour="section"/>
        </elementSpec>
        <elementSpec ident="term" mode="change">
          <model predicate="$parameters?tone = 'loud'" behaviour="inline"><outputRendition>color: red;</outputRendition></model>
          <model predicate="$mode = 'quiet'" behaviour="inline"><outputRendition>color: gray;</outputRendition></model>
          <model predicate="ancestor::div/@type = 'hidden'" behaviour="inline"><outputRendition>color: pink;</outputRendition></model>
          <model predicate="@n = 'last'" behaviour="inline"><outputRendition>color: teal;</outputRendition></model>
          <model behaviour="inline"/>
        </elementSpec>
      </schemaSpec></body></text></TEI>
      """;

  private static final String PARAGRAPH =
      "<p>Words <term>a</term><lb/>and <hi rendition='#wide'>more</hi><note>A"
          + " <hi>note</hi></note></p>";

  /** Each does something that a helper must not keep to itself. */
  private static final List<String> LAST_CHAPTERS =
      List.of(
          "<div><p><ref target='#nowhere'>a</ref></p>" + PARAGRAPH + "</div>",
          "<div type='loud'>" + PARAGRAPH.repeat(200) + "</div>",
          "<div type='quiet'>" + PARAGRAPH.repeat(200) + "</div>",
          "<div type='hidden'>" + PARAGRAPH.repeat(200) + "</div>",
          "<div><delSpan spanTo='#end'/>" + PARAGRAPH + "<anchor xml:id='end'/></div>",
          "<div><p><term n='last'>z</term> <hi rendition='#late'>z</hi></p>"
              + PARAGRAPH
              + "</div>");

  @TempDir Path folder;

  private static String page(ProcessingModel model, Path document) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Diagnostic> warnings = model.render(document, new WebOutput(), out);
    return out.toString(UTF_8) + warnings;
  }

  @Test
  void thePageAndTheWarningsAreThoseOfOneCore() throws IOException {
    Path odd = Files.writeString(folder.resolve("long.odd"), ODD);
    Path document =
        Files.writeString(
            folder.resolve("long.xml"),
            "<TEI xmlns='http://www.tei-c.org/ns/1.0'><teiHeader><encodingDesc><tagsDecl>"
                + "<rendition xml:id='wide'>letter-spacing: 1px</rendition>"
                + "<rendition xml:id='late'>color: navy</rendition>"
                + "</tagsDecl></encodingDesc></teiHeader><text><body>"
                + ("<div>" + PARAGRAPH.repeat(20) + "</div>").repeat(200)
                + String.join("", LAST_CHAPTERS)
                + "</body></text></TEI>");
    // With a behaviour of the program's own, nothing is rendered ahead.
    String alone =
        page(
            ProcessingModel.builder().odd(odd).behaviour("unused", Call::content).compile(),
            document);
    assertThat(alone)
        .contains("color: red", "color: gray", "color: teal", "color: navy", "is not linked")
        .doesNotContain("color: pink");
    ProcessingModel helped = ProcessingModel.compile(odd);
    for (int i = 0; i < 3; i++) {
      assertThat(page(helped, document).equals(alone)).as("run %d is the same", i).isTrue();
    }
  }

  @Test
  void eachParagraphOfALongTextHasItsWordsJoinedAndKeepsItsPlace() {
    StringBuilder body = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 700; i++) {
      body.append("<div><p>%d run- <lb break='no'/>ning<lb/>on</p></div>".formatted(i));
      expected.add(i + " running on");
    }
    assertThat(Jsoup.parse(Command.render(body.toString()).text()).select(".tei-p").eachText())
        .isEqualTo(expected);
  }
}
