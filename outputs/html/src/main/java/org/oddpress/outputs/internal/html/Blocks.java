package org.oddpress.outputs.internal.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.BlockContent;
import org.oddpress.outputs.internal.common.TagNames;

/** Writes blocks and headings. */
final class Blocks {
  private static final int LOWEST_HEADING = 6;

  private Blocks() {}

  static void block(Block block, HtmlRenderer html) {
    boolean isLeaf = !BlockContent.isIn(block.content());
    String ownClass =
        switch (block.kind()) {
          case PARAGRAPH -> isLeaf ? "" : "op-paragraph";
          case ATTRIBUTION -> "op-attribution";
          case CAPTION -> "op-caption";
          default -> "";
        };
    Tags tags = html.tags();
    tags.block(
        TagNames.of(block),
        block.traits(),
        ownClass,
        isLeaf ? tags.guessedDirection(block) : Map.of(),
        () -> content(block, html));
  }

  private static void content(Block block, HtmlRenderer html) {
    List<Node> content = block.content();
    int last = content.size() - 1;
    if (block.kind() == Block.Kind.CODE) {
      // The parser drops a line end that opens a pre.
      html.tags().element("code", Traits.NONE, "", Map.of(), () -> html.phrasing(content));
    } else if (block.kind() == Block.Kind.FIGURE
        && last >= 0
        && content.get(last) instanceof Block caption
        && caption.kind() == Block.Kind.CAPTION) {
      html.write(content.subList(0, last));
      html.tags()
          .block(
              "figcaption",
              caption.traits(),
              "op-caption",
              Map.of(),
              () -> html.write(caption.content()));
    } else {
      html.write(content);
    }
  }

  static void heading(Heading heading, HtmlRenderer html) {
    Map<String, String> attributes = new HashMap<>(html.tags().guessedDirection(heading));
    if (heading.level() > LOWEST_HEADING) {
      attributes.put("aria-level", String.valueOf(heading.level()));
    }
    html.tags()
        .block(
            TagNames.of(heading),
            heading.traits(),
            "",
            attributes,
            () -> html.phrasing(heading.content()));
  }
}
