package org.oddpress.engine.internal.query;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.streams.Steps;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.AnyURIValue;
import net.sf.saxon.value.SequenceType;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.saxon.SaxonConfiguration;
import org.oddpress.engine.internal.text.PointerLists;
import org.oddpress.engine.internal.xml.Namespaces;

/** The functions that oddpress adds to XQuery: its own, and stand-ins for those of eXist. */
public final class Functions extends ExtensionFunctionDefinition {
  private static final String OWN = "https://oddpress.org/functions";
  private static final String UTIL = "http://exist-db.org/xquery/util";
  private static final String REQUEST = "http://exist-db.org/xquery/request";

  /** The prefixes that need no declaration. */
  static final Map<String, String> PREFIXES =
      Map.of(
          "op",
          OWN,
          "util",
          UTIL,
          "request",
          REQUEST,
          "tei",
          Namespaces.TEI,
          "xlink",
          Namespaces.XLINK,
          "map",
          "http://www.w3.org/2005/xpath-functions/map",
          "array",
          "http://www.w3.org/2005/xpath-functions/array",
          "math",
          "http://www.w3.org/2005/xpath-functions/math",
          "err",
          "http://www.w3.org/2005/xqt-errors");

  private final StructuredQName name;
  private final int fewest;
  private final int most;
  private final Body body;

  interface Body {
    XdmValue call(Queries rendering, List<XdmValue> arguments) throws XPathException;
  }

  private Functions(String namespace, String name, int fewest, int most, Body body) {
    this.name = new StructuredQName("", namespace, name);
    this.fewest = fewest;
    this.most = most;
    this.body = body;
  }

  public static void addTo(Processor processor) {
    all().forEach(processor::registerExtensionFunction);
    TextFunctions.all().forEach(processor::registerExtensionFunction);
    SaxonConfiguration.findFunctions(processor, Functions::ofLibrary);
  }

  private static Optional<ExtensionFunctionDefinition> ofLibrary(QName name) {
    return Library.find(name)
        .map(
            function ->
                new Functions(
                    name.getNamespace(),
                    function.name(),
                    function.arity(),
                    function.arity(),
                    (rendering, arguments) -> rendering.call(function, arguments)));
  }

  private static List<Functions> all() {
    return List.of(
        new Functions(
            OWN, "word", 1, 2, (rendering, arguments) -> word(rendering.lookups(), arguments)),
        new Functions(
            OWN,
            "join",
            2,
            2,
            (unused, arguments) -> Separator.join(arguments.get(0), string(arguments.get(1)))),
        new Functions(
            OWN,
            "follow",
            1,
            1,
            (rendering, arguments) ->
                eachPointer(arguments.get(0), rendering.lookups(), rendering.lookups()::follow)),
        new Functions(
            OWN,
            "referrers",
            2,
            2,
            (rendering, arguments) ->
                new XdmValue(
                    arguments.get(0).stream()
                        .filter(XdmNode.class::isInstance)
                        .flatMap(
                            node ->
                                rendering
                                    .lookups()
                                    .referrers((XdmNode) node, string(arguments.get(1)))
                                    .stream())
                        .toList())),
        new Functions(
            OWN,
            "uri",
            1,
            1,
            (rendering, arguments) ->
                eachPointer(
                    arguments.get(0),
                    rendering.lookups(),
                    (uri, at) ->
                        Optional.of(
                            new XdmAtomicValue(
                                new AnyURIValue(rendering.lookups().resolve(uri, at)))))),
        new Functions(
            UTIL,
            "document-name",
            1,
            1,
            (unused, arguments) ->
                ofFile(arguments.get(0), path -> path.substring(path.lastIndexOf('/') + 1))),
        new Functions(
            UTIL,
            "collection-name",
            1,
            1,
            (unused, arguments) ->
                ofFile(
                    arguments.get(0),
                    path -> path.substring(0, Math.max(0, path.lastIndexOf('/'))))),
        new Functions(UTIL, "node-id", 1, 1, (unused, arguments) -> nodeId(arguments.get(0))),
        new Functions(
            REQUEST,
            "get-parameter",
            1,
            3,
            (rendering, arguments) -> {
              XdmValue value = rendering.scope().parameters().get(string(arguments.get(0)));
              if (value != null) {
                return value;
              }
              return arguments.size() > 1 ? arguments.get(1) : XdmEmptySequence.getInstance();
            }));
  }

  static Functions own(String name, int arity, Body body) {
    return new Functions(OWN, name, arity, arity, body);
  }

  static String string(XdmValue value) {
    return value.isEmptySequence() ? "" : value.itemAt(0).getStringValue();
  }

  static XdmValue word(Lookups lookups, List<XdmValue> arguments) {
    String key = string(arguments.get(0));
    return new XdmAtomicValue(
        arguments.size() > 1 && arguments.get(1) instanceof XdmNode at
            ? lookups.word(key, at)
            : lookups.word(key));
  }

  /** Takes each pointer from where it stands: an attribute's element, else the document. */
  static XdmValue eachPointer(
      XdmValue pointers,
      Lookups lookups,
      BiFunction<String, XdmNode, Optional<? extends XdmItem>> lookup) {
    List<XdmItem> results = new ArrayList<>();
    for (XdmItem item : pointers) {
      XdmNode at =
          item instanceof XdmNode node && node.getParent() != null
              ? node.getParent()
              : lookups.document();
      PointerLists.pointers(item.getStringValue())
          .forEach(pointer -> lookup.apply(pointer, at).ifPresent(results::add));
    }
    return new XdmValue(results);
  }

  private static XdmValue ofFile(XdmValue nodeOrPath, UnaryOperator<String> part) {
    String path =
        !nodeOrPath.isEmptySequence() && nodeOrPath.itemAt(0) instanceof XdmNode node
            ? requireNonNullElse(
                Uris.parse(requireNonNullElse(node.getRoot().getUnderlyingNode().getSystemId(), ""))
                    .getPath(),
                "")
            : string(nodeOrPath);
    return path.isEmpty() ? XdmEmptySequence.getInstance() : new XdmAtomicValue(part.apply(path));
  }

  /** The node's place among its siblings at each level, such as {@code 1.4.2}. */
  private static XdmValue nodeId(XdmValue value) {
    if (value.isEmptySequence() || !(value.itemAt(0) instanceof XdmNode start)) {
      return XdmEmptySequence.getInstance();
    }
    Deque<String> steps = new ArrayDeque<>();
    for (XdmNode node = start; node.getParent() != null; node = node.getParent()) {
      steps.push(String.valueOf(node.select(Steps.precedingSibling()).count() + 1));
    }
    return new XdmAtomicValue(String.join(".", steps));
  }

  @Override
  public StructuredQName getFunctionQName() {
    return name;
  }

  @Override
  public int getMinimumNumberOfArguments() {
    return fewest;
  }

  @Override
  public int getMaximumNumberOfArguments() {
    return most;
  }

  @Override
  public SequenceType[] getArgumentTypes() {
    return Collections.nCopies(most, SequenceType.ANY_SEQUENCE).toArray(SequenceType[]::new);
  }

  @Override
  public SequenceType getResultType(SequenceType[] supplied) {
    return SequenceType.ANY_SEQUENCE;
  }

  @Override
  public ExtensionFunctionCall makeCallExpression() {
    return new ExtensionFunctionCall() {
      @Override
      public Sequence call(XPathContext context, Sequence[] arguments) throws XPathException {
        List<XdmValue> values = new ArrayList<>();
        for (Sequence argument : arguments) {
          values.add(XdmValue.wrap(argument.materialize()));
        }
        return body.call(Queries.of(context), values).getUnderlyingValue();
      }
    };
  }
}
