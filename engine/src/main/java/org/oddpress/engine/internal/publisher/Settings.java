package org.oddpress.engine.internal.publisher;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmArray;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmValue;

/** A map of settings, as from a JSON file. A path such as {@code defaults/odd} leads into it. */
record Settings(XdmMap map) {
  static final Settings NONE = new Settings(new XdmMap());

  private XdmValue value(String path) {
    XdmValue value = map;
    for (String key : path.split("/", -1)) {
      value = value instanceof XdmMap inner ? inner.get(key) : null;
    }
    return requireNonNullElse(value, XdmEmptySequence.getInstance());
  }

  /** Empty if it is not set. */
  String text(String path) {
    return value(path).stream()
        .filter(item -> item.isAtomicValue() || item.isNode())
        .map(XdmItem::getStringValue)
        .findFirst()
        .orElse("");
  }

  List<String> texts(String path) {
    return members(path).filter(XdmItem::isAtomicValue).map(XdmItem::getStringValue).toList();
  }

  List<Settings> list(String path) {
    return members(path)
        .filter(XdmMap.class::isInstance)
        .map(XdmMap.class::cast)
        .map(Settings::new)
        .toList();
  }

  private Stream<XdmItem> members(String path) {
    XdmValue value = value(path);
    return value instanceof XdmArray array
        ? array.asList().stream().flatMap(XdmValue::stream)
        : value.stream().map(XdmItem.class::cast);
  }

  Settings inner(String key) {
    return map.get(key) instanceof XdmMap inner ? new Settings(inner) : NONE;
  }

  /** Every text that it holds, by its keys with dots between them. */
  SortedMap<String, String> flat() {
    SortedMap<String, String> all = new TreeMap<>();
    map.asMap()
        .forEach(
            (key, value) -> {
              if (value instanceof XdmMap inner) {
                new Settings(inner).flat().forEach((rest, text) -> all.put(key + "." + rest, text));
              } else if (value instanceof XdmAtomicValue text) {
                all.put(key.getStringValue(), text.getStringValue());
              }
            });
    return all;
  }

  /** As Jinks merges profiles: maps entry by entry, and arrays one after the other. */
  Settings over(Settings base) {
    XdmMap merged = base.map;
    for (Map.Entry<XdmAtomicValue, XdmValue> entry : map.asMap().entrySet()) {
      XdmValue value = entry.getValue();
      XdmValue below = base.map.get(entry.getKey());
      if (value instanceof XdmMap own && below instanceof XdmMap other) {
        value = new Settings(own).over(new Settings(other)).map;
      } else if (value instanceof XdmArray own && below instanceof XdmArray other) {
        value =
            new XdmArray(
                Stream.concat(other.asList().stream(), own.asList().stream()).distinct().toList());
      }
      merged = merged.put(entry.getKey(), value);
    }
    return new Settings(merged);
  }
}
