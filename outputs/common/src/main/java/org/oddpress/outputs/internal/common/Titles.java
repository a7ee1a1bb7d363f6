package org.oddpress.outputs.internal.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** A document's title, as the outputs need it. */
public final class Titles {
  /** How far into the text a title page can be. */
  private static final int OPENING = 1500;

  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");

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

  /** The title with its authors and editors, for a book that does not show them itself. */
  public static Node block(Flow flow) {
    List<Node> content =
        new ArrayList<>(
            List.of(
                new Heading(
                    Traits.NONE.withClass("op-title"), 1, false, List.of(new Text(flow.title())))));
    List<String> editors = flow.metadata().getOrDefault("editor", List.of());
    content.add(credit("op-authors", names(flow.authors())));
    if (!editors.isEmpty()) {
      content.add(credit("op-editors", flow.word("site-edited").replace("{1}", names(editors))));
    }
    return new Block(
        Traits.NONE.withClass("op-masthead").withRole(Role.TITLE_BLOCK),
        Block.Kind.DIVISION,
        content);
  }

  private static String names(List<String> names) {
    return String.join(names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ", names);
  }

  private static Node credit(String className, String words) {
    return new Block(
        Traits.NONE.withClass(className), Block.Kind.DIVISION, List.of(new Text(words)));
  }

  /** Whether there is a title which the text does not itself open with. */
  public static boolean isUnshown(Flow flow) {
    if (flow.title().isEmpty()) {
      return false;
    }
    Opening opening = new Opening(letters(flow.title()));
    for (Node node : flow.content()) {
      // What may be folded away does not count.
      boolean isFolded = node instanceof Markup markup && markup.name().equals("details");
      if (!isFolded && opening.shows(node)) {
        return false;
      }
    }
    return true;
  }

  /** Looks for a title among the first words of a text. */
  private static final class Opening {
    private final String title;
    private int read;

    Opening(String title) {
      this.title = title;
    }

    boolean shows(Node node) {
      if (node instanceof Text text) {
        read += text.text().strip().length();
        return false;
      }
      if (read >= OPENING) {
        return false;
      }
      return isTitle(node) || node.branches().stream().flatMap(List::stream).anyMatch(this::shows);
    }

    private boolean isTitle(Node node) {
      if (!(Nodes.isBlock(node) || read == 0) || node.content().stream().anyMatch(Nodes::isBlock)) {
        return false;
      }
      String words = letters(Nodes.text(node.content()));
      return node instanceof Heading ? words.startsWith(title) : words.equals(title);
    }
  }

  private static String letters(String text) {
    return NO_LETTERS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The words of a figure's heading and caption. */
  public static String captionOf(Block figure) {
    return Nodes.text(figure.content().stream().filter(Titles::isCaption).toList());
  }

  private static boolean isCaption(Node node) {
    return node instanceof Heading
        || (node instanceof Block block && block.kind() == Block.Kind.CAPTION);
  }

  /** An edition of a work that has no author is known by its editors. */
  public static List<String> creators(Flow flow) {
    return flow.authors().isEmpty()
        ? flow.metadata().getOrDefault("editor", List.of())
        : flow.authors();
  }
}
