package org.oddpress.engine.internal.direct;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import net.sf.saxon.serialize.charcode.XMLCharacterData;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.TreeNode;

/** The standard functions for strings. */
final class TextFunctions {
  private TextFunctions() {}

  /** Null if it is not one of these. */
  static @Nullable Expr call(String name, List<Expr> arguments) {
    Expr first = arguments.get(0);
    Expr second = arguments.get(Math.min(1, arguments.size() - 1));
    Expr last = arguments.get(arguments.size() - 1);
    if (name.equals("concat") && arguments.size() > 1) {
      return Operators.concatenation(arguments);
    }
    return switch (name + "#" + arguments.size()) {
      case "string#1" -> text((frame, focus) -> Values.string(first.value(frame, focus)));
      case "normalize-space#1" -> normalized(first);
      case "lower-case#1" ->
          text((frame, focus) -> text(first, frame, focus).toLowerCase(Locale.ROOT));
      case "upper-case#1" ->
          text((frame, focus) -> text(first, frame, focus).toUpperCase(Locale.ROOT));
      case "string-length#1" ->
          Calls.of(Expr.Kind.UNKNOWN, (frame, focus) -> lengthOf(first.value(frame, focus), frame));
      case "codepoints-to-string#1" -> text((frame, focus) -> character(first.value(frame, focus)));
      case "contains#2" -> test(first, second, String::contains);
      case "starts-with#2" -> test(first, second, String::startsWith);
      case "ends-with#2" -> test(first, second, String::endsWith);
      case "substring-before#2" ->
          text((frame, focus) -> before(text(first, frame, focus), text(second, frame, focus)));
      case "substring-after#2" ->
          text((frame, focus) -> after(text(first, frame, focus), text(second, frame, focus)));
      case "substring#2" ->
          text(
              (frame, focus) ->
                  part(
                      text(first, frame, focus),
                      Values.whole(second.value(frame, focus)),
                      Integer.MAX_VALUE));
      case "substring#3" ->
          text(
              (frame, focus) ->
                  part(
                      text(first, frame, focus),
                      Values.whole(second.value(frame, focus)),
                      Values.whole(last.value(frame, focus))));
      case "translate#3" ->
          text(
              (frame, focus) ->
                  translated(
                      text(first, frame, focus),
                      required(second, frame, focus),
                      required(last, frame, focus)));
      case "string-join#1" ->
          text((frame, focus) -> counted(joined(first.value(frame, focus), ""), frame));
      case "string-join#2" ->
          text(
              (frame, focus) ->
                  counted(
                      joined(first.value(frame, focus), required(second, frame, focus)), frame));
      case "tokenize#1" ->
          text((frame, focus) -> Items.of(Spaces.tokens(text(first, frame, focus))));
      case "tokenize#2", "tokenize#3" -> tokenized(first, new Regex.Argument(arguments, 2));
      case "matches#2", "matches#3" -> matches(first, new Regex.Argument(arguments, 2));
      case "replace#3", "replace#4" ->
          replaced(first, new Regex.Argument(arguments, 3), arguments.get(2));
      default -> null;
    };
  }

  private static Expr text(Calls.Body body) {
    return Calls.of(Expr.Kind.TEXT, body);
  }

  private static String text(Expr argument, Frame frame, Object focus) {
    return counted(Values.text(argument.value(frame, focus)), frame);
  }

  private static String counted(String text, Frame frame) {
    frame.evaluator.count(text.length());
    return text;
  }

  static String required(Expr argument, Frame frame, Object focus) {
    return Values.requiredText(argument.value(frame, focus));
  }

  private static Expr test(Expr one, Expr other, BiPredicate<String, String> test) {
    return Calls.test(
        (frame, focus) -> test.test(text(one, frame, focus), text(other, frame, focus)));
  }

  /** As a test, it needs no string to be made. */
  private static Expr normalized(Expr argument) {
    return new Expr(Expr.Kind.TEXT) {
      @Override
      Object value(Frame frame, Object focus) {
        return Spaces.normalize(text(argument, frame, focus));
      }

      @Override
      boolean test(Frame frame, Object focus) {
        Object value = argument.value(frame, focus);
        return value instanceof TreeNode node
            ? node.hasWords()
            : !Spaces.isBlank(Values.text(value));
      }
    };
  }

  private static Expr matches(Expr input, Regex.Argument regex) {
    return Calls.test(
        (frame, focus) -> regex.get(frame, focus).isFoundIn(text(input, frame, focus), frame));
  }

  private static Expr tokenized(Expr input, Regex.Argument regex) {
    return text((frame, focus) -> regex.get(frame, focus).tokens(text(input, frame, focus), frame));
  }

  private static Expr replaced(Expr input, Regex.Argument regex, Expr replacement) {
    return text(
        (frame, focus) ->
            regex
                .get(frame, focus)
                .replace(text(input, frame, focus), required(replacement, frame, focus), frame));
  }

  static String joined(Object value, String separator) {
    if (Items.size(value) < 2) {
      return Values.string(value);
    }
    StringJoiner text = new StringJoiner(separator);
    for (int i = 0; i < Items.size(value); i++) {
      text.add(Values.string(Items.get(value, i)));
    }
    return text.toString();
  }

  private static String character(Object value) {
    int code = Values.whole(value);
    if (!(value instanceof Long) || !XMLCharacterData.isValid10(code)) {
      throw new LeftToSaxon();
    }
    return Character.toString(code);
  }

  private static long lengthOf(Object value, Frame frame) {
    if (value instanceof TreeNode node) {
      frame.evaluator.count(node.lastIndex() - node.index);
      return node.textLength();
    }
    return length(counted(Values.text(value), frame));
  }

  private static long length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static String before(String text, String part) {
    return text.substring(0, Math.max(0, text.indexOf(part)));
  }

  private static String after(String text, String part) {
    int at = text.indexOf(part);
    return at < 0 ? "" : text.substring(at + part.length());
  }

  /** The first character has the position 1. */
  private static String part(String text, long position, long length) {
    long start = Math.max(0, position - 1);
    long end = Math.min(length(text), position - 1 + length);
    if (start >= end) {
      return "";
    }
    return text.substring(
        text.offsetByCodePoints(0, (int) start), text.offsetByCodePoints(0, (int) end));
  }

  private static String translated(String text, String from, String to) {
    if (length(from) != from.length() || length(to) != to.length()) {
      throw new LeftToSaxon();
    }
    if (from.length() == 1) {
      return text.replace(from, to.substring(0, Math.min(1, to.length())));
    }
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      int at = from.indexOf(text.charAt(i));
      if (at < to.length()) {
        result.append(at < 0 ? text.charAt(i) : to.charAt(at));
      }
    }
    return result.toString();
  }
}
