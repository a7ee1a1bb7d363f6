package org.oddpress.engine.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddpress.engine.Input;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;

/** Saxon must find in our tree what it finds in its own. */
class SaxonNodeTest {
  private static final Processor SAXON = new Processor(false);
  private static final Path FILE = Path.of("/edition/a.xml");

  private static final String SAMPLE =
      """
      <?first a?><!-- before -->
      <TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:x="urn:x" xml:id="t">
        <p x:n="1" n="2" xml:lang="el" xml:id=" p1 ">λόγος 𐌰<lb/><hi>a<hi>b</hi></hi><!--in--><?p b?></p>
        <x:a xmlns="" xml:base="sub/" xmlns:y="urn:y"><p n="3" xml:base="b.xml" xml:id="p1"/>c<n/></x:a>
        <p><lb/><lb n="4" xml:id="1"/>d<![CDATA[<e>]]></p>
      </TEI>
      <!-- after -->
      """;

  private static List<String> results(String query, XdmNode document) throws SaxonApiException {
    XQueryEvaluator evaluator = SAXON.newXQueryCompiler().compile(query).load();
    evaluator.setContextItem(document);
    return evaluator.evaluate().stream().map(XdmItem::getStringValue).toList();
  }

  private static void assertAlike(String query) throws SaxonApiException {
    StreamSource source = new StreamSource(new StringReader(SAMPLE), FILE.toUri().toString());
    List<String> expected = results(query, SAXON.newDocumentBuilder().build(source));
    XdmNode ours =
        new XmlReader(SAXON, FileGate.of(Map.of()), new Report())
            .read(Input.of(SAMPLE.getBytes(UTF_8), FILE));
    assertThat(ours).isInstanceOf(TreeNode.class);
    assertThat(results(query, ours)).isNotEmpty().isEqualTo(expected);
  }

  private static void assertAlikeForEachNode(String expression) throws SaxonApiException {
    assertAlike("(/, //node(), //@*) ! (path() || ': ' || string-join(" + expression + ", '|'))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "self",
        "parent",
        "ancestor",
        "ancestor-or-self",
        "child",
        "descendant",
        "descendant-or-self",
        "attribute",
        "following",
        "following-sibling",
        "preceding",
        "preceding-sibling"
      })
  void anAxisLeadsToTheSameNodes(String axis) throws SaxonApiException {
    for (String test :
        List.of(
            "node()",
            "*",
            "text()",
            "*:p",
            "Q{http://www.tei-c.org/ns/1.0}p",
            "n",
            "absent",
            "processing-instruction(p)")) {
      assertAlikeForEachNode(axis + "::" + test + " ! path()");
      assertAlikeForEachNode(axis + "::" + test + "[2] ! path()");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(name(), local-name(), namespace-uri(), string(), string-length(), has-children())",
        "(data() instance of xs:untypedAtomic, base-uri(), lang('el'), root() is /)",
        "sort(self::* ! in-scope-prefixes(.))",
        "self::* ! serialize(.)",
        "self::* ! serialize(<copy>{.}</copy>)",
        "(let $one := . return (//node(), //@*) ! (. << $one, . is $one, deep-equal(., $one)))"
      })
  void aNodeSaysTheSameOfItself(String expression) throws SaxonApiException {
    assertAlikeForEachNode(expression);
  }

  @Test
  void anIdLeadsToTheFirstElementThatHasIt() throws SaxonApiException {
    assertAlike("id(('t', 'p1', '1', 'none')) ! path()");
  }

  @Test
  void eachNodeHasAGeneratedIdOfItsOwn() throws SaxonApiException {
    assertAlike("count(distinct-values((/, //node(), //@*) ! generate-id()))");
  }
}
