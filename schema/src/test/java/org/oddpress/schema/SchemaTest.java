package org.oddpress.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddpress.engine.Diagnostic;

/** What each way of customising allows and forbids, on a small source of our own. */
class SchemaTest extends SchemaTrials {
  @Test
  void selection() throws IOException {
    String base = "<moduleRef key='tei'/><moduleRef key='textstructure'/>";
    of(base + "<moduleRef key='core' include='p hi'/>")
        .allows("<p><hi/></p>")
        .forbids("<l/>", "<head/><p/>", "<p><app/></p>");
    of(base + "<moduleRef key='core' except='hi'/><elementRef key='app'/>")
        .allows("<l><app/></l>")
        .forbids("<p><hi/></p>", "<p><app><lem/></app></p>");
    of(MODULES + "<classRef key='att.typed' include='type'/>")
        .allows("<p type='a'/>")
        .forbids("<p type='a' subtype='b'/>");
    of("<elementSpec ident='p' mode='add'><model behaviour='block'/></elementSpec>")
        .allows("<p><app/></p>")
        .forbids("<p><p/></p>");
    of("start='body'", MODULES).forbids("<p/>");
  }

  @Test
  void modes() throws IOException {
    of(MODULES
            + "<elementSpec ident='hi' mode='delete'/><classSpec ident='att.typed' mode='delete'/>")
        .allows("<p><emph/></p>")
        .forbids("<p><hi/></p>", "<p type='a'/>");
    of(MODULES
            + "<elementSpec ident='p' mode='replace'><classes><memberOf"
            + " key='model.divPart'/></classes><content><empty/></content></elementSpec>")
        .allows("<p/>")
        .forbids("<p n='1'/>", "<p>a</p>");
    change("p", "<classes mode='change'><memberOf key='att.typed' mode='delete'/></classes>")
        .allows("<p n='1'/>")
        .forbids("<p type='a'/>");
    change("p", "<classes><memberOf key='model.divPart'/></classes>")
        .allows("<p/>")
        .forbids("<p n='1'/>");
    of(MODULES
            + "<macroSpec ident='macro.phraseSeq'"
            + " mode='change'><content><textNode/></content></macroSpec><dataSpec"
            + " ident='teidata.word' mode='replace'><content><dataRef"
            + " name='integer'/></content></dataSpec>")
        .allows("<p type='1'>a</p>")
        .forbids("<p><hi/></p>", "<p type='a'/>");
    change(
            "hi",
            "<attList><attDef ident='rend' mode='change'><valList mode='change'><valItem"
                + " ident='bold' mode='delete'/><valItem"
                + " ident='red'/></valList></attDef></attList>")
        .allows("<p><hi rend='red'/><hi rend='italic'/></p>")
        .forbids("<p><hi rend='bold'/></p>");
    change(
            "hi",
            "<attList><attDef ident='rend' mode='change'><valList"
                + " mode='delete'/></attDef></attList>")
        .allows("<p><hi rend='any'/></p>");
  }

  @Test
  void names() throws IOException {
    change(
            "p",
            "<altIdent xml:lang='de'>absatz</altIdent><attList><attDef ident='n'"
                + " mode='change'><altIdent>nr</altIdent></attDef><attDef ident='a'"
                + " ns='urn:x'/></attList>")
        .allows("<absatz nr='1' x:a='1'/>")
        .forbids("<p/>", "<absatz n='1'/>", "<absatz a='1'/>");
    of(MODULES
            + "<elementSpec ident='hi' ns='urn:x'><classes><memberOf"
            + " key='model.divPart'/></classes><content><empty/></content></elementSpec>")
        .allows("<x:hi/><p><hi/></p>")
        .forbids("<hi/>");
  }

  @Test
  void contentModels() throws IOException {
    String both = "<elementRef key='hi'/><elementRef key='emph'/>";
    content("<sequence>" + both + "</sequence>")
        .allows("<p><hi/><emph/></p>")
        .forbids("<p><emph/><hi/></p>");
    content("<sequence preserveOrder='false'>" + both + "</sequence>")
        .allows("<p><emph/><hi/></p>")
        .forbids("<p><hi/></p>");
    content("<interleave><textNode/>" + both + "</interleave>")
        .allows("<p>a<emph/>b<hi/></p>")
        .forbids("<p>a</p>");
    content(
            "<alternate minOccurs='2' maxOccurs='3'>"
                + both
                + "<elementRef key='app'/></alternate>")
        .allows("<p><hi/><hi/></p>", "<p><hi/><emph/><hi/></p>")
        .forbids("<p><hi/></p>", "<p><hi/><hi/><hi/><hi/></p>");
    content("<classRef key='model.phrase' expand='sequenceOptional'/>")
        .allows("<p/>", "<p><hi/><emph/></p>")
        .forbids("<p><emph/><hi/></p>", "<p><hi/><hi/></p>");
    content("<classRef key='model.phrase' expand='sequenceRepeatable' except='emph'/>")
        .allows("<p><hi/><hi/></p>")
        .forbids("<p/>", "<p><hi/><emph/></p>");
    content("<anyElement/>").allows("<p><x:a b='c'>d<x:e/></x:a></p>").forbids("<p><hi/></p>");
    content("<anyElement require='urn:x'/>")
        .allows("<p><x:a/></p>")
        .forbids("<p><a xmlns='urn:y'/></p>");
    content("<anyElement except='x:a'/>")
        .allows("<p><x:b/></p>", "<p><hi/></p>")
        .forbids("<p><x:a/></p>");
  }

  @Test
  void embeddedAndExternalRelaxNg() throws IOException {
    of(
            "prefix='t_'",
            MODULES
                + "<elementSpec ident='p' mode='change'><content><rng:group><rng:ref"
                + " name='app'/><rng:ref"
                + " name='model.hiLike_sequence'/></rng:group></content><attList><attDef"
                + " ident='k'><datatype><rng:ref"
                + " name='data.count'/></datatype></attDef></attList></elementSpec>")
        .allows("<p k='1'><hi/><emph/></p>")
        .forbids("<p><hi/></p>", "<p k='a'><hi/><emph/></p>");
    String grammar = "<grammar xmlns='http://relaxng.org/ns/structure/1.0' ";
    Files.writeString(
        folder.resolve("parts.rng"),
        grammar
            + "><define name='p'><element name='dot'><empty/></element></define><define"
            + " name='size'><empty/></define></grammar>");
    Files.writeString(
        folder.resolve("art.rng"),
        grammar
            + "ns='urn:x'><include href='parts.rng'><define name='size'><attribute"
            + " name='size'/></define></include><start><ref name='art'/></start><define"
            + " name='art'><element name='art'><ref name='size'/><ref"
            + " name='p'/></element></define></grammar>");
    of(
            "prefix='t_'",
            MODULES
                + "<moduleRef url='art.rng' prefix='a_'><content><rng:define name='t_model.phrase'"
                + " combine='choice'><rng:ref name='a_art'/></rng:define></content></moduleRef>")
        .allows("<p><x:art size='1'><x:dot/></x:art><hi/></p>")
        .forbids("<p><x:art><x:dot/></x:art></p>");
  }

  @Test
  void attributeLists() throws IOException {
    attributes("<attDef ident='n' mode='delete'/><attDef ident='type' mode='change' usage='req'/>")
        .allows("<p type='a'/><l n='1'/>")
        .forbids("<p/>", "<p type='a b'/>", "<p type='a' n='1'/>");
    attributes(
            "<attList org='choice'><attDef ident='when'/><attList><attDef ident='from'/><attDef"
                + " ident='to'/></attList></attList>")
        .allows("<p when='1'/><p from='1' to='2'/>")
        .forbids("<p when='1' to='2'/>");
    attributes(
            "<attDef ident='a'><datatype minOccurs='2' maxOccurs='3'><dataRef"
                + " name='integer'><dataFacet name='maxInclusive'"
                + " value='5'/></dataRef></datatype></attDef><attDef ident='b'><datatype><dataRef"
                + " ref='http://www.w3.org/2001/XMLSchema#date'/></datatype></attDef><attDef"
                + " ident='c'><datatype><dataRef key='teidata.count'/></datatype><valList"
                + " type='semi'><valItem ident='many'/></valList></attDef>")
        .allows("<p a='1 5' b='1900-01-31' c='many'/><p c='3'/>")
        .forbids("<p a='1'/>", "<p a='1 6'/>", "<p b='1900-02-31'/>", "<p c='few'/>");
    for (String reference :
        List.of(
            "class='att.typed' name='type'",
            "key='att.typed' name='type'",
            "name='att.typed.attribute.type'")) {
      change("l", "<attList><attRef " + reference + "/></attList>")
          .allows("<l type='a'/>")
          .forbids("<l type='a' subtype='b'/>");
    }
    change("l", "<attList><attRef key='att.typed'/></attList>").allows("<l type='a' subtype='b'/>");
  }

  @Test
  void chains() throws IOException {
    Files.writeString(
        folder.resolve("base.odd"),
        odd(
            "",
            MODULES
                + "<elementSpec ident='l' mode='delete'/>"
                + constraint("<s:report test='//tei:emph'>no</s:report>")));
    of("source='base.odd'", "<elementSpec ident='hi' mode='delete'/>")
        .allows("<head/><p/>")
        .forbids("<l/>", "<p><hi/></p>", "<p><emph/></p>");
    of(
            "source='base.odd'",
            MODULES.replace("'core'", "'core' except='head'")
                + "<constraintSpec ident='c' mode='delete'/>")
        .allows("<p><emph/></p>")
        .forbids("<head/><p/>", "<l/>");
  }

  @Test
  void contextsAreInferred() throws IOException {
    change("l", constraint("<s:let name='n' value='@n'/><s:assert test='$n'>no</s:assert>"))
        .allows("<p/><l n='1'/>")
        .forbids("<l/>");
    attributes(
            "<attDef ident='n' mode='change'>"
                + constraint("<s:report test='. = \"0\"'>no</s:report>")
                + "</attDef>")
        .allows("<p/><l n='0'/>")
        .forbids("<p n='0'/>");
    of(MODULES
            + "<classSpec ident='model.hiLike' mode='change'>"
            + constraint("<s:rule><s:assert test='text()'>no</s:assert></s:rule>")
            + "</classSpec>")
        .allows("<p/>")
        .forbids("<p><emph/></p>", "<p><hi/></p>");
    of(MODULES).forbids("<p subtype='a'/>");
    of(MODULES
            + "<classSpec ident='att.typed' mode='change'><constraintSpec"
            + " ident='subtype-needs-type' mode='delete'/></classSpec>")
        .allows("<p subtype='a'/>");
    of(MODULES + "<constraintSpec ident='subtype-needs-type' mode='delete'/>")
        .allows("<p subtype='a'/>");
  }

  @Test
  void declarationsServeAllConstraints() throws IOException {
    Files.writeString(folder.resolve("people.xml"), "<list><name>Ada</name></list>");
    of("<constraintDecl scheme='schematron' queryBinding='xslt3'><s:ns prefix='t'"
            + " uri='http://www.tei-c.org/ns/1.0'/><s:let name='known'"
            + " value='doc(\"people.xml\")//name'/></constraintDecl>"
            + MODULES
            + constraint(
                "<s:rule context='t:p'><s:assert test='@n = $known'>no</s:assert></s:rule>"))
        .allows("<p n='Ada'/>")
        .forbids("<p n='Bob'/>");
  }

  @Test
  void rolesAreSeveritiesAndDeprecationWarns() throws IOException {
    Trial trial =
        change(
            "p",
            constraint(
                    "<s:report test='@n' role='nonfatal'><s:name/> <s:value-of select='@n'/> {is}"
                        + " odd</s:report>")
                + "<attList><attDef ident='old' validUntil='2030-01-01'><desc"
                + " type='deprecationInfo'>Use n.</desc></attDef><attDef"
                + " ident='v'><valList><valItem ident='gone'"
                + " validUntil='2031-01-01'/></valList></attDef></attList><constraintSpec"
                + " ident='other' scheme='SPITBOL'><constraint>x</constraint></constraintSpec>");
    String body = "<p n='7' old='1' v='gone'/>";
    assertThat(trial.validate(body).verdict()).isEqualTo(Validation.Verdict.VALID);
    assertThat(trial.messages(body))
        .contains(
            "warning: p 7 {is} odd [c, ",
            "@old is deprecated, and may be removed from the schema after 2030-01-01: Use n.",
            "the value 'gone' of @v is deprecated",
            "'other' is skipped: its scheme is 'SPITBOL'");
  }

  @Test
  void aFaultyConstraintTakesNoOtherDown() throws IOException {
    Trial trial =
        of(
            MODULES
                + "\n"
                + constraint(
                    "<s:rule context='tei:p'><s:assert test='1 +'>a</s:assert></s:rule>\n"
                        + "<s:rule context='tei:l'><s:let name='n'"
                        + " value='xs:integer(@n)'/><s:assert test='$n gt"
                        + " 0'>b</s:assert></s:rule>"));
    assertThat(trial.messages("<l n='x'/><l n='0'/>"))
        .containsPattern("my.odd:3:\\d+: error: this constraint cannot be run")
        .containsPattern("the constraint at .*my.odd:4:\\d+ cannot be evaluated here")
        .contains("error: b [c");
  }

  @Test
  void faultsOfTheOddAreShownAtItsLines() throws IOException {
    assertThat(
            of(MODULES
                    + "\n"
                    + "<moduleRef key='textcirt'/>\n"
                    + "<elementSpec ident='p' mode='change'><content><elementRef key='emhp'"
                    + " minOccurs='0'/></content></elementSpec>")
                .messages("<p/>"))
        .containsPattern("my.odd:3:.*no module 'textcirt'.*did you mean 'textcrit'")
        .containsPattern("my.odd:4:.*did you mean 'emph'");
    assertThat(
            change(
                    "p",
                    "<attList><attDef ident='a'><datatype><dataRef key='teidata.word'"
                        + " restriction='a'/></datatype></attDef></attList>"
                        + constraint("<s:rule context='hi[@n]'><s:assert test='1'/></s:rule>"))
                .messages("<p/>"))
        .contains("the restriction is ignored", "write tei:hi");
    assertThat(
            attributes(
                    "<attDef ident='a'><datatype><dataRef name='date'/></datatype></attDef><attDef"
                        + " ident='b'><datatype><dataRef name='integer'><dataFacet"
                        + " name='maxInclusive' value='9'/></dataRef></datatype></attDef>")
                .messages("<p a='1850' b='10'/>"))
        .contains("written as 1850-03-27\n", "less than or equal to 9");
    assertThatThrownBy(
            () -> attributes("<attDef ident='a'><valList type='close'/></attDef>").validate("<p/>"))
        .hasMessageContaining("write closed, semi or open");
    assertThatThrownBy(() -> content("<dataRef name='nubmer'/>").validate("<p/>"))
        .hasMessageContaining("my.odd:2:")
        .hasMessageContaining("nubmer")
        .hasMessageContaining("of 'p'");
    assertThatThrownBy(
            () -> content("<elementRef key='hi' minOccurs='3' maxOccurs='2'/>").validate("<p/>"))
        .hasMessageContaining("my.odd:2:")
        .hasMessageContaining("maxOccurs only 2");
  }

  @Test
  void twoConstraintsMayMeanDifferentThingsByOnePrefix() throws IOException {
    String spec =
        "<elementSpec ident='%s' mode='change'>%s<attList><attDef ident='a'"
            + " ns='urn:x'/></attList></elementSpec>";
    for (String rule :
        List.of(
            "<s:ns prefix='y' uri='%s'/><s:report test=\"@y:a = 'y:a'\">no</s:report>",
            "<s:report xmlns:y='%s' test=\"@y:a = 'y:a'\">no</s:report>")) {
      of(MODULES
              + spec.formatted("p", constraint(rule.formatted("urn:x")))
              + spec.formatted("l", constraint(rule.formatted("urn:other")))
              + spec.formatted("hi", constraint(rule.formatted("urn:x"))))
          .allows("<l x:a='y:a'/>")
          .forbids("<p x:a='y:a'/>", "<l><hi x:a='y:a'/></l>");
    }
  }

  @Test
  void aConstraintMayIncludeItsRules() throws IOException {
    String sch = " xmlns='http://purl.oclc.org/dsdl/schematron'";
    Files.writeString(folder.resolve("assert.sch"), "<assert" + sch + " test='@n'>no</assert>");
    Files.writeString(
        folder.resolve("rule.sch"),
        "<rule" + sch + " context='tei:p'><include href='assert.sch'/></rule>");
    Files.writeString(
        folder.resolve("self.sch"), "<pattern" + sch + "><include href='self.sch'/></pattern>");
    for (String body :
        List.of(
            "<s:include href='rule.sch'/>",
            "<s:schema><s:pattern><s:include href='rule.sch'/></s:pattern></s:schema>")) {
      of(MODULES + constraint(body)).allows("<p n='1'/>").forbids("<p/>");
    }
    assertThat(of(MODULES + constraint("<s:include href='self.sch'/>")).messages("<p/>"))
        .contains("never end");
  }

  @Test
  void addingToAClosedListKeepsItClosed() throws IOException {
    change(
            "hi",
            "<attList><attDef ident='rend' mode='change'><valList mode='add'><valItem"
                + " ident='red'/></valList></attDef></attList>")
        .allows("<p><hi rend='red'/><hi rend='bold'/></p>")
        .forbids("<p><hi rend='any'/></p>");
  }

  @Test
  void theTargetLanguageChoosesTheName() throws IOException {
    of(
            "targetLang='de'",
            MODULES
                + "<elementSpec ident='p' mode='change'><altIdent>para</altIdent><altIdent"
                + " xml:lang='de'>absatz</altIdent></elementSpec>")
        .allows("<absatz/>")
        .forbids("<para/>");
  }

  @Test
  void theOldMacroForAnyXmlStillWorks() throws IOException {
    content("<rng:ref name='macro.anyXML'/>")
        .allows("<p><x:a><x:b/></x:a></p>")
        .forbids("<p><hi/></p>");
  }

  @Test
  void aChoiceOfAttributesIsNamedInItsFaults() throws IOException {
    Trial trial =
        attributes(
            "<attList org='choice'><attDef ident='a' usage='req'/><attDef ident='b'"
                + " usage='req'/></attList>");
    assertThat(trial.messages("<p/>")).endsWith("add one of @a or @b");
    assertThat(trial.messages("<p n='1' a='1' b='2'/>")).contains("cannot have both @a and @b");
  }

  @Test
  void aChangeWithoutEffectIsReported() throws IOException {
    assertThat(attributes("<attDef ident='tpye' mode='delete'/>").messages("<p/>"))
        .contains("no attribute 'tpye' to delete; did you mean 'type'?");
    assertThat(
            change(
                    "hi",
                    "<attList><attDef ident='rend' mode='change'><valList mode='change'><valItem"
                        + " ident='blod' mode='delete'/></valList></attDef></attList>")
                .messages("<p/>"))
        .contains("did you mean 'bold'?");
    String deletion = "<constraintSpec ident='c' scheme='schematron' mode='delete'/>";
    assertThat(change("p", deletion).messages("<p/>")).contains("there is no constraint 'c'");
    assertThat(
            of(MODULES
                    + "<classSpec ident='att.typed' mode='change'>"
                    + constraint("<s:assert test='true()'/>")
                    + "</classSpec><elementSpec ident='p' mode='change'>"
                    + deletion
                    + "</elementSpec>")
                .messages("<p/>"))
        .contains("belongs to 'att.typed', and so stays");
    assertThat(change("l", "<classes><memberOf key='att.typed'/></classes>").messages("<p/>"))
        .contains("<l> is allowed nowhere", "mode=\"change\"");
    assertThat(
            of(MODULES
                    + "<elementSpec ident='new'"
                    + " mode='add'><content><empty/></content></elementSpec>")
                .messages("<p/>"))
        .contains("<new> is allowed nowhere");
  }

  @Test
  void aSchemaHasItsAttributesInAFixedOrder() throws IOException {
    ByteArrayOutputStream schema = new ByteArrayOutputStream();
    of(MODULES
            + constraint(
                "<s:rule context='tei:p'><s:report test='@n' subject='.' role='warning' id='i'"
                    + " flag='f'/></s:rule>"))
        .schema()
        .writeSchematron(schema);
    assertThat(schema.toString(UTF_8))
        .containsIgnoringWhitespaces(
            "flag=\"f\" id=\"i\" role=\"warning\" subject=\".\" test=\"@n\"");
  }

  @Test
  void aQualifiedNameIsReadWithThePrefixesOfItsElement() throws IOException {
    attributes("<attDef ident='a'><datatype><dataRef name='QName'/></datatype></attDef>")
        .allows("<p a='b'/>", "<p a='x:b'/>", "<p xmlns:y='urn:y' a='y:b'/>")
        .forbids("<p a='y:b'/>", "<p xmlns:y='urn:y'/><p a='y:b'/>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xsl",
        "xs",
        "sch",
        "op",
        "rdf",
        "schxslt",
        "schxslt-api",
        "api",
        "error",
        "out",
        "svrl",
        "ns2"
      })
  void aConstraintMayUseAPrefixOfTheCompiledStylesheet(String prefix) throws IOException {
    String spec =
        "<elementSpec ident='%s' mode='change'>%s<attList><attDef ident='a'"
            + " ns='urn:x'/></attList></elementSpec>";
    String declared =
        "<s:ns prefix='P' uri='urn:x'/><s:report test='@P:a'>p <s:value-of"
            + " select='@P:a'/></s:report>";
    String inScope =
        "<s:rule xmlns:P='urn:x' context='tei:l'><s:report test='@P:a'>l</s:report></s:rule>";
    String other = "<s:report test='xs:integer(@n) = 3'>hi</s:report>";
    Trial trial =
        of(
            MODULES
                + spec.formatted("p", constraint(declared.replace("P", prefix)))
                + spec.formatted("l", constraint(inScope.replace("P", prefix)))
                + spec.formatted("hi", constraint(other)));
    assertThat(trial.validate("<p x:a='1'/><l x:a='2'><hi n='3'/></l>").findings())
        .map(finding -> finding.message().replaceFirst(" \\[.*", ""))
        .containsExactly("p 1", "l", "hi");
    assertThat(trial.schema().writeRelaxNg(new ByteArrayOutputStream())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 + x:f()", "1 +"})
  void aRuleSaysThatItsFunctionIsLeftOut(String body) throws IOException {
    String function =
        "<function xmlns='http://www.w3.org/1999/XSL/Transform' name='x:f'><sequence select='"
            + body
            + "'/></function>";
    Trial trial =
        of(
            MODULES
                + constraint(
                    function + "\n<s:rule context='tei:p'><s:assert test='x:f()'/></s:rule>"));
    assertThat(trial.messages("<p/>"))
        .containsPattern("my.odd:3:.* needs what is declared at .*my.odd:2:\\d+, which is left out")
        .doesNotContain("Cannot find");
  }

  @Test
  void aRuleIsNotExportedWithoutWhatItNeeds() throws IOException {
    Trial trial =
        of(
            MODULES
                + constraint(
                    "<s:let name='v' value='1 +'/>\n"
                        + "<s:rule context='tei:p'><s:assert"
                        + " test='$v'>Needy.</s:assert></s:rule>"));
    ByteArrayOutputStream schema = new ByteArrayOutputStream();
    assertThat(trial.schema().writeSchematron(schema))
        .map(Diagnostic::message)
        .anyMatch(message -> message.contains("needs what is declared at"));
    assertThat(schema.toString(UTF_8)).doesNotContain("Needy.");
  }

  @Test
  void aContextThatFailsIsReportedOnceAndItsRuleStillRuns() throws IOException {
    Trial trial =
        of(
            MODULES
                + constraint(
                    "\n"
                        + "<s:rule context='tei:p[xs:integer(@n) gt 0]'><s:report"
                        + " test='true()'>Seen.</s:report></s:rule>"));
    trial.allows("<p n='0'/>");
    assertThat(trial.messages("<p n='x'/><p n='y'/><p n='1'/>"))
        .hasLineCount(2)
        .contains("error: Seen.")
        .containsPattern("my.odd:3:\\d+: warning: .* cannot be evaluated: Cannot convert .*\"x\"");
  }

  @Test
  void aReferenceWithoutItsKeySaysSo() throws IOException {
    for (String name : List.of("macroRef", "elementRef", "classRef")) {
      String reference = "<" + name + "/>";
      String warning = "this " + name + " has no @key, so it is skipped";
      assertThat(content(reference).messages("<p/>")).contains(warning).hasLineCount(1);
      assertThat(of(MODULES + reference).messages("<p/>")).contains(warning).hasLineCount(1);
    }
    assertThat(content("<rng:ref key='hi'/>").messages("<p/>")).contains("this ref has no @name");
    assertThat(change("p", "<classes mode='change'><memberOf/></classes>").messages("<p/>"))
        .contains("this memberOf has no @key");
  }
}
