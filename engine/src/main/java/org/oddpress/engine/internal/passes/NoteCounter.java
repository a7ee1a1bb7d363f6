package org.oddpress.engine.internal.passes;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Labels the notes of one series that have no label. Figures go on from the editor's numbers, or
 * where that would repeat one, give way to Roman numerals.
 */
public final class NoteCounter {
  /** A label that counts. One such as 0748025 is a code. */
  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,3}");

  private final Set<String> given;
  private final String numbering;
  private int last;

  /** Takes the labels that the notes have, in order, and the first label of the numbering. */
  NoteCounter(Collection<String> labels, String numbering) {
    given = new HashSet<>(labels);
    this.numbering = numbering.equals("1") && !fitsBetween(labels) ? "i" : numbering;
  }

  /**
   * Whether each note with no label can go on from the one before, and take no number that is
   * given.
   */
  private boolean fitsBetween(Collection<String> labels) {
    Set<String> used = new HashSet<>(given);
    int count = 0;
    for (String label : labels) {
      if (label.isEmpty() && !used.add(String.valueOf(++count))) {
        return false;
      }
      if (NUMBER.matcher(label).matches()) {
        count = Integer.parseInt(label);
      }
    }
    return true;
  }

  /** The label of the next note, which is its own if it has one. */
  String label(String own) {
    if (!own.isEmpty()) {
      last = numbering.equals("1") && NUMBER.matcher(own).matches() ? Integer.parseInt(own) : last;
      return own;
    }
    String label = written(++last, numbering);
    while (given.contains(label)) {
      label = written(++last, numbering);
    }
    return label;
  }

  /** A number in the numbering that begins with a sign, such as {@code a} or {@code I}. */
  public static String written(int number, String numbering) {
    return switch (numbering) {
      case "a" -> letters(number, "abcdefghijklmnopqrstuvwxyz");
      case "A" -> letters(number, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
      case "α" -> letters(number, "αβγδεζηθικλμνξοπρστυφχψω");
      case "*" -> letters(number, "*†‡§¶");
      case "i" -> roman(number);
      case "I" -> roman(number).toUpperCase(Locale.ROOT);
      default -> String.valueOf(number);
    };
  }

  private static String letters(int number, String alphabet) {
    StringBuilder letters = new StringBuilder();
    for (int rest = number; rest > 0; rest = (rest - 1) / alphabet.length()) {
      letters.insert(0, alphabet.charAt((rest - 1) % alphabet.length()));
    }
    return letters.toString();
  }

  private static String roman(int number) {
    int[] values = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    String[] signs = {"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"};
    StringBuilder numeral = new StringBuilder();
    int rest = number;
    for (int i = 0; i < values.length; i++) {
      numeral.append(signs[i].repeat(rest / values[i]));
      rest %= values[i];
    }
    return numeral.toString();
  }
}
