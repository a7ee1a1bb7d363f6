package org.oddpress.engine.internal.direct;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes expressions, most of which have the right types. It avoids two in which Saxon departs from
 * the standard: {@code outermost} of nodes in reverse, and {@code substring-before} an empty
 * string.
 */
final class RandomExpressions {
  private static final String[] NAMES = {"a", "b", "or", "div", "x:a"};
  private static final String[] AXES = {
    "",
    "",
    "",
    "self::",
    "parent::",
    "ancestor::",
    "ancestor-or-self::",
    "descendant::",
    "descendant-or-self::",
    "preceding-sibling::",
    "following-sibling::",
    "preceding::",
    "following::"
  };
  private static final String[] STRINGS = {
    "'u'", "'v'", "''", "\"a\"", "' u  v '", "'12'", "'Ü-&#x1D518;'", "'it''s'", "'-'"
  };
  private static final String[] PATTERNS = {
    "'u'",
    "'^u'",
    "'v$'",
    "'\\s+'",
    "'\\d'",
    "'[a-u]'",
    "'[^u\\s]'",
    "'(u|1)(.)'",
    "'\\w\\W'",
    "'-'",
    "'\\p{Lu}'",
    "'.$'",
    "'u?v'",
    "'[-u]{1,2}'",
    "'^$'",
    "'\\S+?\\s'"
  };

  private final Random random;

  RandomExpressions(long seed) {
    random = new Random(seed);
  }

  String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String tree(int depth) {
    String name = any(NAMES);
    StringBuilder tree = new StringBuilder("<" + name);
    tree.append(
            any("", "", " n='u'", " n=''", " n='2'", " n='v' x:n='u'", " xml:lang='u' m=' 1.5'"))
        .append('>');
    for (int i = random.nextInt(4); i > 0; i--) {
      tree.append(any("", " ", "u", "U v\n", "3", "<!--u-->", "<?u v?>"));
      tree.append(depth > 0 ? tree(depth - 1) : "");
    }
    return tree + "</" + name + ">";
  }

  /** Fills each capital after a percent sign with an expression of that kind. */
  private String filled(int depth, String... forms) {
    return Pattern.compile("%[A-Z]")
        .matcher(any(forms))
        .replaceAll(place -> Matcher.quoteReplacement(of(place.group().charAt(1), depth - 1)));
  }

  /**
   * Of Nodes, One node, a Step, a Boolean, a Text, an Integer, a Regular expression or Anything.
   */
  String of(char kind, int depth) {
    return switch (kind) {
      case 'N' -> nodes(depth);
      case 'O' ->
          depth < 1
              ? any(".", "$node", "@n", "..", "*[1]")
              : filled(depth, "(%N)[1]", "(%N)[last()]");
      case 'S' -> step(depth);
      case 'B' -> truth(depth);
      case 'T' -> text(depth);
      case 'I' -> integer(depth);
      case 'R' -> any(PATTERNS);
      default -> anything(depth);
    };
  }

  private String step(int depth) {
    String test =
        any(any(NAMES), any(NAMES), "*", "*", "node()", "text()", "comment()", "element()");
    String step =
        any(
            any(AXES) + test,
            any(AXES) + test,
            any(AXES) + test,
            "@" + any("n", "x:n", "xml:lang", "*"),
            "..");
    if (depth < 1) {
      return step + any("", "", "[1]", "[2]", "[last()]", "[position() le 2]");
    }
    return step
        + filled(
            depth, "", "[%B]", "[%B][1]", "[2][%B]", "[%I]", "[%N]", "[position() = last() - 1]");
  }

  private String nodes(int depth) {
    if (depth < 1) {
      return step(0);
    }
    return filled(
        depth,
        "%S",
        "%S/%S",
        "%S//%S",
        ".//%S",
        "(%N | %N)",
        "(%N)/(%S, %S)",
        "(%N, %N)",
        "(%N except %N)",
        "(%N intersect %N)",
        "(%N)[%B]",
        "(%N ! %S)",
        "reverse(%N)",
        "outermost(%S)",
        "tail(%N)",
        "root(%O)",
        "$node/%S",
        "(let $v := %N return ($v[2], %N, $v/%S))",
        "(if (%B) then %N else ())");
  }

  private String truth(int depth) {
    if (depth < 1) {
      return any(
          "true()",
          "false()",
          "exists(@n)",
          "(@n = 'u')",
          "boolean(normalize-space())",
          "($mode = 'm')");
    }
    return filled(
        depth,
        "not(%N)",
        "exists(%A)",
        "empty(%N)",
        "(%N = %T)",
        "(%N != ('u', 'v'))",
        "(%N = %N)",
        "(%T lt %T)",
        "(%I le %I)",
        "(%I = (1, 2))",
        "(@m > %I)",
        "(%O is %O)",
        "(%O << %O)",
        "(%B and %N)",
        "(%T or %B)",
        "contains(%T, %T)",
        "starts-with(%O, %T)",
        "ends-with(%T, %T)",
        "matches(%T, %R)",
        "matches(%O, %R, 'i')",
        "matches(%T, %R, 's')",
        "(some $e in %N satisfies $e/%S)",
        "(every $e in %N satisfies $e = %T or %B)",
        "(%O instance of text())",
        "(%T castable as xs:double)",
        "($parameters?p = %T)");
  }

  private String text(int depth) {
    if (depth < 1) {
      return any(any(STRINGS), "string()", "name()", "local-name(..)", "normalize-space()");
    }
    return filled(
        depth,
        "string(%O)",
        "normalize-space(%T)",
        "name(%O)",
        "(%T || %I || %O)",
        "concat(%B, %T)",
        "string-join(%N, %T)",
        "upper-case(%T)",
        "lower-case(%O)",
        "substring(%T, %I)",
        "substring(%T, %I - 1, %I)",
        "substring-before(%T, 'u')",
        "substring-after(%T, %T)",
        "translate(%T, 'uv ', %T)",
        "translate(%T, 'u', %T)",
        "replace(%T, %R, '[$0]')",
        "replace(%T, '(.)(u)', '$2$1')",
        "(%T => normalize-space())",
        "(switch (%T) case 'u' return %T default return %T)");
  }

  private String integer(int depth) {
    if (depth < 1) {
      return any("0", "1", "2", "3");
    }
    return filled(
        depth,
        "count(%N)",
        "string-length(%T)",
        "(%I + %I)",
        "(%I * -%I)",
        "(%I mod 2)",
        "max((%I, %I))",
        "xs:integer('2')");
  }

  private String anything(int depth) {
    return filled(
        depth + 1,
        "%N",
        "%N",
        "%B",
        "%T",
        "%I",
        "(%T, %N, %I)[%I]",
        "tokenize(%T)",
        "tokenize(%T, %R)",
        "distinct-values(%N)",
        "sort(%N ! string())",
        "number(%O)",
        "(@m * %I div 4)",
        "min((@m, %I))",
        "(1 to %I)",
        "(%N)/name()",
        "(for $e at $i in %N where %B return ($i, $e))",
        "[%N, %T]?1",
        "array {%N}?*",
        "map {'k': %N, 'u': %T}(%T)",
        "<hi n='{%N}a{%I}'>b {%I, %T} {%N[self::*]}<c/></hi>",
        "(for $e in %N let $s := string($e) group by $k := name($e) return $k || count($e) ||"
            + " $s[1]) => sort()",
        "(for tumbling window $w in %N start $s previous $p when name($s) != name($p) return"
            + " count($w))");
  }
}
