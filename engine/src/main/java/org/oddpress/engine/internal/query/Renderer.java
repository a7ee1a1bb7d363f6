package org.oddpress.engine.internal.query;

import java.util.List;
import java.util.Optional;
import net.sf.saxon.functions.CallableFunction;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmExternalObject;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.sapling.Saplings;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.AnyFunctionType;
import org.oddpress.engine.internal.direct.SaxonValues;

/** What a behaviour that is an XQuery function can ask of the walk. */
public interface Renderer {
  /** The entry of {@code $config} that holds it. */
  String KEY = "op-renderer";

  /**
   * Answers a call to a function of TEI Publisher's HTML library, such as apply-children; nothing
   * if there is no such function.
   */
  Optional<XdmValue> call(String name, List<XdmValue> arguments);

  default XdmValue callOrFail(String name, List<XdmValue> arguments) throws XPathException {
    Optional<XdmValue> result = call(name, arguments);
    if (result.isEmpty()) {
      throw new XPathException(
          "html:" + name + "() is part of TEI Publisher's library, and is not available here");
    }
    return result.get();
  }

  /** An element with a number in {@code @n}, which a function can put into what it builds. */
  static XdmNode numbered(QName name, int number, String text, Processor processor) {
    try {
      return Saplings.elem(name)
          .withAttr("n", String.valueOf(number))
          .withText(text)
          .toXdmNode(processor);
    } catch (SaxonApiException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The behaviour's first argument. */
  default XdmMap config(Scope scope) {
    return new XdmMap()
        .put(new XdmAtomicValue(KEY), new XdmExternalObject(this))
        .put(new XdmAtomicValue("parameters"), scope.parameters())
        .put(new XdmAtomicValue("mode"), SaxonValues.to(scope.directMode()))
        .put(new XdmAtomicValue("output"), new XdmAtomicValue("web"))
        .put(new XdmAtomicValue("apply"), function("apply", 2))
        .put(new XdmAtomicValue("apply-children"), function("apply-children", 3));
  }

  private XdmValue function(String name, int arity) {
    return XdmValue.wrap(
        new CallableFunction(
            arity,
            (unused, arguments) ->
                callOrFail(name, Functions.values(arguments)).getUnderlyingValue(),
            AnyFunctionType.getInstance()));
  }
}
