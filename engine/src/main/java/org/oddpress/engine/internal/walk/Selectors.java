package org.oddpress.engine.internal.walk;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Translates the CSS selector of a {@code rendition}, which is about the XML, into XPath. */
final class Selectors {
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_-]*";
  private static final Pattern PSEUDO_ELEMENT =
      Pattern.compile("::?(before|after|first-line|first-letter)");
  private static final Pattern COMBINATOR = Pattern.compile("\\s*([>+~,])\\s*|\\s+");
  private static final Pattern TYPE =
      Pattern.compile("(?:(?:" + NAME + "|\\*)?\\|)?(" + NAME + "|\\*)");
  private static final Pattern ID_OR_CLASS = Pattern.compile("([#.])(" + NAME + ")");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "\\[\\s*(?:"
              + NAME
              + "(?:\\||\\\\?:))?("
              + NAME
              + ")\\s*(?:([~|^$*]?)=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^]\\s]+))\\s*)?]");
  private static final Pattern PSEUDO_CLASS =
      Pattern.compile(":(" + NAME + ")(?:\\(\\s*([^()]*?)\\s*\\))?");

  private final String selector;
  private int at;

  private Selectors(String selector) {
    this.selector = selector;
  }

  /** The pseudo-element that the selector ends in, if any. */
  static String pseudoElement(String selector) {
    Matcher matcher = PSEUDO_ELEMENT.matcher(selector);
    return matcher.find() ? matcher.group(1) : "";
  }

  /** Throws {@link IllegalArgumentException} for what it does not understand. */
  static String toXPath(String selector) {
    Selectors parser = new Selectors(PSEUDO_ELEMENT.matcher(selector).replaceAll("").strip());
    StringBuilder path = new StringBuilder("//*").append(parser.compound());
    while (parser.at < parser.selector.length()) {
      Matcher combinator = parser.next(COMBINATOR).orElseThrow(IllegalArgumentException::new);
      path.append(
              switch (requireNonNullElse(combinator.group(1), "")) {
                case ">" -> "/*";
                case "+" -> "/following-sibling::*[1]";
                case "~" -> "/following-sibling::*";
                case "," -> " | //*";
                default -> "//*";
              })
          .append(parser.compound());
    }
    return path.toString();
  }

  private String compound() {
    int start = at;
    StringBuilder tests = new StringBuilder();
    next(TYPE)
        .filter(type -> !type.group(1).equals("*"))
        .ifPresent(type -> tests.append("[self::*:").append(type.group(1)).append(']'));
    for (Optional<String> test = test(); test.isPresent(); test = test()) {
      tests.append('[').append(test.get()).append(']');
    }
    if (at == start) {
      throw new IllegalArgumentException(selector);
    }
    return tests.toString();
  }

  private Optional<String> test() {
    return next(ID_OR_CLASS)
        .map(
            m ->
                (m.group(1).equals("#") ? "@xml:id = " : "tokenize(@rend) = ")
                    + literal(m.group(2)))
        .or(() -> next(ATTRIBUTE).map(Selectors::attribute))
        .or(() -> next(PSEUDO_CLASS).map(Selectors::pseudoClass));
  }

  private static String attribute(Matcher m) {
    String attribute = "@*:" + m.group(1);
    if (m.group(2) == null) {
      return attribute;
    }
    String value =
        literal(
            Stream.of(m.group(3), m.group(4), m.group(5))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(""));
    return attribute
        + "["
        + switch (m.group(2)) {
          case "~" -> "tokenize(.) = " + value;
          case "|" -> "starts-with(. || '-', " + value + " || '-')";
          case "^" -> "starts-with(., " + value + ")";
          case "$" -> "ends-with(., " + value + ")";
          case "*" -> "contains(., " + value + ")";
          default -> ". = " + value;
        }
        + "]";
  }

  private static String pseudoClass(Matcher m) {
    String argument = requireNonNullElse(m.group(2), "");
    String likeIt = "*[node-name() = $name]";
    String named = "let $name := node-name() return ";
    return switch (m.group(1)) {
      case "first-child" -> "not(preceding-sibling::*)";
      case "last-child" -> "not(following-sibling::*)";
      case "only-child" -> "count(../*) = 1";
      case "first-of-type" -> named + "not(preceding-sibling::" + likeIt + ")";
      case "last-of-type" -> named + "not(following-sibling::" + likeIt + ")";
      case "nth-child" -> "(count(preceding-sibling::*) + 1)" + nth(argument);
      case "nth-of-type" ->
          named + "(count(preceding-sibling::" + likeIt + ") + 1)" + nth(argument);
      case "empty" -> "not(node())";
      case "lang" -> "lang(" + literal(argument) + ")";
      case "not" -> "not(self::*" + new Selectors(argument).compound() + ")";
      default -> throw new IllegalArgumentException(m.group());
    };
  }

  private static String nth(String argument) {
    return switch (argument) {
      case "odd" -> " mod 2 = 1";
      case "even" -> " mod 2 = 0";
      default ->
          argument.endsWith("n")
              ? " mod " + Integer.parseInt(argument.replace("n", "")) + " = 0"
              : " = " + Integer.parseInt(argument);
    };
  }

  private static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  private Optional<Matcher> next(Pattern pattern) {
    Matcher matcher = pattern.matcher(selector).region(at, selector.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }
}
