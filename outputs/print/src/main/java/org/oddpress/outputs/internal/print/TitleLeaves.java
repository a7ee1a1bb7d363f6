package org.oddpress.outputs.internal.print;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.print.galley.GalleyLine;
import org.oddpress.outputs.internal.print.galley.PrintHtml;
import org.oddpress.outputs.internal.print.page.PageDesign;

/**
 * The leaves before the contents of a book: the half-title, the title page and the imprint on its
 * back.
 */
record TitleLeaves(Flow flow, BookStructure book, PageDesign design) {
  /** How far down its page the imprint begins. */
  private static final float IMPRINT_AT = 0.55f;

  /** A longer statement of rights is left to the colophon. */
  private static final int LONGEST_LICENCE = 700;

  /** Takes the block with the title and the credits. */
  List<Node> around(Node title) {
    List<Node> leaves = new ArrayList<>();
    if (book.hasHalfTitle() && !flow.title().isEmpty()) {
      leaves.add(leaf("op-recto op-half-title", "", List.of(new Text(flow.title()))));
    }
    List<Node> page = new ArrayList<>(List.of(title));
    lines("op-publisher", List.of(fact("publisher"))).forEach(page::add);
    leaves.add(leaf("op-recto op-title-leaf", "", page));
    String published =
        Stream.of(fact("publisher"), fact("place"), fact("issued"))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    List<Node> imprint =
        lines(
            "op-imprint-line",
            List.of(
                published,
                Spaces.shortened(fact("rights"), LONGEST_LICENCE),
                fact("rights").contains(fact("licence")) ? "" : fact("licence")));
    if (!imprint.isEmpty()) {
      leaves.add(
          leaf("op-imprint", "padding-top: " + design.textHeight() * IMPRINT_AT + "pt", imprint));
    }
    return leaves;
  }

  private String fact(String key) {
    return flow.metadata().getOrDefault(key, List.of()).stream().findFirst().orElse("");
  }

  private static List<Node> lines(String className, List<String> texts) {
    return texts.stream()
        .filter(text -> !text.isEmpty())
        .<Node>map(
            text ->
                new Block(
                    Traits.NONE.withClass(className), Block.Kind.DIVISION, List.of(new Text(text))))
        .toList();
  }

  private static Node leaf(String classes, String style, List<Node> content) {
    Traits traits =
        Traits.NONE.withClass("op-own-page " + classes).withStyle(style).withRole(Role.UNCOUNTED);
    return new Block(
        traits.withAttribute(PrintHtml.MATTER, GalleyLine.Matter.TITLE.name()),
        Block.Kind.DIVISION,
        content);
  }
}
