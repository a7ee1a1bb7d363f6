package org.oddpress.corpus.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The language server on a small edition, whose folder is not the working folder. */
class LanguageServerTest {
  private static final String ODD =
      """
      <TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:s="http://purl.oclc.org/dsdl/schematron"><text><body>
        <schemaSpec ident="my">
          <elementSpec ident="name" mode="add">
            <desc>names somebody.</desc>
            <classes><memberOf key="model.phrase"/></classes>
            <content><textNode/></content>
            <constraintSpec ident="short" scheme="schematron">
              <constraint><s:report test=". = 'X'">Write the name out.</s:report></constraint>
            </constraintSpec>
            <attList><attDef ident="ref" usage="req"><datatype><dataRef name="anyURI"/></datatype></attDef></attList>
            <model predicate="@ref = '#nobody'" behaviour="omit"/>
            <model behaviour="inline" cssClass="named"/>
          </elementSpec>
        </schemaSpec>
      </body></text></TEI>\
      """;

  @TempDir Path root;
  private Path letter;
  private Path odd;
  private Path persons;
  private EditorClient editor;

  @BeforeEach
  void start() throws Exception {
    Files.copy(
        Path.of(System.getProperty("oddpress.root"), "test-corpus/validation/source.xml"),
        root.resolve("source.xml"));
    Files.writeString(
        root.resolve("oddpress.properties"),
        "odd = my.odd\np5 = source.xml\ncache = .cache\nport = 0\nno-open = true\n");
    odd = Files.writeString(root.resolve("my.odd"), ODD);
    persons =
        Files.writeString(
            Files.createDirectory(root.resolve("lists")).resolve("persons.xml"),
"""
<listPerson>
<person xml:id='p1'><persName>Ada Byron</persName></person>
<person xml:id='p2'><persName>Mary Somerville</persName></person></listPerson>\
""");
    letter = Files.writeString(root.resolve("my letter.xml"), tei("<p>Saved</p>"));
    editor = new EditorClient(root);
  }

  @AfterEach
  void stop() throws Exception {
    editor.close();
  }

  private static String tei(String body) {
    return "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n"
        + "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body>\r\n"
        + body
        + "\r\n</body></text></TEI>";
  }

  private List<String> offered(String body) throws Exception {
    return editor.complete(editor.type(letter, tei(body))).stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  private String completed(String body, String label) throws Exception {
    EditorClient.Place place = editor.type(letter, tei(body));
    CompletionItem item =
        editor.complete(place).stream()
            .filter(one -> one.getLabel().equals(label))
            .findFirst()
            .orElseThrow();
    return editor
        .edited(place.document().getUri(), List.of(item.getTextEdit().getLeft()))
        .lines()
        .toList()
        .get(2);
  }

  private String applied(CodeAction action, Path file) throws Exception {
    return editor.edited(
        file.toUri().toString(), action.getEdit().getChanges().get(file.toUri().toString()));
  }

  @Test
  void eachFindingMarksWhatIsAtFault() throws Exception {
    editor.type(
        letter,
        tei(
            "<p>𝔸e\u0301</p> loose words <p tpye='a'><hi rend='bolt'/><emhp/><name"
                + " ref='#p9'>X</name></p>"));
    assertThat(editor.awaitMarks(letter, "loose words", "tpye", "bolt", "emhp", "#p9", "name"))
        .last()
        .asString()
        .startsWith("Write the name out.");
    editor.type(letter, tei("<p><name ref='#p1'>Ada</name></p>"));
    editor.awaitMarks(letter);
  }

  @Test
  void theRestIsCheckedWhileATagIsBroken() throws Exception {
    editor.type(letter, tei("<p>a <hi>b</p>\n<p>c <na d</p>\n<p><hi rend='bolt'/></p>"));
    assertThat(editor.awaitMarks(letter, "hi", "na", "bolt").get(0))
        .startsWith("<hi> is never closed; add </hi>");
  }

  @Test
  void aFaultThatOnlyTheParserKnowsIsShown() throws Exception {
    editor.type(letter, tei("<p>&nosuch; x</p>"));
    assertThat(editor.awaitMarks(letter, "&nosuch;"))
        .singleElement()
        .asString()
        .contains("not declared");
  }

  @Test
  void quickFixesWriteWhatWasMeant() throws Exception {
    EditorClient.Place place = editor.type(letter, tei("<p><em¦hp>a</emhp></p>"));
    editor.awaitMarks(letter, "emhp");
    assertThat(applied(editor.actions(place, "quickfix").get(0), letter))
        .isEqualTo(tei("<p><emph>a</emph></p>"));
    place = editor.type(odd, ODD.replace("\"inline\"", "\"in¦lnie\""));
    editor.awaitMarks(odd, "inlnie");
    assertThat(applied(editor.actions(place, "quickfix").get(0), odd)).isEqualTo(ODD);
  }

  @Test
  void completionOffersWhatIsAllowedJustThere() throws Exception {
    assertThat(offered("<¦")).containsExactly("p", "l", "head");
    assertThat(offered("<l/><¦")).containsExactly("l", "p");
    assertThat(offered("<p>a <em¦ b</p>")).containsExactlyInAnyOrder("app", "emph", "hi", "name");
    assertThat(offered("<p n='1' ¦>a</p>")).containsExactly("subtype", "type", "xml:id");
    assertThat(offered("<p><hi rend='¦</p>")).containsExactly("bold", "italic");
    assertThat(offered("<p><!-- <¦ --></p>")).isEmpty();
    assertThat(completed("<p>a <na¦ b</p>", "name"))
        .isEqualTo("<p>a <name ref=\"$1\">$0</name> b</p>");
    assertThat(completed("<p><¦></p>", "hi")).isEqualTo("<p><hi>$0</hi></p>");
    assertThat(completed("<p><hi>a</¦</p>", "hi")).isEqualTo("<p><hi>a</hi></p>");
    assertThat(completed("<p t¦>a</p>", "type")).isEqualTo("<p type=\"$1\"$0>a</p>");
    assertThat(editor.complete(editor.type(letter, tei("<p><¦</p>"))))
        .map(CompletionItem::getDetail)
        .contains("names somebody.");
  }

  @Test
  void pointersAreCompletedByNameAndInTheDocumentsOwnForm() throws Exception {
    assertThat(offered("<p xml:id='own'><name ref='¦'/></p>"))
        .containsExactly("lists/persons.xml#p1", "lists/persons.xml#p2", "#own");
    assertThat(offered("<p><name ref='#p1'/><name ref='#somer¦'/></p>")).containsExactly("#p2");
    assertThat(completed("<p><name ref='#p1 #mary som¦'/></p>", "#p2"))
        .isEqualTo("<p><name ref='#p1 #p2'/></p>");
    assertThat(
            editor.complete(
                editor.type(letter, tei("<p><name ref='#p1 #p¦'/><name ref='#p1'/></p>"))))
        .map(CompletionItem::getFilterText)
        .containsOnlyNulls();
    assertThat(offered("<p><name ref='lists/persons.xml#ada¦'/></p>"))
        .containsExactly("lists/persons.xml#p1");
  }

  private String hover(String body) throws Exception {
    EditorClient.Place place = editor.type(letter, tei(body));
    return editor
        .server
        .getTextDocumentService()
        .hover(new HoverParams(place.document(), place.position()))
        .get()
        .getContents()
        .getRight()
        .getValue();
  }

  private Location definition(String body) throws Exception {
    EditorClient.Place place = editor.type(letter, tei(body));
    return editor
        .server
        .getTextDocumentService()
        .definition(new DefinitionParams(place.document(), place.position()))
        .get()
        .getLeft()
        .get(0);
  }

  @Test
  void hoverAndDefinitionLeadToTheRuleAndTheTarget() throws Exception {
    assertThat(hover("<p><na¦me ref='#p1'>A</name> <broken</p>"))
        .contains("names somebody.", "Shown by my.odd:12: inline");
    assertThat(hover("<p><name ref='#p¦2'>A</name></p>"))
        .contains("Mary Somerville (person in persons.xml:3)");
    Location target = definition("<p><name ref='#p¦2'>A</name></p>");
    assertThat(target.getUri()).isEqualTo(persons.toUri().toString());
    assertThat(editor.textAt(target.getUri(), target.getRange())).isEqualTo("p2");
    assertThat(definition("<p>a<name ref='#nobody'>A</na¦me></p>").getRange().getStart().getLine())
        .isEqualTo(10);
    Location builtIn = definition("<¦p>a</p>");
    assertThat(editor.textAt(builtIn.getUri(), builtIn.getRange())).startsWith("model");
  }

  @Test
  void referencesAreFoundInSavedAndUnsavedFiles() throws Exception {
    Files.writeString(
        root.resolve("other.xml"),
        tei("<p><name ref='lists/persons.xml#p1'/><name ref='#p2'/></p>"));
    editor.type(letter, tei("<p><name ref='#p1'/></p>"));
    EditorClient.Place place =
        editor.type(persons, Files.readString(persons).replace("Ada", "A¦da"));
    List<String> pointers = new ArrayList<>();
    for (Location found :
        editor
            .server
            .getTextDocumentService()
            .references(
                new ReferenceParams(
                    place.document(), place.position(), new ReferenceContext(false)))
            .get()) {
      pointers.add(editor.textAt(found.getUri(), found.getRange()));
    }
    assertThat(pointers).containsExactly("#p1", "lists/persons.xml#p1");
  }

  @Test
  void theOutlineHasTheDivisions() throws Exception {
    EditorClient.Place place =
        editor.type(
            letter,
            tei(
                "<div><head>First <hi>part</hi></head><div type='act'"
                    + " n='2'><p><un</p></div></div>"));
    var text =
        editor
            .server
            .getTextDocumentService()
            .documentSymbol(new DocumentSymbolParams(place.document()))
            .get()
            .get(0)
            .getRight();
    DocumentSymbol part = text.getChildren().get(0).getChildren().get(0);
    assertThat(List.of(part.getName(), part.getChildren().get(0).getName()))
        .containsExactly("First part", "act 2");
  }

  @Test
  void documentsFollowTheUnsavedOddARegisterAndTheSettings() throws Exception {
    editor.type(letter, tei("<p><hi/><name ref='#p3'/></p>"));
    editor.awaitMarks(letter, "#p3");
    editor.type(
        odd, ODD.replace("</schemaSpec>", "<elementSpec ident='hi' mode='delete'/></schemaSpec>"));
    editor.awaitMarks(letter, "hi", "#p3");
    Files.writeString(persons, "<listPerson><person xml:id='p3'/></listPerson>");
    editor.awaitMarks(letter, "hi");
    Files.writeString(root.resolve("oddpress.properties"), "nonsense = 1\n");
    assertThat(editor.awaitMarks(letter, "TEI"))
        .containsExactly("oddpress.properties:1: there is no option 'nonsense'");
  }

  @Test
  void anIncludedFileIsCheckedAsAPart() throws Exception {
    Files.writeString(
        letter,
        tei("<include xmlns='http://www.w3.org/2001/XInclude' href='lists/part.xml'/><wrong/>"));
    Path part = Files.writeString(root.resolve("lists/part.xml"), "<p/>");
    editor.type(part, "<p xmlns='http://www.tei-c.org/ns/1.0'><hi rend='bolt'/></p>");
    editor.awaitMarks(part, "bolt");
    Files.writeString(
        letter,
        tei("<include xmlns='http://www.w3.org/2001/XInclude' href='lists/part.xml'/><broken"));
    editor.type(odd, ODD.replace("ident=\"my\"", "ident='my' start='p'"));
    editor.type(part, "<p xmlns='http://www.tei-c.org/ns/1.0'><alone/></p>");
    editor.awaitMarks(part, "alone");
  }

  @Test
  void anOddHasItsOwnCompletions() throws Exception {
    Map<String, String> expected =
        Map.of(
            "<elementSpec ident='¦'/>",
            "emph",
            "<elementSpec ident='p'><model behaviour='¦",
            "paragraph",
            "<elementSpec ident='p'><model behaviour='note'><param"
                + " name='¦'/></model></elementSpec>",
            "place",
            "<elementSpec ident='hi'><attList><attDef ident='¦'/></attList></elementSpec>",
            "rend",
            "<elementSpec ident='hi'><classes><memberOf key='¦'/></classes></elementSpec>",
            "att.typed");
    for (Map.Entry<String, String> one : expected.entrySet()) {
      assertThat(
              editor.complete(
                  editor.type(odd, ODD.replace("</schemaSpec>", one.getKey() + "</schemaSpec>"))))
          .map(CompletionItem::getLabel)
          .as(one.getKey())
          .contains(one.getValue());
    }
  }

  private String page(URI preview) throws IOException {
    return new String(
        preview.resolve("/render/my%20letter.xml").toURL().openStream().readAllBytes(), UTF_8);
  }

  private URI preview(EditorClient.Place place) throws Exception {
    Command command = editor.actions(place, "source").get(0).getCommand();
    return URI.create(
        (String)
            editor
                .server
                .getWorkspaceService()
                .executeCommand(
                    new ExecuteCommandParams(command.getCommand(), command.getArguments()))
                .get());
  }

  @Test
  void thePreviewShowsTheUnsavedTextUntilItIsClosed() throws Exception {
    EditorClient.Place place = editor.type(letter, tei("<p>Typed, und grüßt¦</p>"));
    URI preview = preview(place);
    assertThat(preview.toString()).contains("/view/my%20letter.xml?").endsWith("line=3");
    assertThat(page(preview)).contains("Typed, und grüßt");
    editor
        .server
        .getTextDocumentService()
        .didClose(new DidCloseTextDocumentParams(place.document()));
    // The answer shows that the server has read what came before it.
    assertThat(editor.complete(place)).isEmpty();
    assertThat(page(preview)).contains("Saved").doesNotContain("Typed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<elementSpec ident='app' mode='change'/>"})
  void copiedRulesGiveTheSamePage(String spec) throws Exception {
    editor.type(odd, ODD.replace("</schemaSpec>", spec + "</schemaSpec>"));
    EditorClient.Place place =
        editor.type(letter, tei("<p><a¦pp><lem>a</lem><rdg>b</rdg></app></p>"));
    URI preview = preview(place);
    String before = page(preview);
    String copied = applied(editor.actions(place, "refactor").get(0), odd);
    assertThat(copied)
        .containsPattern("(?s)ident=.app.*<model")
        .containsOnlyOnce("app" + (spec.isEmpty() ? "\" mode" : "' mode"));
    editor.type(odd, copied);
    editor.awaitMarks(odd);
    assertThat(editor.actions(place, "refactor")).isEmpty();
    assertThat(page(preview).replaceAll("(?s).*<main", ""))
        .isEqualTo(before.replaceAll("(?s).*<main", ""));
  }
}
