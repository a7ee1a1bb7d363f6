package org.oddpress.engine.internal.direct;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;

/** Finds the function that a call names. Those for nodes, numbers and sequences are here. */
final class StandardFunctions {
  /** With no argument, these take the context item. */
  private static final Set<String> OF_CONTEXT =
      Set.of(
          "string",
          "normalize-space",
          "string-length",
          "name",
          "local-name",
          "number",
          "root",
          "generate-id");

  private static final Map<String, String> PREFIXES =
      Map.of(
          "http://www.w3.org/2005/xpath-functions", "",
          "http://www.w3.org/2001/XMLSchema", "xs:",
          "http://www.w3.org/2005/xpath-functions/map", "map:",
          "http://www.w3.org/2005/xpath-functions/array", "array:");

  private StandardFunctions() {}

  static Expr call(String written, List<Expr> arguments, Parser parser) {
    int colon = written.indexOf(':');
    String name = written.substring(colon + 1);
    if (colon > 0) {
      String prefix = written.substring(0, colon);
      NamedFunction named = parser.names.function(prefix, name, arguments.size());
      if (named != null) {
        return Calls.named(named, arguments);
      }
      String namespace = requireNonNullElse(parser.names.namespace(prefix), "");
      if (parser.names.isOfHost(namespace, name, arguments.size())) {
        return Calls.ofHost(name, arguments);
      }
      name = PREFIXES.getOrDefault(namespace, "unknown:") + name;
    }
    Expr call =
        arguments.isEmpty()
            ? withNoArgument(name, parser.bindings)
            : withArguments(name, arguments);
    return call == null ? parser.unknown() : call;
  }

  private static @Nullable Expr withNoArgument(String name, Bindings bindings) {
    return switch (name) {
      case "true", "false" -> new Leaves.Constant(name.equals("true"), Expr.Kind.BOOLEAN);
      case "position", "last" -> bindings.place(name.equals("last"));
      default ->
          OF_CONTEXT.contains(name) ? withArguments(name, List.of(bindings.contextItem())) : null;
    };
  }

  private static @Nullable Expr withArguments(String name, List<Expr> arguments) {
    Expr call = arguments.size() == 1 ? withOne(name, arguments.get(0)) : null;
    call = call == null ? TextFunctions.call(name, arguments) : call;
    return call == null ? SequenceFunctions.call(name, arguments) : call;
  }

  private static @Nullable Expr withOne(String name, Expr argument) {
    return switch (name) {
      case "not" -> Operators.negation(argument);
      case "boolean" -> Calls.test(argument::test);
      case "exists" -> Operators.presence(argument, true);
      case "empty" -> Operators.presence(argument, false);
      case "name" -> name(argument, false);
      case "local-name" -> name(argument, true);
      case "generate-id" ->
          Calls.of(Expr.Kind.TEXT, (frame, focus) -> id(argument.value(frame, focus)));
      case "root" -> ofItem(argument, Expr.Kind.NODES, item -> Values.node(item).getRoot());
      case "number" ->
          Calls.of(Expr.Kind.UNKNOWN, (frame, focus) -> number(argument.value(frame, focus)));
      case "xs:integer" -> ofItem(argument, Expr.Kind.UNKNOWN, StandardFunctions::integer);
      case "xs:anyURI" -> ofItem(argument, Expr.Kind.TEXT, StandardFunctions::uri);
      default -> null;
    };
  }

  private static Expr name(Expr argument, boolean isLocal) {
    return new Expr(Expr.Kind.TEXT) {
      @Override
      Object value(Frame frame, Object focus) {
        Object value = argument.value(frame, focus);
        if (Items.isEmpty(value)) {
          return "";
        }
        return isLocal ? Values.node(value).localName() : Values.node(value).name();
      }
    };
  }

  /** It gives nothing for nothing. */
  private static Expr ofItem(Expr argument, Expr.Kind kind, UnaryOperator<Object> function) {
    return Calls.of(
        kind,
        (frame, focus) -> {
          Object value = argument.value(frame, focus);
          return Items.isEmpty(value) ? value : function.apply(value);
        });
  }

  private static String id(Object node) {
    StringBuilder id = new StringBuilder();
    if (!Items.isEmpty(node)) {
      Values.node(node).getUnderlyingNode().generateId(id);
    }
    return id.toString();
  }

  private static double number(Object value) {
    if (value instanceof Values.Uri) {
      throw new LeftToSaxon();
    }
    return value instanceof Number number
        ? number.doubleValue()
        : Values.parsed(Values.text(value));
  }

  private static Object integer(Object item) {
    if (item instanceof Long) {
      return item;
    }
    if (item instanceof Number) {
      return (long) Values.whole(item);
    }
    try {
      String figures = Spaces.normalize(Values.requiredText(item));
      boolean isAscii = Values.isShortNumber(figures) || figures.chars().allMatch(c -> c <= '9');
      if (item instanceof Values.Uri || !isAscii) {
        throw new LeftToSaxon();
      }
      return Long.valueOf(figures);
    } catch (NumberFormatException e) {
      throw new LeftToSaxon();
    }
  }

  private static Object uri(Object item) {
    return new Values.Uri(Spaces.normalize(Values.requiredText(item)));
  }
}
