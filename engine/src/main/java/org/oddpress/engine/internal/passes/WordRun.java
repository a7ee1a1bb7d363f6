package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.engine.internal.text.Spaces;

/**
 * The texts, breaks and images from one block to the next. It decides what becomes of the white
 * space and the hyphens at their line ends.
 */
final class WordRun {
  private static final Pattern LINE_END = Pattern.compile("[ \\t]*\\n\\s*");
  private static final String HYPHENS = "-‐¬⸗=";

  private final List<Leaf> run;

  /** The places in the run at which a note is called. */
  private final List<Integer> calls = new ArrayList<>(0);

  private boolean hasChanges;

  static final class Leaf {
    final Node node;

    /** The node's text as it was; empty if it is none. */
    final String text;

    /** Where its last word ends. */
    final int end;

    /** For a text, the traits of the node around it. */
    Traits maker = Traits.NONE;

    /** The text that takes the node's place. */
    @Nullable String change;

    Leaf(Node node, String text) {
      this.node = node;
      this.text = text;
      this.end = Spaces.end(text);
    }

    boolean isHyphenOf(Break br) {
      return isHyphen(text) && br.traits().sharesElementWith(maker);
    }

    String current() {
      return change == null ? text : change;
    }
  }

  WordRun(int room) {
    run = new ArrayList<>(room);
  }

  void add(Leaf leaf) {
    run.add(leaf);
  }

  /** Says that a note is called after the last leaf. */
  void addCall() {
    calls.add(run.size());
  }

  /** Whether it has changed a leaf of any run so far. */
  boolean hasChanges() {
    return hasChanges;
  }

  /** Whether a block, such as a running head, comes right after a break inside a word. */
  boolean standsInWord() {
    for (int i = run.size() - 1; i >= 0; i--) {
      Leaf leaf = run.get(i);
      if (!(leaf.node instanceof Text && leaf.end == 0)) {
        return leaf.node instanceof Break br && br.insideWord();
      }
    }
    return false;
  }

  /** Settles its white space, and begins the next run. */
  void finish() {
    calls.forEach(this::closeUpCall);
    calls.clear();
    for (int i = 0; i < run.size(); i++) {
      if (run.get(i).node instanceof Break br && br.insideWord()) {
        strip(i, -1, br);
        strip(i, 1, br);
      }
    }
    for (int i = 0; i < run.size(); i++) {
      Leaf leaf = run.get(i);
      if (leaf.node instanceof Break br && br.type() == Break.Type.SOFT) {
        boolean unspaced =
            (Scripts.isEastAsian(neighbour(i, -1)) && Scripts.isEastAsian(neighbour(i, 1)))
                || followsHyphen(i);
        if (unspaced) {
          strip(i, -1, br);
          strip(i, 1, br);
        }
        if (unspaced || br.insideWord()) {
          dropDivisionSign(i, br);
        }
        if (leaf.change == null) {
          change(leaf, unspaced || br.insideWord() ? "" : " ");
        }
      } else if (leaf.node instanceof Break br && br.type() == Break.Type.LINE) {
        showSoftHyphen(i);
      }
    }
    for (int i = 0; i < run.size(); i++) {
      // In these scripts, a line end in the XML file is no space between words.
      if (run.get(i).text.indexOf('\n') >= 0) {
        dropLineEnds(i);
        dropIndentBeforeStop(i);
      }
    }
    run.clear();
  }

  /** A call belongs to the word before it, unless it touches the word after it. */
  private void closeUpCall(int place) {
    String after = place < run.size() ? run.get(place).text : "";
    if (!after.isEmpty() && !Spaces.is(after.charAt(0)) && ".,;:!?)".indexOf(after.charAt(0)) < 0) {
      return;
    }
    boolean lacksSpace = after.isEmpty() && place < run.size();
    for (int i = place - 1; !lacksSpace && i >= 0 && run.get(i).node instanceof Text; i--) {
      String before = run.get(i).current();
      if (Spaces.end(before) < before.length()) {
        change(run.get(i), Spaces.stripEnd(before));
      }
      if (!Spaces.isBlank(before)) {
        return;
      }
    }
  }

  /**
   * Where an XML editor has broken a line between an element and a comma or a full stop, there is
   * no space.
   */
  private void dropIndentBeforeStop(int index) {
    Leaf leaf = run.get(index);
    String text = leaf.current();
    int start = Spaces.start(text);
    if (index > 0 && isStop(text, start) && text.lastIndexOf('\n', start) >= 0) {
      change(leaf, text.substring(start));
    } else if (text.indexOf('\n', Spaces.end(text)) >= 0 && index + 1 < run.size()) {
      String next = run.get(index + 1).text;
      int first = Spaces.start(next);
      if (isStop(next, first) && (first == 0 || next.lastIndexOf('\n', first) >= 0)) {
        change(leaf, Spaces.stripEnd(text));
      }
    }
  }

  private static boolean isStop(String text, int at) {
    if (at >= text.length() || (text.charAt(at) != ',' && text.charAt(at) != '.')) {
      return false;
    }
    return at + 1 == text.length()
        || (Spaces.is(text.charAt(at + 1)) && !text.startsWith(".", at + 2));
  }

  /** The last text before a place in the run that is more than white space. */
  private @Nullable Leaf wordsBefore(int index) {
    for (int i = index - 1; i >= 0; i--) {
      if (!Spaces.isBlank(run.get(i).current())) {
        return run.get(i);
      }
    }
    return null;
  }

  /** Where lines run on, a sign that only marks the division of a word goes with the line end. */
  private void dropDivisionSign(int index, Break br) {
    Leaf leaf = wordsBefore(index);
    String words = leaf == null ? "" : leaf.current();
    int end = words.length() - 1;
    if (leaf == null || HYPHENS.indexOf(words.charAt(end)) < 0) {
      return;
    }
    // A hyphen that is an element of its own, or stands before a capital, belongs to the word.
    boolean divides =
        br.traits().has(Role.REJOINING)
            && end > 0
            && Character.isLetter(words.charAt(end - 1))
            && (Character.isLowerCase(neighbour(index, 1)) || dropRepeatedSign(index));
    if (divides || words.charAt(end) == '¬') {
      change(leaf, words.substring(0, end));
    }
  }

  /** Some hands repeat the sign at the start of the next line. Says whether this one has. */
  private boolean dropRepeatedSign(int index) {
    Leaf next = index + 1 < run.size() ? run.get(index + 1) : null;
    String words = next == null ? "" : next.current();
    if (next == null
        || words.length() < 2
        || HYPHENS.indexOf(words.charAt(0)) < 0
        || !Character.isLowerCase(words.charAt(1))) {
      return false;
    }
    change(next, words.substring(1));
    return true;
  }

  /** A soft hyphen shows where a line is ended at it. */
  private void showSoftHyphen(int index) {
    Leaf leaf = wordsBefore(index);
    String words = leaf == null ? "" : Spaces.stripEnd(leaf.current());
    if (leaf != null && words.endsWith("\u00AD")) {
      change(leaf, words.substring(0, words.length() - 1) + "-");
    }
  }

  private void dropLineEnds(int index) {
    String before = run.get(index).current();
    if (!endsLineInEastAsian(index, before)) {
      return;
    }
    String after =
        LINE_END
            .matcher(before)
            .replaceAll(space -> joinsEastAsian(index, before, space) ? "" : " ");
    change(run.get(index), after);
  }

  /** Whether East Asian characters stand on both sides of a space in the text of a leaf. */
  private boolean joinsEastAsian(int leaf, String text, MatchResult space) {
    int left = space.start() == 0 ? neighbour(leaf, -1) : text.codePointBefore(space.start());
    if (!Scripts.isEastAsian(left)) {
      return false;
    }
    int right = space.end() == text.length() ? neighbour(leaf, 1) : text.codePointAt(space.end());
    return Scripts.isEastAsian(right);
  }

  /** Strips white space from the break outwards, up to the first letter. */
  private void strip(int from, int step, Break br) {
    for (int i = from + step;
        i >= 0 && i < run.size() && !(run.get(i).node instanceof Graphic);
        i += step) {
      Leaf leaf = run.get(i);
      if (leaf.node instanceof Break other && other.type() == Break.Type.SOFT) {
        change(leaf, "");
      } else if (leaf.node instanceof Text) {
        String before = leaf.current();
        String stripped = step < 0 ? Spaces.stripEnd(before) : Spaces.stripStart(before);
        if (stripped.length() != before.length()) {
          change(leaf, stripped);
        }
        // A hyphen that another model made from the same element is part of the break.
        if (!stripped.isEmpty() && (step > 0 || !leaf.isHyphenOf(br))) {
          return;
        }
      }
    }
  }

  /** Whether a hyphen, or a dash that touches its word, stands just before a break. */
  private boolean followsHyphen(int index) {
    for (int i = index - 1; i >= 0; i--) {
      String words = run.get(i).text;
      int end = run.get(i).end;
      if (end > 0) {
        char last = words.charAt(end - 1);
        return (last == '\u00AD' || last == '—' || (last != '=' && HYPHENS.indexOf(last) >= 0))
            && Character.isLetter(end > 1 ? words.charAt(end - 2) : neighbour(i, -1));
      }
    }
    return false;
  }

  private int neighbour(int from, int step) {
    for (int i = from + step; i >= 0 && i < run.size(); i += step) {
      String text = run.get(i).text;
      int end = run.get(i).end;
      if (end > 0) {
        return step < 0 ? text.codePointBefore(end) : text.codePointAt(Spaces.start(text));
      }
    }
    return ' ';
  }

  /** Whether an East Asian character stands before any line end in the text of a leaf. */
  private boolean endsLineInEastAsian(int leaf, String text) {
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      int end = at;
      while (end > 0 && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
        end--;
      }
      if (Scripts.isEastAsian(end == 0 ? neighbour(leaf, -1) : text.codePointBefore(end))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHyphen(String text) {
    return text.length() == 1 && HYPHENS.contains(text);
  }

  private void change(Leaf leaf, String text) {
    leaf.change = text;
    hasChanges = true;
  }
}
