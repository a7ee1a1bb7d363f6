package org.oddpress.schema.internal.rng;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.SaplingNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.support.Trees;

/** The patterns of RELAX NG. Where one may be null, it has been dropped from the schema. */
final class Rng {
  static final SaplingElement EMPTY = of("empty");
  static final SaplingElement TEXT = of("text");
  static final SaplingElement NOT_ALLOWED = of("notAllowed");

  /** Each repetition up to a limit is written out, and Jing nests one call deeper for each. */
  private static final int MOST_REPETITIONS = 1000;

  private static final int MOST_NESTED = 50;

  private Rng() {}

  static SaplingElement of(String name, SaplingNode... children) {
    return of(name, List.of(children));
  }

  static SaplingElement of(String name, List<? extends SaplingNode> children) {
    return Trees.element(Namespaces.RELAX_NG, name, children);
  }

  static SaplingElement ref(String name) {
    return of("ref").withAttr("name", name);
  }

  static SaplingElement param(String name, String value) {
    return of("param").withAttr("name", name).withText(value);
  }

  /** A group, choice or interleave, unless there is too little to need one. */
  static @Nullable SaplingElement combined(String how, List<SaplingElement> patterns) {
    if (patterns.isEmpty()) {
      return null;
    }
    return patterns.size() == 1 ? patterns.get(0) : of(how, patterns);
  }

  static boolean isRepeated(XdmNode node) {
    return min(node) != 1 || max(node) != 1;
  }

  /**
   * Applies {@code @minOccurs} and {@code @maxOccurs}, or a membership's {@code @min} and
   * {@code @max}.
   */
  static @Nullable SaplingElement repeated(@Nullable SaplingElement pattern, XdmNode node) {
    int min = min(node);
    int max = max(node);
    if (max < min) {
      throw new InputException(
          Positions.of(node),
          "%s is %s and %s only %s; correct one of them"
              .formatted(limit(node, "min"), min, limit(node, "max"), max));
    }
    if (pattern == null) {
      return null;
    }
    boolean unbounded = max == Integer.MAX_VALUE;
    List<SaplingElement> parts =
        new ArrayList<>(Collections.nCopies(unbounded ? Math.max(0, min - 1) : min, pattern));
    if (unbounded) {
      parts.add(of(min == 0 ? "zeroOrMore" : "oneOrMore", pattern));
    } else if (max > min && max - min <= MOST_NESTED) {
      // XML Schema refuses a row of optional elements of one name, so each lies in the one before.
      SaplingElement rest = of("optional", pattern);
      for (int i = min + 1; i < max; i++) {
        rest = of("optional", pattern, rest);
      }
      parts.add(rest);
    } else {
      parts.addAll(Collections.nCopies(max - min, of("optional", pattern)));
    }
    return combined("group", parts);
  }

  private static int min(XdmNode node) {
    return count(node, limit(node, "min"), 1);
  }

  private static int max(XdmNode node) {
    return Elements.attribute(node, limit(node, "max")).equals("unbounded")
        ? Integer.MAX_VALUE
        : count(node, limit(node, "max"), Math.max(1, min(node)));
  }

  private static String limit(XdmNode node, String which) {
    return Elements.is(node, "memberOf") ? which : which + "Occurs";
  }

  private static int count(XdmNode node, String attribute, int otherwise) {
    String value = Elements.attribute(node, attribute);
    if (value.isEmpty()) {
      return otherwise;
    }
    if (!value.matches("\\d{1,5}") || Integer.parseInt(value) > MOST_REPETITIONS) {
      throw new InputException(
          Positions.of(node),
          "%s=\"%s\" is not a number from 0 to %s; for no limit, write maxOccurs=\"unbounded\""
              .formatted(attribute, value, MOST_REPETITIONS));
    }
    return Integer.parseInt(value);
  }
}
