package org.oddpress.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.Input;

/** What real ODDs do beside what the Guidelines describe. */
class RealOddHabitsTest extends SchemaTrials {
  @Test
  void anAttRefMayNameAPatternOfAnExternalModule() throws IOException {
    Files.writeString(
        folder.resolve("extra.rng"),
        "<grammar xmlns='http://relaxng.org/ns/structure/1.0'><define"
            + " name='att.mood.attributes'><optional><attribute"
            + " name='mood'/></optional></define></grammar>");
    String specs =
        MODULES
            + "<moduleRef url='extra.rng' prefix='x_'/><classSpec ident='att.global' type='atts'"
            + " mode='change'><attList><attRef name='%s'/></attList></classSpec><elementSpec"
            + " ident='l' mode='change'><attList><attDef ident='n'"
            + " mode='delete'/></attList></elementSpec>";
    of(specs.formatted("x_att.mood.attributes"))
        .allows("<p mood='a'/><l mood='b'/>")
        .forbids("<head mood='a'/><p/>");
    assertThat(of(specs.formatted("x_att.none")).messages("<p/>"))
        .contains("nor an external module has 'x_att.none'");
  }

  @Test
  void aMembershipSaysHowOftenInASequence() throws IOException {
    of(MODULES
            + "<elementSpec ident='p' mode='change'><content><classRef key='model.hiLike'"
            + " expand='sequence'/></content></elementSpec><elementSpec ident='hi'"
            + " mode='change'><classes><memberOf key='model.hiLike' min='2'"
            + " max='3'/></classes></elementSpec>")
        .allows("<p><hi/><hi/><emph/></p>", "<p><hi/><hi/><hi/><emph/></p>")
        .forbids("<p><hi/><emph/></p>", "<p><hi/><hi/><hi/><hi/><emph/></p>");
  }

  @Test
  void aReferenceMayHaveThePrefixOfItsPattern() throws IOException {
    String box =
        "<elementSpec ident='hi' ns='urn:x' prefix='x_'><content><empty/></content></elementSpec>";
    of(
            "prefix='tei_'",
            MODULES
                + box
                + "<elementSpec ident='p' mode='change'><content><rng:ref name='x_hi'/><classRef"
                + " key='tei_model.hiLike'/></content></elementSpec>")
        .allows("<p><x:hi/><emph/></p>")
        .forbids("<p><hi/><emph/></p>");
  }

  @Test
  void aDatatypeIsNeverAnElement() throws IOException {
    assertThat(
            attributes("<attDef ident='a'><datatype><dataRef key='hi'/></datatype></attDef>")
                .messages("<p a='x'/>"))
        .hasLineCount(1)
        .contains("warning: no datatype is specified as 'hi'");
  }

  @Test
  void nameIsTakenForKey() throws IOException {
    assertThat(content("<elementRef name='hi'/>").messages("<p><hi/></p>"))
        .hasLineCount(1)
        .contains("warning: @name is taken for @key here; write key=\"hi\"");
  }

  @Test
  void datatypesThatRelaxNgWouldRefuse() throws IOException {
    attributes(
            "<attDef ident='a'><datatype"
                + " maxOccurs='unbounded'><rng:text/></datatype></attDef><attDef"
                + " ident='b'><datatype><sequence><dataRef name='integer'/><dataRef"
                + " name='boolean'/></sequence></datatype></attDef><attDef ident='xlink:show'/>")
        .allows("<p a='any text' b='1 true' xmlns:l='http://www.w3.org/1999/xlink' l:show='new'/>")
        .forbids("<p b='1'/>", "<p show='new'/>");
  }

  @Test
  void theNamespaceOfTheSchemaHoldsForWhatItSelects() throws IOException {
    Schema schema = of("ns=''", MODULES).schema();
    Input plain =
        Input.of("<TEI><text><body><p/></body></text></TEI>".getBytes(UTF_8), Path.of("d.xml"));
    assertThat(schema.validate(plain).findings()).isEmpty();
    new Trial(schema).forbids("<p/>");
  }

  @Test
  void aSpecGrpRefMayNameAFileThatIsASpecification() throws IOException {
    Files.writeString(
        folder.resolve("hi.xml"),
        "<elementSpec xmlns='http://www.tei-c.org/ns/1.0' ident='hi' mode='delete'/>");
    of(MODULES + "<specGrpRef target='hi.xml'/>").allows("<p><emph/></p>").forbids("<p><hi/></p>");
  }

  @Test
  void anotherReleaseThanTheOddsIsNamed() throws IOException {
    String header =
        "<teiHeader><edition>Version 4.6.0</edition></teiHeader><text><body><elementSpec"
            + " module='header' ident='teiHeader'/>";
    Path source =
        Files.writeString(
            folder.resolve("p5subset.xml"),
            Files.readString(SOURCE).replaceFirst("<text><body>", header));
    for (String release : List.of("4.6.0", "4.12.0")) {
      Path odd =
          Files.writeString(folder.resolve("my.odd"), odd("source='tei:" + release + "'", MODULES));
      String against =
          new Trial(Schema.builder().odd(odd).p5(source).cache(folder).build())
              .validate("<p/>")
              .against();
      assertThat(against)
          .endsWith(
              release.equals("4.6.0")
                  ? "my.odd"
                  : "(with TEI 4.6.0 in place of the 4.12.0 that is asked for)");
    }
  }

  @Test
  void theAddressOfTeiAllMeansTheWholeTei() {
    String document =
        "<?xml-model href='https://www.tei-c.org/release/xml/tei/custom/schema/relaxng/tei_all.rng'?>"
                .repeat(2)
            + "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body><p%s/></body></text></TEI>";
    Schema schema = Schema.builder().p5(SOURCE).cache(folder).build();
    assertThat(schema.validate(Input.of(document.formatted("").getBytes(UTF_8), Path.of("d.xml"))))
        .isEqualTo(new Validation(Validation.Verdict.VALID, "the whole TEI", List.of()));
    assertThat(
            schema
                .validate(Input.of(document.formatted(" zzz=''").getBytes(UTF_8), Path.of("d.xml")))
                .findings())
        .hasSize(1);
  }
}
