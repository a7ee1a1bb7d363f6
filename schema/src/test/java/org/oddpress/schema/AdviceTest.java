package org.oddpress.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;

/** That one slip gives one message, which says what to write. */
class AdviceTest extends SchemaTrials {
  private static final String SPECS =
      MODULES
          + """
            <elementSpec ident='l' mode='change'><attList><attDef ident='met' usage='req'/></attList></elementSpec>
            <elementSpec ident='p' mode='change'><attList>
              <attDef ident='id'><datatype><dataRef name='ID'/></datatype></attDef>
              <attDef ident='after'><datatype><dataRef name='IDREFS'/></datatype></attDef>
              <attDef ident='ref'><datatype maxOccurs='unbounded'><dataRef name='anyURI'/></datatype></attDef>
              <attDef ident='pair'><datatype minOccurs='2'><dataRef name='integer'/></datatype></attDef>
          <attDef ident='count'><datatype><dataRef name='integer'/></datatype></attDef>
            </attList></elementSpec>
          """
          + constraint(
              "<s:rule context='tei:p[@count]'><s:assert test='xs:integer(@count) gt"
                  + " 0'>Few.</s:assert></s:rule>");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
                  Dear <hi>Sir</hi>, hello      | text cannot stand directly in <body>; put it in <p> ('Dear')
                  <l met=''/>words              | text cannot stand directly in <body>; put it in <l> ('words')
                  <hi/>                         | <hi> cannot stand directly in <body>; put it in <p>
                  <p/><head/>                   | <head> comes too late in <body>; move it before the <p> in line 1
                  <head/><head/><p/>            | <head> is one too many in <body>; join it with the <head> in line 1, or remove it
                  <p><p/><p/></p>               | <p> cannot stand in <p>; close <p> before it
                  <p><emhp>a</emhp></p>         | <emhp> is not an element of this schema; did you mean <emph>?
                  <p><box><lid/></box></p>      | <box> is not an element of this schema; allowed here: text, </p>, <emph> or <hi>
              <l mett=''/>                  | @mett is not allowed on <l>; did you mean @met?
                  <head/>                       | <body> is incomplete; it must go on with <p> or <l>
                  <p pair='1'/>                 | @pair of <p> cannot be '1'; it needs a further word, which must be an integer
          <p count='x'/>                | @count of <p> cannot be 'x'; it must be an integer
                  <p id='a'/><p xml:id='a'/>    | the id 'a' is already used at d.xml:1:110; give each element an id of its own
                  <p id='abc' after='abc abd'/> | @after names 'abd', but no element has that id; did you mean 'abc'?
          """)
  void oneSlipGivesOneError(String body, String message) throws IOException {
    assertThat(of(SPECS).validate(body).findings())
        .map(Diagnostic::message)
        .containsExactly(message);
  }

  @Test
  void pointersThatLeadNowhereAreWarnings() throws IOException {
    Files.writeString(
        folder.resolve("persons.xml"),
        "<listPerson><person xml:id='ada'/><person xml:id='byron'/></listPerson>");
    Files.writeString(folder.resolve("a.xml"), "<p xml:id='n1'/>");
    Files.writeString(folder.resolve("b.xml"), "<p xml:id='n1'/>");
    String pointers =
        "#own #ada persons.xml#ada a.xml https://example.org/#x x.jpg #n1 #n1 persons.xml#byrn"
            + " gone.xml own";
    Path letter =
        Files.writeString(
            folder.resolve("letter.xml"),
            "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body><p xml:id='own' ref='"
                + pointers
                + "'/><p ref='#n1'/></body></text></TEI>");
    Validation result = of(SPECS).schema().validate(Input.of(letter));
    assertThat(result.verdict()).isEqualTo(Validation.Verdict.VALID);
    assertThat(result.findings())
        .map(one -> one.count() + " " + one.message())
        .containsExactly(
            "2 @ref points to '#n1', but neither this document nor a register of the edition has"
                + " that id; correct the pointer, or add what it names",
            "1 @ref points to 'persons.xml#byrn', but persons.xml has no such id; did you mean"
                + " 'persons.xml#byron'?",
            "1 @ref points to 'gone.xml', but the file gone.xml does not exist; correct the"
                + " pointer, or add what it names",
            "1 @ref points to 'own', but without # that names a file; did you mean '#own'?");
  }
}
