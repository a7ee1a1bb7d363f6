package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.xml.Spaces;

/**
 * Removes the white space on both sides of a break inside a word, however many inline elements
 * begin or end between, and turns a soft break into a space or into nothing.
 */
final class WordBreaks {
  private static final Pattern LINE_END = Pattern.compile("[ \\t]*\\n\\s*");
  private static final String HYPHENS = "-‐¬⸗=";

  /** The texts and breaks of one run of words, in order. */
  private final List<Node> run = new ArrayList<>();

  private final IdentityHashMap<Node, String> changes;

  /** For each lone hyphen, the element that it was made from. */
  private final IdentityHashMap<Node, Position> makers = new IdentityHashMap<>(2);

  private WordBreaks(IdentityHashMap<Node, String> changes) {
    this.changes = changes;
  }

  static List<Node> close(List<Node> nodes) {
    IdentityHashMap<Node, String> changes = new IdentityHashMap<>();
    new WordBreaks(changes).separately(nodes);
    return changes.isEmpty()
        ? nodes
        : Nodes.rewrite(
            nodes,
            node -> {
              String text = changes.get(node);
              if (text == null) {
                return List.of(node);
              }
              List<Node> replacement = text.isEmpty() ? List.of() : List.of(new Text(text));
              return node instanceof Break && !node.traits().id().isEmpty()
                  ? Stream.concat(Stream.of(new Anchor(node.traits())), replacement.stream())
                      .toList()
                  : replacement;
            });
  }

  private void separately(List<Node> nodes) {
    collect(nodes, Position.NOWHERE);
    finishRun();
  }

  private void collect(List<Node> nodes, Position maker) {
    for (Node node : nodes) {
      if (node instanceof Text text) {
        run.add(node);
        if (text.text().length() == 1 && HYPHENS.contains(text.text())) {
          makers.put(node, maker);
        }
      } else if (node instanceof Break || node instanceof Graphic) {
        run.add(node);
      } else if (node instanceof Note || Nodes.isBlock(node)) {
        if (Nodes.isBlock(node) && !standsInWord()) {
          finishRun();
        }
        node.branches().forEach(branch -> new WordBreaks(changes).separately(branch));
      } else {
        collect(node.content(), node.traits().source());
        if (node instanceof Alternate alternate) {
          new WordBreaks(changes).separately(alternate.alternative());
        }
      }
    }
  }

  /** Whether a block, such as a running head, comes right after a break inside a word. */
  private boolean standsInWord() {
    for (int i = run.size() - 1; i >= 0; i--) {
      if (!(run.get(i) instanceof Text text && Spaces.isBlank(text.text()))) {
        return run.get(i) instanceof Break br && br.insideWord();
      }
    }
    return false;
  }

  private void finishRun() {
    for (int i = 0; i < run.size(); i++) {
      if (run.get(i) instanceof Break br && br.insideWord()) {
        strip(i, -1, br);
        strip(i, 1, br);
      }
    }
    for (int i = 0; i < run.size(); i++) {
      if (run.get(i) instanceof Break br && br.type() == Break.Type.SOFT) {
        boolean unspaced = isUnspaced(neighbour(i, -1)) && isUnspaced(neighbour(i, 1));
        unspaced |= followsHyphen(i);
        if (unspaced) {
          strip(i, -1, br);
          strip(i, 1, br);
        }
        changes.putIfAbsent(br, unspaced || br.insideWord() ? "" : " ");
      }
    }
    for (int i = 0; i < run.size(); i++) {
      // In these scripts, a line end in the XML file is no space between words.
      if (run.get(i) instanceof Text text && text.text().indexOf('\n') >= 0) {
        dropLineEnds(i, text);
      }
    }
    run.clear();
  }

  private void dropLineEnds(int index, Text text) {
    String before = changes.getOrDefault(text, text.text());
    if (Spaces.isBlank(before)
        ? !isUnspaced(neighbour(index, -1))
        : before.chars().noneMatch(WordBreaks::isUnspaced)) {
      return;
    }
    String after =
        LINE_END
            .matcher(before)
            .replaceAll(
                space ->
                    isUnspaced(
                                space.start() == 0
                                    ? neighbour(index, -1)
                                    : before.codePointBefore(space.start()))
                            && isUnspaced(
                                space.end() == before.length()
                                    ? neighbour(index, 1)
                                    : before.codePointAt(space.end()))
                        ? ""
                        : " ");
    changes.put(text, after);
  }

  /** Strips white space from the break outwards, up to the first letter. */
  private void strip(int from, int step, Break br) {
    for (int i = from + step;
        i >= 0 && i < run.size() && !(run.get(i) instanceof Graphic);
        i += step) {
      Node node = run.get(i);
      if (node instanceof Break other && other.type() == Break.Type.SOFT) {
        changes.put(other, "");
      } else if (node instanceof Text text) {
        String before = changes.getOrDefault(text, text.text());
        String stripped = step < 0 ? Spaces.stripEnd(before) : Spaces.stripStart(before);
        if (!stripped.equals(before)) {
          changes.put(text, stripped);
        }
        // A hyphen that another model made from the same element is part of the break.
        if (!stripped.isEmpty() && (step > 0 || !br.traits().source().equals(makers.get(text)))) {
          return;
        }
      }
    }
  }

  /** Whether a word has been divided with a hyphen just before a break. */
  private boolean followsHyphen(int index) {
    for (int i = index - 1; i >= 0; i--) {
      String words = run.get(i) instanceof Text text ? Spaces.stripEnd(text.text()) : "";
      if (!words.isEmpty()) {
        char last = words.charAt(words.length() - 1);
        return (last == '\u00AD' || (last != '=' && HYPHENS.indexOf(last) >= 0))
            && Character.isLetter(
                words.length() > 1 ? words.charAt(words.length() - 2) : neighbour(i, -1));
      }
    }
    return false;
  }

  private int neighbour(int from, int step) {
    for (int i = from + step; i >= 0 && i < run.size(); i += step) {
      if (run.get(i) instanceof Text text && !Spaces.isBlank(text.text())) {
        String letters = Spaces.stripEnd(Spaces.stripStart(text.text()));
        return step < 0 ? letters.codePointBefore(letters.length()) : letters.codePointAt(0);
      }
    }
    return ' ';
  }

  /** Whether the character is of a script that puts no spaces between words. */
  private static boolean isUnspaced(int c) {
    return c >= 0x3000
        && (c <= 0x30FF || Character.isIdeographic(c) || (c >= 0xFF00 && c <= 0xFFEF));
  }
}
