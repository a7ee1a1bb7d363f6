package org.oddpress.engine.internal.direct;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.ma.arrays.ArrayItem;
import net.sf.saxon.ma.arrays.SimpleArrayItem;
import net.sf.saxon.ma.map.HashTrieMap;
import net.sf.saxon.ma.map.MapItem;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.str.StringView;
import net.sf.saxon.value.AnyURIValue;
import net.sf.saxon.value.BigDecimalValue;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.DoubleValue;
import net.sf.saxon.value.Int64Value;
import net.sf.saxon.value.ObjectValue;
import net.sf.saxon.value.SequenceExtent;
import net.sf.saxon.value.StringValue;
import org.oddpress.engine.internal.xml.TreeNode;

/** Turns values into Saxon's, and back. */
public final class SaxonValues {
  private SaxonValues() {}

  public static Object from(XdmValue value) {
    return value instanceof XdmNode ? value : from(value.getUnderlyingValue());
  }

  public static Object from(GroundedValue value) {
    Items items = new Items();
    SequenceIterator all = value.iterate();
    for (Item item = all.next(); item != null; item = all.next()) {
      items.add(fromItem(item));
    }
    return items.value();
  }

  private static Object fromItem(Item item) {
    if (item instanceof StringValue text) {
      if (text instanceof AnyURIValue) {
        return new Values.Uri(text.getStringValue());
      }
      return text.isUntypedAtomic()
          ? new Values.Untyped(text.getStringValue())
          : text.getStringValue();
    } else if (item instanceof BooleanValue truth) {
      return truth.getBooleanValue();
    } else if (item instanceof Int64Value number) {
      return number.longValue();
    } else if (item instanceof DoubleValue number) {
      return number.getDoubleValue();
    } else if (item instanceof BigDecimalValue number) {
      return number.getDecimalValue();
    } else if (item instanceof ObjectValue<?> external) {
      return new Values.External(external.getObject());
    } else if (item instanceof NodeInfo node) {
      return TreeNode.wrap(node);
    } else if (item instanceof ArrayItem array) {
      List<Object> members = new ArrayList<>();
      array.members().forEach(member -> members.add(from(member)));
      return new Values.Array(members);
    }
    return XdmValue.wrap(item);
  }

  public static XdmValue to(Object value) {
    if (value instanceof XdmItem item) {
      return item;
    }
    return Items.isEmpty(value) ? XdmEmptySequence.getInstance() : XdmValue.wrap(toSequence(value));
  }

  public static GroundedValue toSequence(Object value) {
    if (!(value instanceof Items)) {
      return toItem(value);
    }
    List<Item> items = new ArrayList<>(Items.size(value));
    for (int i = 0; i < Items.size(value); i++) {
      items.add(toItem(Items.get(value, i)));
    }
    return SequenceExtent.makeSequenceExtent(items);
  }

  static Item toItem(Object item) {
    if (item instanceof XdmItem own) {
      return own.getUnderlyingValue();
    } else if (item instanceof String text) {
      return new StringValue(text);
    } else if (item instanceof Values.Untyped untyped) {
      return StringValue.makeUntypedAtomic(StringView.of(untyped.text()));
    } else if (item instanceof Values.Uri uri) {
      return new AnyURIValue(uri.text());
    } else if (item instanceof Boolean truth) {
      return BooleanValue.get(truth);
    } else if (item instanceof Long number) {
      return Int64Value.makeIntegerValue(number);
    } else if (item instanceof Double number) {
      return new DoubleValue(number);
    } else if (item instanceof BigDecimal number) {
      return new BigDecimalValue(number);
    } else if (item instanceof Values.External external) {
      return new ObjectValue<>(external.object());
    } else if (item instanceof Values.Array array) {
      return new SimpleArrayItem(array.members().stream().map(SaxonValues::toSequence).toList());
    } else if (item instanceof Values.Dictionary map) {
      return toMap(map);
    }
    throw new LeftToSaxon();
  }

  private static MapItem toMap(Values.Dictionary map) {
    if (map.forSaxon == null) {
      HashTrieMap made = new HashTrieMap();
      map.entries.forEach((key, value) -> made.initialPut(new StringValue(key), toSequence(value)));
      map.forSaxon = made;
    }
    return map.forSaxon;
  }
}
