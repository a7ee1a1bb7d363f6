package org.oddpress.engine.internal.query;

import static java.util.Objects.requireNonNull;
import static org.oddpress.engine.internal.query.Tokens.closing;
import static org.oddpress.engine.internal.query.Tokens.inside;
import static org.oddpress.engine.internal.query.Tokens.isNameStart;
import static org.oddpress.engine.internal.query.Tokens.literals;
import static org.oddpress.engine.internal.query.Tokens.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import net.sf.saxon.Configuration;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.Type;
import net.sf.saxon.value.StringValue;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Namespaces;

/** Reads what it can of an expression. Whatever it is not sure of, it leaves to Saxon. */
final class ShortcutParser {
  private static final Map<String, Integer> AXES =
      Map.of(
          "self",
          AxisInfo.SELF,
          "parent",
          AxisInfo.PARENT,
          "ancestor",
          AxisInfo.ANCESTOR,
          "ancestor-or-self",
          AxisInfo.ANCESTOR_OR_SELF,
          "child",
          AxisInfo.CHILD,
          "descendant",
          AxisInfo.DESCENDANT,
          "preceding-sibling",
          AxisInfo.PRECEDING_SIBLING,
          "following-sibling",
          AxisInfo.FOLLOWING_SIBLING,
          "attribute",
          AxisInfo.ATTRIBUTE);

  /** These begin expressions that bind more loosely than {@code or}. */
  private static final Set<String> KEYWORDS =
      Set.of("if", "for", "let", "some", "every", "switch", "typeswitch", "try");

  private static final Shortcut HAS_WORDS =
      (node, scope) -> Shortcut.Answer.of(!Spaces.isBlank(node.getStringValue()));

  private final List<String> tokens;
  private final Expression expression;
  private final Configuration configuration;
  private boolean whole = true;

  ShortcutParser(Expression expression, Configuration configuration) {
    this.tokens = Tokens.of(expression.text());
    this.expression = expression;
    this.configuration = configuration;
  }

  Shortcut predicate() {
    return or(tokens);
  }

  /** Whether all of the predicate has been understood, so that it is known to be correct. */
  boolean isWhole() {
    return whole;
  }

  /** A parameter's value, if that is just some children or attributes. */
  @Nullable PathStep selection() {
    return path(tokens, null) instanceof PathStep step && step.isSelection() && whole ? step : null;
  }

  private Shortcut unknown() {
    whole = false;
    return Shortcut.NONE;
  }

  private Shortcut or(List<String> words) {
    if (words.isEmpty() || KEYWORDS.contains(words.get(0)) || split(words, ",").size() > 1) {
      return unknown();
    }
    List<Shortcut> alternatives = new ArrayList<>();
    for (List<String> alternative : split(words, "or")) {
      List<Shortcut> conditions = new ArrayList<>();
      for (List<String> condition : split(alternative, "and")) {
        conditions.add(operand(condition));
      }
      alternatives.add(Shortcut.chain(conditions, Shortcut.Answer.YES));
    }
    return Shortcut.chain(alternatives, Shortcut.Answer.NO);
  }

  private Shortcut operand(List<String> words) {
    for (String operator : List.of("=", "!=")) {
      List<List<String>> sides = split(words, operator);
      if (sides.size() > 1) {
        List<String> literals = literals(sides.get(1));
        return sides.size() > 2 || literals.isEmpty()
            ? unknown()
            : compared(sides.get(0), new PathStep.Comparison(literals, operator.equals("=")));
      }
    }
    List<String> inside = inside(words, 0);
    if (inside != null) {
      return or(inside);
    }
    List<String> arguments = inside(words, 1);
    if (arguments == null) {
      return compared(words, null);
    }
    return switch (words.get(0)) {
      case "not" -> Shortcut.not(or(arguments));
      case "exists" -> paths(arguments, null);
      case "empty" -> Shortcut.not(paths(arguments, null));
      case "true", "false" ->
          arguments.isEmpty()
              ? (node, scope) -> Shortcut.Answer.of(words.get(0).equals("true"))
              : unknown();
      case "normalize-space" -> {
        if (arguments.isEmpty()) {
          yield HAS_WORDS;
        }
        yield path(arguments, HAS_WORDS) instanceof PathStep step && step.leadsToOne()
            ? step
            : unknown();
      }
      case "op:parameter" -> compared(words, null);
      case "matches" -> nameMatches(split(arguments, ","));
      default -> named(words, arguments);
    };
  }

  /** A test that the built-in ODD has given a name is read in place of its call. */
  private Shortcut named(List<String> call, List<String> arguments) {
    Optional<Library.Declaration> function = Library.named(call.get(0));
    if (arguments.isEmpty()
        && function.filter(found -> found.isRemembered() && found.arity() == 0).isPresent()) {
      return (node, scope) -> scope.queries.known(function.get());
    }
    Optional<String> test = Library.testOf(call.get(0));
    if (test.isEmpty() || !expression.namespace().equals(Namespaces.TEI)) {
      return paths(call, null);
    }
    return path(arguments, or(Tokens.of(test.get())));
  }

  /** With no comparison, the value's own truth. */
  private Shortcut compared(List<String> words, PathStep.@Nullable Comparison comparison) {
    if (words.equals(List.of("$", "mode"))) {
      return (node, scope) -> holds(scope.mode(), comparison);
    }
    if (words.size() == 4
        && words.subList(0, 3).equals(List.of("$", "parameters", "?"))
        && isNameStart(words.get(3).charAt(0))
        && !words.get(3).contains(":")) {
      String name = words.get(3);
      return (node, scope) -> holds(scope.parameter(name), comparison);
    }
    if (words.size() == 4
        && words.get(0).equals("op:parameter")
        && !literals(words.subList(1, 4)).isEmpty()) {
      String name = literals(words.subList(1, 4)).get(0);
      return (node, scope) -> holds(scope.parameter(name), comparison);
    }
    return comparison != null && inside(words, 1) != null && words.get(0).equals("local-name")
        ? ofName(words, comparison::holdsFor)
        : paths(words, comparison);
  }

  private static Shortcut.Answer holds(XdmValue value, PathStep.@Nullable Comparison comparison) {
    Item item = value.getUnderlyingValue().head();
    if (item == null) {
      return Shortcut.Answer.NO;
    }
    if (value.size() == 1 && item instanceof StringValue text) {
      return Shortcut.Answer.of(
          comparison == null ? !text.isEmpty() : comparison.holdsFor(text.getStringValue()));
    }
    return Shortcut.Answer.ASK_SAXON;
  }

  private Shortcut nameMatches(List<List<String>> arguments) {
    List<String> pattern =
        arguments.size() == 2 && arguments.get(1).size() == 1
            ? literals(arguments.get(1))
            : List.of();
    if (pattern.isEmpty()) {
      return unknown();
    }
    try {
      net.sf.saxon.regex.RegularExpression regex =
          configuration.compileRegularExpression(
              net.sf.saxon.str.StringView.of(pattern.get(0)), "", "XP31", new ArrayList<>());
      Map<String, Boolean> known = new ConcurrentHashMap<>();
      return ofName(
          arguments.get(0),
          name ->
              known.computeIfAbsent(
                  name, unused -> regex.containsMatch(net.sf.saxon.str.StringView.of(name))));
    } catch (XPathException e) {
      return unknown();
    }
  }

  /** A test of the local name of the element or its parent. */
  private Shortcut ofName(List<String> call, Predicate<String> test) {
    String written = String.join(" ", call);
    boolean ofParent = written.equals("local-name ( .. )");
    if (!ofParent && !written.equals("local-name ( )") && !written.equals("local-name ( . )")) {
      return unknown();
    }
    // The last name and its answer in one number, which threads can share without a lock.
    int[] last = {-1};
    return (node, scope) -> {
      NodeInfo named = ofParent ? node.getParent() : node;
      if (named == null || named.getNodeKind() != Type.ELEMENT) {
        return Shortcut.Answer.of(test.test(named == null ? "" : named.getLocalPart()));
      }
      int memo = last[0];
      if (memo >> 1 != named.getFingerprint()) {
        memo = (named.getFingerprint() << 1) | (test.test(named.getLocalPart()) ? 1 : 0);
        last[0] = memo;
      }
      return Shortcut.Answer.of((memo & 1) == 1);
    };
  }

  private Shortcut paths(List<String> words, @Nullable Shortcut end) {
    List<Shortcut> members = new ArrayList<>();
    for (List<String> member : split(words, "|")) {
      Shortcut path = path(member, end);
      if (path == Shortcut.NONE) {
        return path;
      }
      members.add(path);
    }
    return Shortcut.chain(members, Shortcut.Answer.NO);
  }

  private Shortcut path(List<String> words, @Nullable Shortcut end) {
    List<List<String>> steps = split(words, "/");
    Shortcut rest = end;
    for (int i = steps.size() - 1; i >= 0 && rest != Shortcut.NONE; i--) {
      rest = step(steps.get(i), rest);
    }
    return requireNonNull(rest);
  }

  private Shortcut step(List<String> words, @Nullable Shortcut after) {
    int bracket = words.contains("[") ? words.indexOf("[") : words.size();
    List<String> test = words.subList(0, bracket);
    Integer axis = AxisInfo.CHILD;
    if (test.equals(List.of(".")) || test.equals(List.of(".."))) {
      axis = test.get(0).equals(".") ? AxisInfo.SELF : AxisInfo.PARENT;
      test = List.of("node", "(", ")");
    } else if (test.size() > 1 && (test.get(0).equals("@") || test.get(1).equals("::"))) {
      axis = AXES.get(test.get(0).equals("@") ? "attribute" : test.get(0));
      test = test.subList(test.get(0).equals("@") ? 1 : 2, test.size());
    }
    Integer kind = axis == null ? null : nodeTest(test, axis);
    if (axis == null || kind == null) {
      return unknown();
    }
    boolean onlyFirst = false;
    List<Shortcut> conditions = new ArrayList<>();
    for (int at = bracket, end; at < words.size(); at = end + 1) {
      end = closing(words, at);
      if (!words.get(at).equals("[") || end < 0) {
        return unknown();
      }
      List<String> filter = words.subList(at + 1, end);
      if (at == bracket && filter.equals(List.of("1"))) {
        onlyFirst = true;
      } else {
        // An unknown filter may be a position; it is reached only through a node that the step has.
        conditions.add(or(filter));
      }
    }
    if (after != null) {
      conditions.add(after);
    }
    Shortcut rest = conditions.isEmpty() ? null : Shortcut.chain(conditions, Shortcut.Answer.YES);
    return new PathStep(axis, kind, onlyFirst, rest, after instanceof PathStep next ? next : null);
  }

  private @Nullable Integer nodeTest(List<String> test, int axis) {
    if (test.equals(List.of("node", "(", ")")) || test.equals(List.of("text", "(", ")"))) {
      return test.get(0).equals("node") ? PathStep.ANY_NODE : PathStep.TEXT;
    }
    if (test.size() != 1 || !(test.get(0).equals("*") || isNameStart(test.get(0).charAt(0)))) {
      return null;
    }
    String[] name = test.get(0).split(":");
    if (name[0].equals("*") || name.length > 2) {
      return name.length > 2 ? null : PathStep.ANY_NAME;
    }
    String unprefixed = axis == AxisInfo.ATTRIBUTE ? "" : expression.namespace();
    String namespace = name.length == 1 ? unprefixed : namespaceOf(name[0]);
    return namespace == null
        ? null
        : configuration
            .getNamePool()
            .allocateFingerprint(NamespaceUri.of(namespace), name[name.length - 1]);
  }

  private @Nullable String namespaceOf(String prefix) {
    if (prefix.equals("xml")) {
      return Namespaces.XML;
    }
    return expression.prefixes().getOrDefault(prefix, prefix.equals("tei") ? Namespaces.TEI : null);
  }
}
