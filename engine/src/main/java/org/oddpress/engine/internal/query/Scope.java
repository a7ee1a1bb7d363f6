package org.oddpress.engine.internal.query;

import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.value.StringValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.direct.Items;
import org.oddpress.engine.internal.direct.SaxonValues;
import org.oddpress.engine.internal.xml.Elements;

/** The values of {@code $parameters} and {@code $mode}, which models may change for all below. */
public final class Scope {
  private final Map<String, XdmValue> entries;

  /** Empty if none is set. */
  private final String mode;

  private @Nullable XdmMap parameters;
  private final Map<String, Object> asItems = new HashMap<>();

  private Scope(Map<String, XdmValue> entries, String mode) {

    this.entries = entries;
    this.mode = mode;
  }

  public static Scope of(Map<String, String> parameters, XdmNode document) {
    Map<String, XdmValue> entries = new HashMap<>();
    entries.put("root", Elements.root(document));
    parameters.forEach((name, value) -> entries.put(name, untyped(value)));
    return new Scope(entries, "");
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

  /** An entry as {@link Items} have it. */
  Object directParameter(String name) {
    Object known = asItems.get(name);
    if (known == null) {
      XdmValue value = entries.get(name);
      known = value == null ? Items.NONE : SaxonValues.from(value);
      asItems.put(name, known);
    }
    return known;
  }

  Object directMode() {
    return mode.isEmpty() ? Items.NONE : mode;
  }

  public boolean hasModeOf(Scope other) {
    return mode.equals(other.mode);
  }

  /** Whether both have the same nodes or the same text for a parameter. */
  public boolean agreesWith(Scope other, String parameter) {
    return Items.list(directParameter(parameter))
        .equals(Items.list(other.directParameter(parameter)));
  }

  public Scope with(String name, XdmValue value) {
    Map<String, XdmValue> more = new HashMap<>(entries);
    more.put(name, value);
    return new Scope(more, mode);
  }

  public Scope with(Map<String, String> parameters) {
    Map<String, XdmValue> more = new HashMap<>(entries);
    parameters.forEach((name, value) -> more.put(name, untyped(value)));
    return new Scope(more, mode);
  }

  /** With the parameters of a map, unless that is just what another scope has given out. */
  @SuppressWarnings("ReferenceEquality") // Comparing the entries would cost more than it saves.
  public Scope withChanges(Scope original, XdmMap changed) {
    if (changed.getUnderlyingValue() == original.parameters().getUnderlyingValue()) {
      return this;
    }
    Map<String, XdmValue> more = new HashMap<>(entries);
    changed.asMap().forEach((name, value) -> more.put(name.getStringValue(), value));
    return new Scope(more, mode);
  }

  public Scope withMode(String name) {
    return new Scope(entries, name);
  }
}
