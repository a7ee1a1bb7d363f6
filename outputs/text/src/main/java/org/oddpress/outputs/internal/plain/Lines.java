package org.oddpress.outputs.internal.plain;

import java.util.ArrayList;
import java.util.List;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.engine.internal.text.Spaces;

/** Text being set in lines: collapses white space, and keeps blank lines single. */
final class Lines {
  private final List<String> done = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private final List<Runnable> atWordEnd = new ArrayList<>();
  private String tail = "";
  private boolean spaceDue;
  private boolean blankLineDue;

  void text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Spaces.is(c)) {
        endWord();
        spaceDue = true;
      } else if (c != '\u00AD') {
        line.append(spaceDue && !line.isEmpty() ? " " : "").append(c);
        spaceDue = false;
      }
    }
  }

  /** Does something now, or if a word is being written, when that is complete. */
  void betweenWords(Runnable action) {
    if (line.isEmpty() || spaceDue) {
      action.run();
    } else {
      atWordEnd.add(action);
    }
  }

  private void endWord() {
    if (!atWordEnd.isEmpty()) {
      List<Runnable> due = List.copyOf(atWordEnd);
      atWordEnd.clear();
      due.forEach(Runnable::run);
    }
  }

  /** Sets something after the last word of the line being written. */
  void atLineEnd(String text) {
    tail = text;
  }

  boolean endsInHyphen() {
    return !line.isEmpty() && "-‐¬⸗=".indexOf(line.charAt(line.length() - 1)) >= 0;
  }

  void endLine() {
    endWord();
    if (!line.isEmpty()) {
      add(line + tail);
      tail = "";
    }
    line.setLength(0);
  }

  void blankLine() {
    endLine();
    blankLineDue = true;
  }

  /** Adds finished lines, the first behind one prefix and the rest behind another. */
  void block(List<String> lines, String first, String rest) {
    endLine();
    for (int i = 0; i < lines.size(); i++) {
      add(((i == 0 ? first : rest) + lines.get(i)).stripTrailing());
    }
  }

  private void add(String finished) {
    if (blankLineDue && !done.isEmpty()) {
      done.add("");
    }
    blankLineDue = false;
    done.add(finished);
  }

  List<String> finish() {
    endLine();
    return done;
  }

  /** How many columns a text takes in a fixed-width font. */
  static int width(String text) {
    return text.codePoints().map(Lines::width).sum();
  }

  static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    return Scripts.isWide(c) ? 2 : 1;
  }
}
