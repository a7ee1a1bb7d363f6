package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.sf.saxon.type.Type;
import org.oddpress.engine.internal.xml.Elements;

/** Reads paths, their steps, and the operands that a step may be. */
final class PathParser {
  private static final Set<String> KIND_TESTS =
      Set.of("node", "text", "comment", "element", "processing-instruction");

  /** These look like functions, but are the beginnings of what is not read here. */
  private static final Set<String> RESERVED =
      Set.of(
          "array",
          "attribute",
          "document-node",
          "empty-sequence",
          "if",
          "item",
          "map",
          "namespace-node",
          "schema-attribute",
          "schema-element",
          "switch",
          "typeswitch");

  private final Parser parser;
  private final Scanner in;
  private final Bindings bindings;

  PathParser(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
    this.bindings = parser.bindings;
  }

  Expr path() {
    Expr left = step();
    while (in.take("/")) {
      boolean isDeep = in.takeHere("/");
      Expr right = bindings.with(new Bindings.Focus(Expr.Kind.NODES), false, this::step);
      if (right instanceof Paths.Joined joined && right.kind == Expr.Kind.NODES) {
        right = Paths.union(List.of(joined.parts));
      }
      Expr descendants = isDeep ? Filter.ofDescendants(right) : right;
      if (descendants == null) {
        Step all = new Step(Step.Axis.DESCENDANT_OR_SELF, Step.NodeTest.ANY);
        left = new Paths.Path(new Paths.Path(left, all), right);
      } else {
        left = new Paths.Path(left, descendants);
      }
    }
    return left;
  }

  private Expr step() {
    if (in.take("..")) {
      return axisStep(Step.Axis.PARENT, Step.NodeTest.ANY);
    } else if (in.take("@")) {
      return axisStep(Step.Axis.ATTRIBUTE);
    } else if (in.sees("*")) {
      return axisStep(Step.Axis.CHILD);
    } else if (!Scanner.isNameStart(in.next())) {
      return postfixed(primary());
    }
    int start = in.place();
    String name = in.name();
    if (in.take("::")) {
      return axisStep(axis(name));
    } else if (in.take("{")) {
      return postfixed(constructed(name));
    } else if (!KIND_TESTS.contains(name) && in.take("(")) {
      return postfixed(name.equals("function") ? closure() : call(name));
    }
    in.backTo(start);
    return axisStep(Step.Axis.CHILD);
  }

  private static Step.Axis axis(String name) {
    for (Step.Axis axis : Step.Axis.values()) {
      if (axis.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(name)) {
        return axis;
      }
    }
    throw new LeftToSaxon();
  }

  private Expr axisStep(Step.Axis axis) {
    int kind = axis == Step.Axis.ATTRIBUTE ? Type.ATTRIBUTE : Type.ELEMENT;
    if (in.take("*")) {
      return axisStep(axis, Step.NodeTest.of(kind));
    }
    String name = in.name();
    if (!in.sees("(")) {
      return axisStep(axis, Step.NodeTest.of(kind, nameCode(name, kind)));
    }
    if (axis == Step.Axis.ATTRIBUTE) {
      throw new LeftToSaxon();
    }
    return axisStep(axis, kindTest(name));
  }

  private Expr axisStep(Step.Axis axis, Step.NodeTest test) {
    bindings.contextItem();
    Expr step = new Step(axis, test);
    while (in.take("[")) {
      step = filtered(step);
    }
    return step.isInOrder() ? step : new Paths.InOrder(step);
  }

  /** Its name has been taken. */
  Step.NodeTest kindTest(String name) {
    in.expect("(");
    Step.NodeTest test =
        switch (name) {
          case "node" -> Step.NodeTest.ANY;
          case "text" -> Step.NodeTest.of(Type.TEXT);
          case "comment" -> Step.NodeTest.of(Type.COMMENT);
          case "processing-instruction" -> Step.NodeTest.of(Type.PROCESSING_INSTRUCTION);
          case "element" ->
              in.sees(")")
                  ? Step.NodeTest.of(Type.ELEMENT)
                  : Step.NodeTest.of(Type.ELEMENT, nameCode(in.name(), Type.ELEMENT));
          default -> throw new LeftToSaxon();
        };
    in.expect(")");
    return test;
  }

  private int nameCode(String name, int kind) {
    int colon = name.indexOf(':');
    String namespace =
        colon < 0 && kind == Type.ATTRIBUTE
            ? ""
            : parser.names.namespace(name.substring(0, Math.max(0, colon)));
    if (namespace == null) {
      throw new LeftToSaxon();
    }
    return Elements.nameCode(parser.names.processor(), namespace, name.substring(colon + 1));
  }

  private Expr filtered(Expr base) {
    Bindings.Focus places = new Bindings.Focus(base.kind);
    if (in.sees("]")) {
      throw new LeftToSaxon();
    }
    Expr condition = bindings.with(places, true, () -> Parser.joined(parser.listUpTo("]")));
    return Filter.of(base, condition, places);
  }

  private Expr postfixed(Expr primary) {
    Expr base = primary;
    while (true) {
      if (in.take("[")) {
        base = filtered(base);
      } else if (in.take("(")) {
        base = Calls.dynamic(base, parser.listUpTo(")"));
      } else if (in.take("?")) {
        base = lookup(base);
      } else {
        return base;
      }
    }
  }

  private Expr lookup(Expr base) {
    if (in.take("*")) {
      return Calls.lookup(base, null);
    }
    Object key = Scanner.isDigit(in.next()) ? in.number() : in.name();
    if (key.toString().contains(":")) {
      throw new LeftToSaxon();
    }
    return Calls.lookup(base, key);
  }

  private Expr primary() {
    char first = in.next();
    if (Scanner.isDigit(first) || (first == '.' && Scanner.isDigit(in.ahead(1)))) {
      return new Leaves.Constant(in.number(), Expr.Kind.UNKNOWN);
    } else if (first == '$') {
      String name = in.variableName();
      // Modules and errors give such names their meanings.
      return name.contains(":") ? parser.unknown() : bindings.variable(name);
    } else if (in.take(".")) {
      return bindings.contextItem();
    } else if (in.take("(")) {
      return Parser.joined(parser.listUpTo(")"));
    } else if (in.take("[")) {
      return Calls.array(parser.listUpTo("]"));
    } else if (in.take("?")) {
      return lookup(bindings.contextItem());
    } else if (first == '<') {
      return ElementParser.element(parser);
    }
    return new Leaves.Constant(in.string(), Expr.Kind.TEXT);
  }

  private Expr call(String name) {
    if (RESERVED.contains(name)) {
      throw new LeftToSaxon();
    }
    return StandardFunctions.call(name, parser.listUpTo(")"), parser);
  }

  private Expr constructed(String kind) {
    if (kind.equals("array")) {
      return Calls.arrayOfItems(Parser.joined(parser.listUpTo("}")));
    }
    if (!kind.equals("map")) {
      throw new LeftToSaxon();
    }
    List<Expr> parts = new ArrayList<>();
    do {
      parts.add(parser.single());
      in.expect(":");
      parts.add(parser.single());
    } while (in.take(","));
    in.expect("}");
    return Calls.map(parts);
  }

  /** Only the built-in functions have these, so that none is ever handed to Saxon. */
  private Expr closure() {
    if (bindings.hasGivenVariables) {
      throw new LeftToSaxon();
    }
    int mark = bindings.mark();
    List<Integer> parameters = new ArrayList<>();
    do {
      parameters.add(bindings.bind(in.variableName(), Expr.Kind.UNKNOWN));
    } while (in.take(","));
    in.expect(")");
    in.expect("{");
    Expr body = bindings.with(null, false, () -> Parser.joined(parser.listUpTo("}")));
    bindings.unbind(mark);
    return Calls.closure(parameters, body);
  }
}
