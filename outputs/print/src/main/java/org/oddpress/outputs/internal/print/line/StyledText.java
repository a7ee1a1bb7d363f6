package org.oddpress.outputs.internal.print.line;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.print.tag.Tag;

/** The content of a paragraph, being collected: text with its looks, insets and marks. */
public final class StyledText {
  /** An ordinary space at which no line ends. */
  public static final String TIE = " \uFEFF";

  static final char INSET = '\uFFFC';

  /** Stands for the margin or padding of an inline element. */
  static final char SPACING = '\u2060';

  final StringBuilder text = new StringBuilder();
  final List<Run> runs = new ArrayList<>();
  final NavigableMap<Integer, List<Mark>> marks = new TreeMap<>();
  private @Nullable Tag holder;
  private boolean afterSpace = true;
  private boolean visible;

  /** A stretch of the text, from the end of the run before it up to {@code end}. */
  record Run(int end, Look look, @Nullable Inset inset, float spacing, @Nullable Tag tag) {}

  /** Says to which part of the book the text from here on belongs; null for none. */
  public StyledText within(@Nullable Tag part) {
    holder = part;
    return this;
  }

  /** Adds text, with its white space collapsed. */
  public StyledText words(String words, Look look) {
    for (int i = 0; i < words.length(); i++) {
      boolean space = Spaces.is(words.charAt(i));
      if (!space || !afterSpace) {
        text.append(space ? ' ' : words.charAt(i));
      }
      afterSpace = space;
      visible |= !space;
    }
    return endRun(look, null, 0);
  }

  /** Adds text whose spaces and line ends are kept. */
  public StyledText verbatim(String words, Look look) {
    for (String line : words.replace("\t", "    ").split("(?<=\n)")) {
      // A line drops the spaces at its start, but not spaces that do not break.
      int indent = line.length() - line.replaceFirst("^ +", "").length();
      text.append("\u00A0".repeat(indent)).append(line, indent, line.length());
      afterSpace = line.isEmpty() ? afterSpace : line.endsWith("\n");
    }
    visible |= !words.isEmpty();
    return endRun(look, null, 0);
  }

  public void inset(Inset inset, Look look) {
    text.append(INSET);
    afterSpace = false;
    visible = true;
    endRun(look, inset, 0);
  }

  public void spacing(float width, Look look) {
    if (width > 0) {
      text.append(SPACING);
      endRun(look, null, width);
    }
  }

  /** Adds a character that steers the direction of the text. */
  public void control(char c, Look look) {
    text.append(c);
    endRun(look, null, 0);
  }

  public void mark(Mark mark) {
    marks.computeIfAbsent(text.length(), unused -> new ArrayList<>()).add(mark);
  }

  public void append(StyledText other) {
    int offset = text.length();
    text.append(other.text);
    other.runs.forEach(
        run ->
            runs.add(
                new Run(run.end() + offset, run.look(), run.inset(), run.spacing(), run.tag())));
    other.marks.forEach(
        (at, list) -> marks.computeIfAbsent(at + offset, unused -> new ArrayList<>()).addAll(list));
    afterSpace = other.afterSpace;
    visible |= other.visible;
  }

  /** Whether there is anything to see. */
  public boolean isVisible() {
    return visible;
  }

  public List<Mark> marks() {
    return marks.values().stream().flatMap(List::stream).toList();
  }

  private StyledText endRun(Look look, @Nullable Inset inset, float spacing) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (text.length() > (last == null ? 0 : last.end())) {
      Tag tag = holder == null ? null : holder.words(look.link(), look.language());
      if (last != null
          && last.tag() == tag
          && last.inset() == null
          && last.spacing() == 0
          && inset == null
          && spacing == 0
          && last.look().equals(look)) {
        runs.remove(runs.size() - 1);
      }
      runs.add(new Run(text.length(), look, inset, spacing, tag));
    }
    return this;
  }
}
