package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.ClassNames;

/** Gives every heading an id, and lists the headings in the first {@link Contents} node. */
public final class TableOfContents {
  private final Set<String> ids = new HashSet<>();
  private final List<Heading> headings = new ArrayList<>();
  private int next;
  private boolean filled;

  private TableOfContents() {}

  static List<Node> fill(List<Node> nodes) {
    TableOfContents toc = new TableOfContents();
    Branch.forEach(nodes, Branch.Kind.ID, node -> toc.ids.add(node.traits().id()));
    return Branch.rewrite(
        toc.collect(nodes),
        Branch.Kind.CONTENTS,
        node -> node instanceof Contents contents ? toc.filled(contents) : List.of(node));
  }

  /** All the entries that a finished flow has headings for. */
  public static List<Contents.Entry> of(List<Node> finished) {
    return of(finished, Integer.MAX_VALUE);
  }

  /** The same, down to a depth. */
  public static List<Contents.Entry> of(List<Node> finished, int depth) {
    TableOfContents toc = new TableOfContents();
    toc.collect(finished);
    return toc.entries(Integer.MIN_VALUE, depth);
  }

  private List<Node> collect(List<Node> nodes) {
    return Branch.replace(
        nodes,
        Branch.Kind.HEADING,
        node -> {
          if (node instanceof Heading heading) {
            return List.of(listed(heading));
          }
          if (node instanceof Note) {
            return List.of(node.map(TableOfContents::unlisted));
          }
          return List.of(
              node.map(
                  branch ->
                      node instanceof Alternate alternate && branch == alternate.alternative()
                          ? unlisted(branch)
                          : collect(branch)));
        });
  }

  private Heading listed(Heading heading) {
    if (!heading.listed()) {
      return heading;
    }
    boolean listed = !Nodes.text(heading.content()).isEmpty();
    String id = heading.traits().id();
    for (int n = headings.size() + 1; listed && id.isEmpty(); n++) {
      id = ids.add("heading-" + n) ? "heading-" + n : "";
    }
    Heading result =
        new Heading(heading.traits().withId(id), heading.level(), listed, heading.content());
    if (listed) {
      headings.add(result);
    }
    return result;
  }

  /**
   * A heading in a note, a pop-up or a translation beside the text is no heading of the document.
   */
  public static List<Node> unlisted(List<Node> nodes) {
    return Branch.rewrite(
        nodes,
        Branch.Kind.HEADING,
        node ->
            List.of(
                node instanceof Heading heading
                    ? new Heading(heading.traits(), heading.level(), false, heading.content())
                    : node));
  }

  /** Each text of a group or corpus may ask for contents; one table of them all serves better. */
  private List<Node> filled(Contents contents) {
    if (filled || headings.isEmpty()) {
      return List.of();
    }
    filled = true;
    return List.of(
        new Contents(
            contents.traits(), contents.depth(), entries(Integer.MIN_VALUE, contents.depth())));
  }

  /** The entries for the next headings that are below a level. */
  private List<Contents.Entry> entries(int above, int depth) {
    List<Contents.Entry> entries = new ArrayList<>();
    while (next < headings.size() && headings.get(next).level() > above) {
      Heading heading = headings.get(next++);
      entries.add(
          new Contents.Entry(
              heading.traits().id(),
              title(heading.content()),
              entries(heading.level(), depth - 1)));
    }
    return depth > 0 ? entries : List.of();
  }

  /** How a heading was laid out in the source does not belong in a list of headings. */
  private static Traits withoutLayout(Traits traits) {
    List<String> classes =
        traits.classes().stream().filter(name -> !ClassNames.isOfSource(name)).toList();
    return traits.withClasses(classes).withId("").withStyle("");
  }

  /** A heading's words on one line, with their emphasis but with nothing that can be followed. */
  private static List<Node> title(List<Node> nodes) {
    return Nodes.replace(
        nodes,
        node -> {
          if (node instanceof Text) {
            return List.of(node);
          }
          if (node instanceof Note
              || node instanceof Anchor
              || node instanceof Graphic
              || (node instanceof Inline && node.content().isEmpty())) {
            return List.of();
          }
          if (node instanceof Break br) {
            return br.partsWords() ? List.of(new Text(" ")) : List.of();
          }
          if (node instanceof Inline || node instanceof Markup) {
            Node words = node.rebuild(withoutLayout(node.traits()), TableOfContents::title);
            // What only stood around a note goes with it.
            return words.content().isEmpty() && !node.content().isEmpty()
                ? List.of()
                : List.of(words);
          }
          List<Node> words = new ArrayList<>(title(node.content()));
          if (Nodes.isBlock(node)) {
            words.add(0, new Text(" "));
            words.add(new Text(" "));
          }
          return words;
        });
  }
}
