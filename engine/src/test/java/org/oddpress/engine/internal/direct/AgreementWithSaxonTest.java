package org.oddpress.engine.internal.direct;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XQueryCompiler;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.TreeNode;

/** What is evaluated directly must come out as it does in Saxon. */
class AgreementWithSaxonTest {
  private final Processor saxon = new Processor(false);

  private final Names names =
      new Names() {
        @Override
        public String namespace(String prefix) {
          return Map.of(
                  "",
                  "urn:t",
                  "x",
                  "urn:x",
                  "xml",
                  Namespaces.XML,
                  "xs",
                  "http://www.w3.org/2001/XMLSchema")
              .get(prefix);
        }

        @Override
        public NamedFunction function(String prefix, String name, int arity) {
          return null;
        }

        @Override
        public boolean isOfHost(String namespace, String name, int arity) {
          return false;
        }

        @Override
        public Processor processor() {
          return saxon;
        }

        @Override
        public String base() {
          return "file:/t.odd";
        }
      };

  private final Evaluator evaluator =
      new Evaluator(
          new Host() {
            @Override
            public Object parameter(String name) {
              return "u";
            }

            @Override
            public Object call(String name, Object[] arguments) {
              throw new AssertionError(name);
            }

            @Override
            public Object callInSaxon(NamedFunction function, Object[] arguments) {
              throw new AssertionError(function.name);
            }
          });

  private List<XdmNode> elementsOf(String xml) throws SaxonApiException {
    return Elements.descendants(
        saxon.newDocumentBuilder().build(new StreamSource(new StringReader(xml))));
  }

  /** Nothing if Saxon finds a fault in it, or has one of its own. */
  private Optional<XQueryEvaluator> compiled(String expression) {
    XQueryCompiler compiler = saxon.newXQueryCompiler();
    compiler.setErrorReporter(unused -> {});
    try {
      XQueryEvaluator query =
          compiler
              .compile(
                  "declare default element namespace 'urn:t'; declare namespace x = 'urn:x';"
                      + " let $node := ., $mode := 'm', $parameters := map {'p': 'u'} return ("
                      + expression
                      + ")")
              .load();
      query.setErrorReporter(unused -> {});
      return Optional.of(query);
    } catch (SaxonApiException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> bySaxon(XQueryEvaluator query, XdmNode element) {
    try {
      query.setContextItem(element);
      return Optional.of(shown(SaxonValues.from(query.evaluate())));
    } catch (SaxonApiException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private Optional<String> directly(String expression, XdmNode element) {
    try {
      return Optional.of(
          shown(evaluator.value(Program.ofExpression(expression, names), element, unused -> "m")));
    } catch (LeftToSaxon e) {
      return Optional.empty();
    }
  }

  /** Each item with its kind; a node of the document by its place, and a new one as XML. */
  private static String shown(Object value) {
    return Items.list(value).stream().map(AgreementWithSaxonTest::shownItem).toList().toString();
  }

  private static String shownItem(Object item) {
    if (!(item instanceof XdmNode node)) {
      return item.getClass().getSimpleName() + " " + item;
    }
    TreeNode known = Values.node(node);
    return known.getRoot().getNodeKind() == XdmNodeKind.DOCUMENT
        ? known.index + known.name()
        : node.toString();
  }

  @Test
  void randomExpressionsAgree() throws SaxonApiException {
    RandomExpressions random = new RandomExpressions(Long.getLong("seed", 7));
    List<XdmNode> elements =
        elementsOf(
            "<a xmlns='urn:t' xmlns:x='urn:x'>"
                + random.tree(2)
                + random.tree(3)
                + random.tree(2)
                + "</a>");
    int rounds = Integer.getInteger("rounds", 1500);
    int telling = 0;
    for (int i = 0; i < rounds; i++) {
      String expression = random.of('A', 1 + i % 3);
      Optional<XQueryEvaluator> query = compiled(expression);
      Set<String> results = new HashSet<>();
      for (XdmNode element : query.isEmpty() ? List.<XdmNode>of() : elements) {
        Optional<String> ours = directly(expression, element);
        Optional<String> theirs = bySaxon(query.get(), element);
        // Either may pass over a part that the other fails in.
        if (ours.isPresent() && theirs.isPresent()) {
          assertThat(ours).as("%s at %s", expression, element).isEqualTo(theirs);
          results.add(ours.get());
        }
      }
      telling += results.size() > 1 ? 1 : 0;
    }
    assertThat(telling)
        .as("expressions that both evaluate, and that tell elements apart")
        .isGreaterThan(rounds / 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = b = c",
        "a[]",
        "1 +",
        "'a",
        "a b",
        "if (a) then b",
        "$node(",
        "1.2.3",
        "<a></b>",
        "a/",
        "@",
        "1a",
        "y:a",
        "'&unknown;'",
        "(: a",
        "matches(., '(')",
        "matches(., 'a**')",
        "matches(., '\\b')",
        "replace(., 'x*', '')",
        "replace(., 'u', '$')",
        "contains(*, 'u')",
        "contains(1, 'u')",
        "1 = 'u'",
        ". + 1",
        "'u'/a",
        "boolean((1, 2))",
        "(., 'u')/name()",
        "./(., 'u')",
        "1 mod 0",
        "* is .",
        "(1, 'u') | .",
        "[1](2)",
        "map {'a': 1, 'a': 2}"
      })
  void whatIsAnErrorIsLeftToSaxon(String expression) throws SaxonApiException {
    XdmNode element = elementsOf("<a xmlns='urn:t'><b>u</b><b/></a>").get(0);
    assertThat(compiled(expression).flatMap(query -> bySaxon(query, element))).isEmpty();
    assertThat(directly(expression, element)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "some $a in 1 to 9999 satisfies some $b in 1 to 9999 satisfies some $c in 1 to 9999"
            + " satisfies $c = 0",
        "matches('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!', '^(.*a){20}$')"
      })
  void whatRunsAwayIsLeftToSaxonAndItsLimit(String expression) throws SaxonApiException {
    assertThat(directly(expression, elementsOf("<a/>").get(0))).isEmpty();
  }
}
