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
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.SequenceType;
import org.oddpress.engine.internal.saxon.SaxonConfiguration;
import org.oddpress.engine.internal.xml.Namespaces;

/** Makes the functions that oddpress adds to XQuery known to Saxon. */
public final class Functions extends ExtensionFunctionDefinition {

  /** The prefixes that need no declaration. */
  static final Map<String, String> PREFIXES =
      Map.of(
          "op",
          OwnFunctions.NAMESPACE,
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
  private final int arity;
  private final Body body;

  interface Body {
    XdmValue call(Queries rendering, List<XdmValue> arguments) throws XPathException;
  }

  private Functions(QName name, int arity, Body body) {
    this.name = new StructuredQName("", name.getNamespace(), name.getLocalName());
    this.arity = arity;
    this.body = body;
  }

  /** The finder is asked for any name and arity that oddpress itself does not have. */
  static void addTo(Processor processor, BiFunction<QName, Integer, Optional<Body>> finder) {
    SaxonConfiguration.findFunctions(
        processor,
        (name, arity) ->
            own(name, arity)
                .or(() -> finder.apply(name, arity))
                .map(body -> new Functions(name, arity, body)));
  }

  private static Optional<Body> own(QName name, int arity) {
    if (OwnFunctions.has(name.getNamespace(), name.getLocalName(), arity)) {
      return Optional.of(
          (rendering, arguments) -> rendering.callOwn(name.getLocalName(), arguments));
    }
    return Library.find(name)
        .filter(function -> function.arity() == arity)
        .map(function -> (rendering, arguments) -> rendering.call(function, arguments));
  }

  static String string(XdmValue value) {
    return value.isEmptySequence() ? "" : value.itemAt(0).getStringValue();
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
    return arity;
  }

  @Override
  public int getMaximumNumberOfArguments() {
    return arity;
  }

  @Override
  public SequenceType[] getArgumentTypes() {
    return Collections.nCopies(arity, SequenceType.ANY_SEQUENCE).toArray(SequenceType[]::new);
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
        return body.call(SaxonQueries.ownerOf(context), values(arguments)).getUnderlyingValue();
      }
    };
  }
}
