package org.oddpress.engine.internal.direct;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A regular expression of XPath, run by Java's. */
final class Regex {
  /** No pattern takes long on a text of this length, so its steps are not counted. */
  private static final int HARMLESS_LENGTH = 12;

  private static final int MOST_KEPT = 500;

  /** By their patterns and flags. */
  private static final Map<List<String>, Regex> COMPILED = new ConcurrentHashMap<>();

  // The question for a replacement is the replacement itself, which cannot begin like these.
  private static final String IS_FOUND = "\\found";
  private static final String TOKENS = "\\tokens";

  private final RecentAnswers answers = new RecentAnswers();
  private final Pattern pattern;
  private final boolean matchesNothing;
  private final int groups;

  /** The one character that the pattern stands for, as most separators do; else -1. */
  private final int character;

  private Regex(String source, String flags) {
    this.pattern = RegexSyntax.compile(source, flags);
    this.matchesNothing = pattern.matcher("").find();
    this.groups = pattern.matcher("").groupCount();
    this.character =
        source.length() == 1 && flags.isEmpty() && ",-/".contains(source) ? source.charAt(0) : -1;
  }

  private static Regex of(String source, String flags) {
    if (COMPILED.size() > MOST_KEPT) {
      COMPILED.clear();
    }
    return COMPILED.computeIfAbsent(List.of(source, flags), unused -> new Regex(source, flags));
  }

  /** The pattern and the flags of a call. They are looked up again only when they change. */
  static final class Argument {
    private record Compiled(String source, String flags, Regex regex) {}

    private final Expr source;
    private final @Nullable Expr flags;

    /** Threads may race for this, since it is immutable. */
    private @Nullable Compiled last;

    Argument(List<Expr> arguments, int placeOfFlags) {
      this.source = arguments.get(1);
      this.flags = placeOfFlags < arguments.size() ? arguments.get(placeOfFlags) : null;
    }

    Regex get(Frame frame, Object focus) {
      String text = TextFunctions.required(source, frame, focus);
      String letters = flags == null ? "" : TextFunctions.required(flags, frame, focus);
      Compiled known = last;
      if (known == null || !known.source.equals(text) || !known.flags.equals(letters)) {
        known = new Compiled(text, letters, of(text, letters));
        last = known;
      }
      return known.regex;
    }
  }

  private Matcher matcher(String text, Frame frame) {
    return pattern.matcher(
        text.length() <= HARMLESS_LENGTH ? text : new Counted(text, frame.evaluator));
  }

  boolean isFoundIn(String text, Frame frame) {
    Object known = answers.get(text, IS_FOUND);
    return (Boolean)
        (known != null ? known : answers.keep(text, IS_FOUND, matcher(text, frame).find()));
  }

  Object tokens(String text, Frame frame) {
    Object known = answers.get(text, TOKENS);
    return known != null ? known : answers.keep(text, TOKENS, split(text, frame));
  }

  private Object split(String text, Frame frame) {
    if (matchesNothing) {
      throw new LeftToSaxon();
    }
    if (text.isEmpty()) {
      return Items.NONE;
    }
    Items tokens = new Items();
    int start = 0;
    if (character >= 0) {
      for (int at = text.indexOf(character); at >= 0; at = text.indexOf(character, start)) {
        tokens.add(text.substring(start, at));
        start = at + 1;
      }
    } else {
      for (Matcher match = matcher(text, frame); match.find(); start = match.end()) {
        tokens.add(text.substring(start, match.start()));
      }
    }
    tokens.add(text.substring(start));
    return tokens.value();
  }

  String replace(String text, String replacement, Frame frame) {
    if (matchesNothing || !isPlain(replacement, groups)) {
      throw new LeftToSaxon();
    }
    Object known = answers.get(text, replacement);
    return (String)
        (known != null
            ? known
            : answers.keep(text, replacement, matcher(text, frame).replaceAll(replacement)));
  }

  /** Whether a replacement has no escapes, and names only groups that there are, by one figure. */
  private static boolean isPlain(String replacement, int groups) {
    String padded = replacement.contains("$") ? replacement + "  " : "";
    for (int at = padded.indexOf('$'); at >= 0; at = padded.indexOf('$', at + 1)) {
      char figure = padded.charAt(at + 1);
      if (!Scanner.isDigit(figure)
          || figure - '0' > groups
          || Scanner.isDigit(padded.charAt(at + 2))) {
        return false;
      }
    }
    return replacement.indexOf('\\') < 0;
  }

  /** A text that counts each look at it as a step, so that no match runs away. */
  private record Counted(String text, Evaluator evaluator) implements CharSequence {
    @Override
    public char charAt(int index) {
      evaluator.count(1);
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
