package org.oddpress.engine.internal.query;

import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.value.StringValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.xml.Elements;

/** The values of {@code $parameters} and {@code $mode}, which models may change for all below. */
public final class Scope {
  private final Map<String, XdmValue> entries;
  private final XdmValue mode;
  private @Nullable XdmMap parameters;

  final Queries queries;

  private Scope(Map<String, XdmValue> entries, XdmValue mode, Queries queries) {
    this.queries = queries;
    this.entries = entries;
    this.mode = mode;
  }

  public static Scope of(Map<String, String> parameters, XdmNode document, Queries queries) {
    Map<String, XdmValue> entries = new HashMap<>();
    entries.put("root", Elements.root(document));
    parameters.forEach((name, value) -> entries.put(name, untyped(value)));
    return new Scope(entries, XdmEmptySequence.getInstance(), queries);
  }

  /** A value from the command line: it serves as a string, and as a number where one is due. */
  static XdmAtomicValue untyped(String text) {
    return new XdmAtomicValue(StringValue.makeUntypedAtomic(net.sf.saxon.str.StringView.of(text)));
  }

  XdmMap parameters() {
    XdmMap map = parameters;
    if (map == null) {
      map = new XdmMap();
      for (Map.Entry<String, XdmValue> entry : entries.entrySet()) {
        map = map.put(new XdmAtomicValue(entry.getKey()), entry.getValue());
      }
      parameters = map;
    }
    return map;
  }

  XdmValue parameter(String name) {
    return entries.getOrDefault(name, XdmEmptySequence.getInstance());
  }

  XdmValue mode() {
    return mode;
  }

  public Scope with(String name, XdmValue value) {
    Map<String, XdmValue> more = new HashMap<>(entries);
    more.put(name, value);
    return new Scope(more, mode, queries);
  }

  public Scope with(Map<String, String> parameters) {
    Map<String, XdmValue> more = new HashMap<>(entries);
    parameters.forEach((name, value) -> more.put(name, untyped(value)));
    return new Scope(more, mode, queries);
  }

  /** With the parameters of a map, unless that is just what another scope has given out. */
  @SuppressWarnings("ReferenceEquality") // Comparing the entries would cost more than it saves.
  public Scope withChanges(Scope original, XdmMap changed) {
    if (changed.getUnderlyingValue() == original.parameters().getUnderlyingValue()) {
      return this;
    }
    Map<String, XdmValue> more = new HashMap<>(entries);
    changed.asMap().forEach((name, value) -> more.put(name.getStringValue(), value));
    return new Scope(more, mode, queries);
  }

  public Scope withMode(String name) {
    return new Scope(entries, new XdmAtomicValue(name), queries);
  }
}
