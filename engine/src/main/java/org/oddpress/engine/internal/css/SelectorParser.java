package org.oddpress.engine.internal.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a selector. */
public final class SelectorParser {
  private static final Token END = new Token(Token.Kind.BROKEN, "", "");
  private static final Set<String> PSEUDO_ELEMENTS =
      Set.of("before", "after", "first-line", "first-letter");
  private static final Set<String> IN_BROWSER =
      Set.of(
          "link",
          "visited",
          "hover",
          "active",
          "focus",
          "target",
          "enabled",
          "disabled",
          "checked");
  private static final Pattern PLACE =
      Pattern.compile("(first|last|only|nth|nth-last)-(child|of-type)");
  private static final Pattern AN_PLUS_B =
      Pattern.compile("([+-]?)(\\d{0,9})n(?:\\s*([+-])\\s*(\\d{1,9}))?");

  private final List<Token> tokens;
  private int at;
  private String pseudoElement = "";

  /** The text is no selector. */
  private static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;
  }

  private SelectorParser(String selector) {
    tokens =
        Tokenizer.tokens(selector.strip()).stream()
            .filter(token -> token.kind() != Token.Kind.COMMENT)
            .toList();
  }

  /** One selector of a list; nothing if it is faulty, or newer than Selectors 3. */
  public static Optional<Selector> parse(String selector) {
    try {
      return Optional.of(new SelectorParser(selector).selector());
    } catch (Malformed e) {
      return Optional.empty();
    }
  }

  private Token peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : END;
  }

  private boolean take(char sign) {
    boolean found = peek(0).is(sign);
    at += found ? 1 : 0;
    return found;
  }

  private boolean takeSpace() {
    int start = at;
    while (peek(0).isBlank()) {
      at++;
    }
    return at > start;
  }

  private static void require(boolean condition) throws Malformed {
    if (!condition) {
      throw new Malformed();
    }
  }

  private String name() throws Malformed {
    require(peek(0).kind() == Token.Kind.NAME);
    return tokens.get(at++).value();
  }

  private Selector selector() throws Malformed {
    List<Selector.Step> steps = new ArrayList<>();
    takeSpace();
    steps.add(new Selector.Step(Selector.Combinator.DESCENDANT, tests()));
    while (at < tokens.size()) {
      require(pseudoElement.isEmpty());
      steps.add(new Selector.Step(combinator(), tests()));
    }
    return new Selector(steps, pseudoElement);
  }

  private Selector.Combinator combinator() throws Malformed {
    boolean spaced = takeSpace();
    Selector.Combinator combinator = Selector.Combinator.DESCENDANT;
    if (take('>')) {
      combinator = Selector.Combinator.CHILD;
    } else if (take('+')) {
      combinator = Selector.Combinator.NEXT_SIBLING;
    } else if (take('~')) {
      combinator = Selector.Combinator.LATER_SIBLING;
    } else {
      require(spaced);
    }
    takeSpace();
    return combinator;
  }

  private List<Selector.Test> tests() throws Malformed {
    int start = at;
    List<Selector.Test> tests = new ArrayList<>();
    if (peek(0).kind() == Token.Kind.NAME || peek(0).is('*') || peek(0).is('|')) {
      tests.add(qualifiedName());
    }
    while (pseudoElement.isEmpty()) {
      if (peek(0).kind() == Token.Kind.HASH) {
        tests.add(new Selector.Id(tokens.get(at++).value()));
      } else if (take('.')) {
        tests.add(new Selector.ClassName(name()));
      } else if (take('[')) {
        tests.add(attribute());
      } else if (take(':')) {
        tests.addAll(pseudo());
      } else {
        break;
      }
    }
    require(at > start);
    return tests;
  }

  private Selector.Name qualifiedName() throws Malformed {
    String first = peek(0).is('|') ? "" : nameOrStar();
    if (peek(0).is('|') && !peek(1).is('=')) {
      at++;
      return new Selector.Name(first, nameOrStar());
    }
    // People write xml:lang as it stands in the document, with or without an escape.
    int colon = first.indexOf(':');
    return colon < 0
        ? new Selector.Name("*", first)
        : new Selector.Name(first.substring(0, colon), first.substring(colon + 1));
  }

  private String nameOrStar() throws Malformed {
    return take('*') ? "*" : name();
  }

  private Selector.Test attribute() throws Malformed {
    takeSpace();
    Selector.Name name = qualifiedName();
    if (take(':')) {
      name = new Selector.Name(name.local(), name());
    }
    takeSpace();
    if (take(']')) {
      return new Selector.Attribute(name, "", "");
    }
    String operator = peek(0).is('=') ? "=" : peek(0).text() + peek(1).text();
    require(operator.matches("[~|^$*]?="));
    at += operator.length();
    takeSpace();
    StringBuilder value = new StringBuilder();
    // A value that lacks its quotation marks, such as 1 or #a, is plain enough.
    while (peek(0) != END && !peek(0).is(']') && !peek(0).isBlank()) {
      Token token = tokens.get(at++);
      value.append(token.kind() == Token.Kind.HASH ? token.text() : token.value());
    }
    takeSpace();
    require(take(']'));
    return new Selector.Attribute(name, operator, value.toString());
  }

  private List<Selector.Test> pseudo() throws Malformed {
    if (peek(0).kind() == Token.Kind.FUNCTION) {
      String function = tokens.get(at++).keyword();
      takeSpace();
      Selector.Test test = function(function);
      takeSpace();
      require(take(')') && pseudoElement.isEmpty());
      return List.of(test);
    }
    boolean doubled = take(':');
    String name = name().toLowerCase(Locale.ROOT);
    if (PSEUDO_ELEMENTS.contains(name) || (doubled && name.equals("marker"))) {
      pseudoElement = name;
      return List.of();
    }
    require(!doubled);
    if (IN_BROWSER.contains(name)) {
      return List.of(Selector.State.IN_BROWSER);
    }
    if (name.equals("root") || name.equals("empty")) {
      return List.of(name.equals("root") ? Selector.State.ROOT : Selector.State.EMPTY);
    }
    Matcher place = PLACE.matcher(name);
    require(place.matches() && !name.startsWith("nth"));
    boolean ofType = place.group(2).equals("of-type");
    Selector.Test first = new Selector.Nth(0, 1, false, ofType);
    Selector.Test last = new Selector.Nth(0, 1, true, ofType);
    return switch (place.group(1)) {
      case "first" -> List.of(first);
      case "last" -> List.of(last);
      default -> List.of(first, last);
    };
  }

  private Selector.Test function(String name) throws Malformed {
    if (name.equals("not")) {
      return new Selector.Not(tests());
    }
    StringBuilder argument = new StringBuilder();
    while (peek(0) != END && !peek(0).is(')')) {
      argument.append(tokens.get(at++).keyword());
    }
    String text = argument.toString().strip();
    if (name.equals("lang")) {
      require(!text.isEmpty());
      return new Selector.Language(text);
    }
    Matcher place = PLACE.matcher(name);
    require(place.matches() && name.startsWith("nth"));
    return nth(text, place.group(1).equals("nth-last"), place.group(2).equals("of-type"));
  }

  private static Selector.Nth nth(String formula, boolean fromEnd, boolean ofType)
      throws Malformed {
    if (formula.equals("odd") || formula.equals("even")) {
      return new Selector.Nth(2, formula.equals("odd") ? 1 : 0, fromEnd, ofType);
    }
    if (formula.matches("[+-]?\\d{1,9}")) {
      return new Selector.Nth(0, Integer.parseInt(formula), fromEnd, ofType);
    }
    Matcher parts = AN_PLUS_B.matcher(formula);
    require(parts.matches());
    int step = Integer.parseInt(parts.group(1) + (parts.group(2).isEmpty() ? "1" : parts.group(2)));
    int offset = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3) + parts.group(4));
    return new Selector.Nth(step, offset, fromEnd, ofType);
  }
}
