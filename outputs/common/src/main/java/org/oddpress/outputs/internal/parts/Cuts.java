package org.oddpress.outputs.internal.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.passes.Slices;
import org.oddpress.engine.internal.text.Spaces;

/** Chooses the nodes before which a long document is cut into pages or files. */
public final class Cuts {
  /**
   * In characters: a shorter document stays whole, and a division that is twice as long is divided
   * further.
   */
  private static final int LONG = 30_000;

  private static final int SHORT = 8000;

  private final Set<Node> cuts = Slices.noCuts();

  /** Whether there has been more than headings since the last cut. */
  private boolean hasText;

  private int sinceCut;

  private final Predicate<Node> isKnownDivision;

  private Cuts(Predicate<Node> isKnownDivision) {
    this.isKnownDivision = isKnownDivision;
  }

  /**
   * At the divisions down to a depth, or with a negative one, at as many as make pages of a good
   * length.
   *
   * @param isKnownDivision holds for divisions that the flow may not show to be such
   */
  public static Set<Node> atDivisions(
      List<Node> content, int depth, Predicate<Node> isKnownDivision) {
    Cuts cuts = new Cuts(isKnownDivision);
    // Counting the white space too is far quicker, and shows most documents to be short.
    int length = depth < 0 && rawLength(content) > LONG ? length(content) : 0;
    if (depth > 0 || length > LONG) {
      cuts.divisions(content, depth, false);
    }
    boolean partsOnlyTheTitle =
        depth < 0 && cuts.cuts.size() == 1 && length - cuts.sinceCut < SHORT;
    return partsOnlyTheTitle ? Set.of() : cuts.cuts;
  }

  private void divisions(List<Node> nodes, int depth, boolean inDocument) {
    // A page of the source that begins just before a division goes with that.
    Node pageBreak = null;
    for (Node node : nodes) {
      boolean division = isDivision(node, inDocument);
      // Left to itself, it gives a page to each chapter, and to lesser divisions only as the pages
      // fill.
      boolean deservesPage =
          division && (depth > 0 || (depth == -1 && isHeaded((Block) node)) || sinceCut > SHORT);
      if (deservesPage || (depth < 0 && isLastResort(node))) {
        cutBefore(pageBreak == null ? node : pageBreak);
      }
      if (node instanceof Break br && br.type() == Break.Type.PAGE) {
        pageBreak = node;
      } else if (pageBreak != null && (division || isRunningText(node))) {
        pageBreak = null;
      }
      boolean deeper = !division || depth > 1 || (depth < 0 && length(node.content()) > 2 * LONG);
      if (deeper && Slices.canBeCut(node)) {
        divisions(
            node.content(),
            division ? depth - 1 : depth,
            inDocument || (node instanceof Block block && block.kind() == Block.Kind.DOCUMENT));
      } else {
        sinceCut += length(List.of(node));
        // A title page may fill a page by itself, but a part's heading stays with the text after
        // it.
        hasText |=
            node instanceof Heading heading
                ? !heading.listed()
                : !(node instanceof Break) && !Nodes.isBlank(List.of(node));
      }
    }
  }

  /**
   * Where there are no divisions, a page that has grown long ends at a large block, and a very long
   * one at any block.
   */
  private boolean isLastResort(Node node) {
    return node instanceof Block
        && (sinceCut > 5 * LONG || (sinceCut > 2 * LONG && length(node.content()) > SHORT / 2));
  }

  /** An ornament or a running head is none. */
  private static boolean isRunningText(Node node) {
    return !node.traits().has(Role.UNCOUNTED) && !Nodes.isBlank(List.of(node));
  }

  private boolean isDivision(Node node, boolean inDocument) {
    if (node.traits().has(Role.PARALLEL)) {
      return opensDivision(node);
    }
    return node instanceof Block block
        && !Nodes.isBlank(block.content())
        && switch (block.kind()) {
          case SECTION -> true;
          case DOCUMENT -> inDocument;
          case DIVISION -> isHeaded(block) || isKnownDivision.test(block);
          default -> false;
        };
  }

  /** Whether a row of parallel texts begins with a division of the first. */
  private boolean opensDivision(Node row) {
    List<Node> nodes = row.content();
    while (!nodes.isEmpty() && nodes.get(0) instanceof Block block) {
      if (isKnownDivision.test(block) && !Slices.isContinued(block)) {
        return true;
      }
      nodes = block.content().stream().dropWhile(node -> Nodes.isBlank(List.of(node))).toList();
    }
    return false;
  }

  private static boolean isHeaded(Block block) {
    return block.kind() == Block.Kind.DOCUMENT
        || block.content().stream()
            .filter(child -> !Nodes.isBlank(List.of(child)))
            .findFirst()
            .filter(first -> first instanceof Heading heading && heading.listed())
            .isPresent();
  }

  /** At the page breaks of the source. What is no text makes no page by itself. */
  public static Set<Node> atPages(
      List<Node> content, Predicate<Node> beginsPage, Predicate<Node> isNoText) {
    Cuts cuts = new Cuts(unused -> false);
    cuts.pages(content.stream().filter(isNoText.negate()).toList(), beginsPage);
    return cuts.cuts;
  }

  private void pages(List<Node> nodes, Predicate<Node> beginsPage) {
    for (Node node : nodes) {
      if (beginsPage.test(node) || (node.traits().has(Role.PARALLEL) && holds(node, beginsPage))) {
        cutBefore(node);
        hasText = node.traits().has(Role.PARALLEL);
      } else if (Slices.canBeCut(node)) {
        pages(node.content(), beginsPage);
      } else {
        hasText |= !Nodes.isBlank(List.of(node));
      }
    }
  }

  private static boolean holds(Node node, Predicate<Node> test) {
    return test.test(node) || node.content().stream().anyMatch(child -> holds(child, test));
  }

  /** Where another version of the document has been cut: before the same elements. */
  public static Set<Node> like(List<Node> content, Set<Node> others) {
    Set<Long> elements =
        others.stream().map(Cuts::firstElement).collect(Collectors.toCollection(HashSet::new));
    Set<Node> cuts = Slices.noCuts();
    atElements(content, elements, cuts);
    return cuts;
  }

  private static void atElements(List<Node> nodes, Set<Long> elements, Set<Node> cuts) {
    for (Node node : nodes) {
      if (!(node instanceof Text)
          && !Slices.isContinued(node)
          && elements.remove(firstElement(node))) {
        cuts.add(node);
      }
      if (Slices.canBeCut(node)) {
        atElements(node.content(), elements, cuts);
      }
    }
  }

  /** The id of a node's element; for a row of parallel texts, of the first that begins in it. */
  private static long firstElement(Node node) {
    if (!node.traits().has(Role.PARALLEL)) {
      return node.traits().element().id();
    }
    List<Long> begun = new ArrayList<>();
    Nodes.forEach(
        node.content(),
        inner -> {
          if (inner.traits().element().id() != 0 && !Slices.isContinued(inner)) {
            begun.add(inner.traits().element().id());
          }
        });
    return begun.isEmpty() ? -1 : begun.get(0);
  }

  private void cutBefore(Node node) {
    if (hasText) {
      cuts.add(node);
      sinceCut = 0;
    }
    hasText = false;
  }

  private static int length(List<Node> nodes) {
    int[] length = {0};
    Nodes.forEach(
        nodes,
        node ->
            length[0] += node instanceof Text text ? Spaces.normalize(text.text()).length() : 0);
    return length[0];
  }

  private static int rawLength(List<Node> nodes) {
    int[] length = {0};
    Nodes.forEach(nodes, node -> length[0] += node instanceof Text text ? text.text().length() : 0);
    return length[0];
  }
}
