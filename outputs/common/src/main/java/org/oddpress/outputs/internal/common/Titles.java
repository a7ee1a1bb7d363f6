package org.oddpress.outputs.internal.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** A document's title, as the outputs need it. */
public final class Titles {
  /** How far into the text a title page can be. */
  private static final int OPENING = 1500;

  private Titles() {}

  /** What to call a document in a window or a catalogue: its title, first heading or file. */
  public static String name(Flow flow) {
    if (!flow.title().isEmpty()) {
      return flow.title();
    }
    List<String> names = new ArrayList<>();
    Nodes.forEach(
        flow.content(),
        node -> {
          if (names.isEmpty() && node instanceof Heading && !Nodes.text(node.content()).isEmpty()) {
            names.add(Nodes.text(node.content()));
          }
        });
    return names.isEmpty() ? String.valueOf(Path.of(flow.base()).getFileName()) : names.get(0);
  }

  /** Content of a flow, under its title as a heading unless it shows that itself. */
  public static List<Node> over(List<Node> content, Flow flow) {
    List<Node> all = new ArrayList<>(content);
    if (isUnshown(flow)) {
      all.add(0, new Heading(Traits.NONE, 1, false, List.of(new Text(flow.title()))));
    }
    return all;
  }

  /** Whether there is a title which the text does not itself open with. */
  public static boolean isUnshown(Flow flow) {
    if (flow.title().isEmpty()) {
      return false;
    }
    String title = letters(flow.title());
    int[] read = {0};
    boolean[] shown = {false};
    // What may be folded away does not count.
    List<Node> inSight =
        flow.content().stream()
            .filter(node -> !(node instanceof Markup markup && markup.name().equals("details")))
            .toList();
    Nodes.forEach(
        inSight,
        node -> {
          if (node instanceof Text text) {
            read[0] += text.text().strip().length();
          } else if (read[0] < OPENING && node.content().stream().noneMatch(Nodes::isBlock)) {
            String words = letters(Nodes.text(node.content()));
            shown[0] |=
                node instanceof Heading
                    ? words.startsWith(title)
                    : words.equals(title) && (Nodes.isBlock(node) || read[0] == 0);
          }
        });
    return !shown[0];
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }
}
