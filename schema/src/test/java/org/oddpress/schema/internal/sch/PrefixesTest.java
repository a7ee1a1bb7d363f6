package org.oddpress.schema.internal.sch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

class PrefixesTest {

  private final Prefixes prefixes = new Prefixes();

  /** Declares the prefixes of a constraint, and gives its rule. */
  private XdmNode rule(String prefix, String uri) throws SaxonApiException {
    String xml =
        "<pattern xmlns='%s'><ns prefix='%s' uri='%s'/><rule/></pattern>"
            .formatted(Namespaces.SCHEMATRON, prefix, uri);
    XdmNode document =
        new Processor(false).newDocumentBuilder().build(new StreamSource(new StringReader(xml)));
    prefixes.declare(document);
    return Elements.descendants(document, Namespaces.SCHEMATRON, "rule").get(0);
  }

  @Test
  void aNameGetsAKnownPrefixOrANewOne() {
    assertThat(prefixes.name("urn:a", "p")).isEqualTo("ns1:p");
    assertThat(prefixes.name(Namespaces.TEI, "p")).isEqualTo("tei:p");
    assertThat(prefixes.name(Namespaces.XML, "id")).isEqualTo("xml:id");
    assertThat(prefixes.name("", "n")).isEqualTo("n");
    assertThat(prefixes.all()).containsEntry("ns1", "urn:a").doesNotContainKey("xml");
  }

  @Test
  void theSecondMeaningOfAPrefixIsRenamedOutsideOfStrings() throws SaxonApiException {
    XdmNode first = rule("y", "urn:a");
    XdmNode second = rule("y", "urn:b");
    assertThat(prefixes.translated("y:p", first)).isEqualTo("y:p");
    assertThat(prefixes.translated("child::y:p[@y:* = 'y:p']", second))
        .isEqualTo("child::ns2:p[@ns2:* = 'y:p']");
    assertThat(prefixes.all()).containsEntry("y", "urn:a").containsEntry("ns2", "urn:b");
  }

  @Test
  void aFaultyDeclarationIsLeftOut() throws SaxonApiException {
    rule("a b", "urn:a");
    rule("empty", "");
    assertThat(prefixes.all()).containsOnlyKeys("tei", "xs", "rng", "teix");
  }
}
