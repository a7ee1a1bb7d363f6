package org.oddpress.engine.internal.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.AnyURIValue;
import net.sf.saxon.value.SequenceType;
import org.oddpress.engine.internal.saxon.SaxonConfiguration;
import org.oddpress.engine.internal.text.PointerLists;
import org.oddpress.engine.internal.xml.Namespaces;

/** The functions that oddpress adds to XQuery. */
public final class Functions extends ExtensionFunctionDefinition {
  private static final String OWN = "https://oddpress.org/functions";

  /** The prefixes that need no declaration. */
  static final Map<String, String> PREFIXES =
      Map.of(
          "op",
          OWN,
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

  /** Adds those that need no module, as for a Schematron rule. */
  public static void addTo(Processor processor) {
    addTo(processor, ExistFunctions::find);
  }

  /** The finder is asked for any name and arity that oddpress itself does not have. */
  static void addTo(Processor processor, BiFunction<QName, Integer, Optional<Body>> finder) {
    all().forEach(processor::registerExtensionFunction);
    TextFunctions.all().forEach(processor::registerExtensionFunction);
    SaxonConfiguration.findFunctions(
        processor,
        (name, arity) ->
            ofLibrary(name, arity)
                .or(() -> finder.apply(name, arity))
                .map(
                    body ->
                        new Functions(
                            name.getNamespace(), name.getLocalName(), arity, arity, body)));
  }

  private static Optional<Body> ofLibrary(QName name, int arity) {
    return Library.find(name)
        .filter(function -> function.arity() == arity)
        .map(function -> (rendering, arguments) -> rendering.call(function, arguments));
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
                                new AnyURIValue(rendering.lookups().resolve(uri, at)))))));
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

  static List<XdmValue> values(Sequence[] arguments) throws XPathException {
    List<XdmValue> values = new ArrayList<>();
    for (Sequence argument : arguments) {
      values.add(XdmValue.wrap(argument.materialize()));
    }
    return values;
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
        return body.call(Queries.of(context), values(arguments)).getUnderlyingValue();
      }
    };
  }
}
