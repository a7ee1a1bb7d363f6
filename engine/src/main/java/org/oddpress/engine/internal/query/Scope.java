package org.oddpress.engine.internal.query;

import java.util.Map;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.value.StringValue;
import org.oddpress.engine.internal.xml.Elements;

/** The values of {@code $parameters} and {@code $mode}, which models may change for all below. */
public record Scope(XdmMap parameters, XdmValue mode) {
  public static Scope of(Map<String, String> parameters, XdmNode document) {
    Scope scope =
        new Scope(new XdmMap(), XdmEmptySequence.getInstance())
            .with("root", Elements.root(document));
    for (Map.Entry<String, String> entry : parameters.entrySet()) {
      scope = scope.with(entry.getKey(), untyped(entry.getValue()));
    }
    return scope;
  }

  /** A value from the command line: it serves as a string, and as a number where one is due. */
  static XdmAtomicValue untyped(String text) {
    return new XdmAtomicValue(StringValue.makeUntypedAtomic(net.sf.saxon.str.StringView.of(text)));
  }

  public Scope with(String name, XdmValue value) {
    return new Scope(parameters.put(new XdmAtomicValue(name), value), mode);
  }

  public Scope withMode(String name) {
    return new Scope(parameters, new XdmAtomicValue(name));
  }
}
