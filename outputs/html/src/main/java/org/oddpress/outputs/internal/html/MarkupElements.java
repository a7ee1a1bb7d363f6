package org.oddpress.outputs.internal.html;

import java.util.Map;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.outputs.internal.common.BlockContent;

/** Writes the elements of HTML, SVG and MathML that no other node stands for. */
final class MarkupElements {
  private MarkupElements() {}

  static void write(Markup markup, HtmlRenderer html) {
    Context context = html.tags().context();
    boolean isHtml = markup.vocabulary() == Markup.Vocabulary.HTML;
    if (isHtml && !context.inForeign()) {
      ofHtml(markup, html);
    } else if (!isHtml && ContentModel.mayStandIn(context.foreign(), markup)) {
      html.tags()
          .within(
              context.inside(markup),
              () ->
                  html.tags()
                      .element(
                          markup.name(),
                          markup.traits(),
                          "",
                          Map.of(),
                          () -> content(markup, html)));
    } else if (!markup.name().equals("style")) {
      html.write(markup.content());
    }
  }

  private static void content(Markup markup, HtmlRenderer html) {
    Context context = html.tags().context();
    boolean holdsHtml = markup.name().equals("foreignObject");
    html.tags()
        .within(
            holdsHtml ? context.inForeignObject() : context, () -> html.write(markup.content()));
  }

  private static void ofHtml(Markup markup, HtmlRenderer html) {
    Tags tags = html.tags();
    String name = markup.name();
    boolean isBlock = BlockContent.isBlock(markup);
    if (name.equals("style")) {
      tags.style(Nodes.text(markup.content()));
    } else if (ContentModel.isVoid(name) && !(tags.context().onlyPhrasing() && isBlock)) {
      tags.empty(name, markup.traits(), "", Map.of());
      html.write(markup.content());
    } else if (isBlock) {
      boolean stray =
          (name.equals("dt") || name.equals("dd")) && !tags.context().parentTag().equals("dl");
      tags.block(
          stray ? "div" : name, markup.traits(), "", Map.of(), () -> html.write(markup.content()));
    } else if (BlockContent.isTransparent(markup)) {
      tags.element(name, markup.traits(), "", Map.of(), () -> html.write(markup.content()));
    } else {
      tags.element(name, markup.traits(), "", Map.of(), () -> html.phrasing(markup.content()));
    }
  }
}
