package org.oddpress.engine.internal.direct;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.sf.saxon.ma.map.MapItem;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.TreeNode;

/**
 * The kinds of item, and XQuery's rules for taking one kind for another.
 *
 * <p>An item is an {@link XdmNode}, a {@link String}, a {@link Boolean}, a {@link Long}, a {@link
 * Double}, a {@link BigDecimal}, one of the classes here, or something that is only handed on: any
 * other {@link XdmItem}, or an {@link External}.
 */
public final class Values {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)");
  private static final Pattern OTHER_NUMBER = Pattern.compile("[\\d.+-]+[eE][\\d+-]+|[+-]?INF|NaN");

  /** From here on, a double is written with an exponent. */
  private static final double MILLION = 1e6;

  private Values() {}

  /** The text of a node, which serves as a string or as a number. */
  public record Untyped(String text) {}

  public record Uri(String text) {}

  /** Each member is a value. */
  public record Array(List<Object> members) {}

  /** An object of the engine's own. */
  public record External(Object object) {}

  /** A map whose keys are strings. */
  public static final class Dictionary {
    final Map<String, Object> entries;
    @Nullable MapItem forSaxon;

    Dictionary(Map<String, Object> entries) {
      this.entries = entries;
    }
  }

  /** The value of a key in a map of either kind; null if the item is no map. */
  public static @Nullable Object entry(Object item, String key) {
    if (item instanceof Dictionary map) {
      return map.entries.getOrDefault(key, Items.NONE);
    }
    if (item instanceof XdmMap map) {
      XdmValue value = map.get(key);
      return value == null ? Items.NONE : SaxonValues.from(value);
    }
    return null;
  }

  public static boolean isMap(Object item) {
    return item instanceof Dictionary || item instanceof XdmMap;
  }

  public static boolean isAtomic(Object item) {
    return item instanceof String
        || item instanceof Untyped
        || item instanceof Uri
        || item instanceof Number
        || item instanceof Boolean
        || item instanceof XdmAtomicValue;
  }

  static TreeNode node(Object item) {
    if (item instanceof TreeNode node) {
      return node;
    }
    TreeNode node = item instanceof XdmNode plain ? TreeNode.of(plain) : null;
    if (node == null) {
      throw new LeftToSaxon();
    }
    return node;
  }

  /** Null unless the item is a node or some kind of string. */
  static @Nullable String textOrNull(Object item) {
    if (item instanceof String text) {
      return text;
    } else if (item instanceof TreeNode node) {
      return node.getStringValue();
    } else if (item instanceof Untyped untyped) {
      return untyped.text;
    } else if (item instanceof Uri uri) {
      return uri.text;
    }
    return item instanceof XdmNode node ? node.getStringValue() : null;
  }

  /** A value where a function takes one string or none. */
  static String text(Object value) {
    return Items.isEmpty(value) ? "" : requiredText(value);
  }

  static String requiredText(Object value) {
    String text = textOrNull(value);
    if (text == null) {
      throw new LeftToSaxon();
    }
    return text;
  }

  /** What {@code string()} gives for a node, an atomic item or nothing. */
  public static String string(Object value) {
    String text = textOrNull(value);
    if (text != null) {
      return text;
    } else if (Items.isEmpty(value)) {
      return "";
    } else if (value instanceof Long || value instanceof Boolean) {
      return value.toString();
    } else if (value instanceof Double number
        && number >= 1
        && number < MILLION
        && number % 1 == 0) {
      return Long.toString(number.longValue());
    } else if (isAtomic(value)) {
      return SaxonValues.toItem(value).getStringValue();
    }
    throw new LeftToSaxon();
  }

  /** The effective boolean value. */
  static boolean truth(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    } else if (value instanceof XdmNode) {
      return true;
    } else if (value instanceof Items) {
      if (!Items.isEmpty(value) && !(Items.get(value, 0) instanceof XdmNode)) {
        throw new LeftToSaxon();
      }
      return !Items.isEmpty(value);
    } else if (value instanceof Number number) {
      return number.doubleValue() != 0 && !Double.isNaN(number.doubleValue());
    }
    return !requiredText(value).isEmpty();
  }

  static boolean isUntyped(Object item) {
    return item instanceof Untyped
        || (item instanceof XdmNode node
            && node.getNodeKind() != XdmNodeKind.COMMENT
            && node.getNodeKind() != XdmNodeKind.PROCESSING_INSTRUCTION);
  }

  /** An item without its node. */
  static Object atomized(Object item) {
    if (item instanceof XdmNode node) {
      return isUntyped(node) ? new Untyped(node.getStringValue()) : node.getStringValue();
    }
    if (!isAtomic(item)) {
      throw new LeftToSaxon();
    }
    return item;
  }

  /** An operand of arithmetic. */
  static Number number(Object item) {
    if (item instanceof Number number) {
      return number;
    }
    double number = isUntyped(item) ? parsed(requiredText(item)) : Double.NaN;
    if (Double.isNaN(number)) {
      throw new LeftToSaxon();
    }
    return number;
  }

  /** Not a number only if the text is none, in any notation. */
  static double parsed(String text) {
    String figures = Spaces.normalize(text);
    if (isShortNumber(figures)) {
      return Integer.parseInt(figures);
    }
    if (PLAIN_NUMBER.matcher(figures).matches()) {
      return Double.parseDouble(figures);
    }
    if (OTHER_NUMBER.matcher(figures).matches()) {
      throw new LeftToSaxon();
    }
    return Double.NaN;
  }

  /** Whether a text is a few ASCII figures, as most numbers are. */
  static boolean isShortNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Scanner.isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 10;
  }

  /** A number with no fraction, where a function takes a position or a length. */
  static int whole(Object value) {
    if (value instanceof Number number && number.doubleValue() == (short) number.intValue()) {
      return number.intValue();
    }
    throw new LeftToSaxon();
  }

  /** Nodes in document order, each once. */
  static Object inDocumentOrder(Object nodes) {
    int size = Items.size(nodes);
    boolean isInOrder = true;
    for (int i = 1; i < size && isInOrder; i++) {
      isInOrder = node(Items.get(nodes, i - 1)).compareOrder(node(Items.get(nodes, i))) < 0;
    }
    if (isInOrder) {
      return size == 1 ? node(nodes) : nodes;
    }
    TreeNode[] all = new TreeNode[size];
    Arrays.setAll(all, i -> node(Items.get(nodes, i)));
    Arrays.sort(all, TreeNode::compareOrder);
    Items distinct = new Items();
    for (int i = 0; i < size; i++) {
      if (i == 0 || !all[i].equals(all[i - 1])) {
        distinct.add(all[i]);
      }
    }
    return distinct.value();
  }
}
