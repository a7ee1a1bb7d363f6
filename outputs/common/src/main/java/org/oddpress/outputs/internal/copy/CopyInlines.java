package org.oddpress.outputs.internal.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.outputs.internal.common.LineNumbers;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.common.PageWords;

/** Puts the breaks, links, images, formulas and ruby of a flow into its copy. */
final class CopyInlines {
  private static final String GREY = "555555";
  private static final TextFormat LABEL = new TextFormat(Set.of(), 80, GREY);

  private final CopyMaker maker;
  private final Flow flow;
  private final Locations locations;
  private final Pictures pictures;

  /** That of the figure which is being made. */
  String caption = "";

  CopyInlines(CopyMaker maker, Flow flow, Target target) {
    this.maker = maker;
    this.flow = flow;
    this.locations = new Locations(flow, target);
    this.pictures = new Pictures(locations, target);
  }

  void lineOrPage(Break br, boolean isInNote) {
    SpanBuilder spans = maker.spans();
    String label = Nodes.text(br.label());
    if (br.type() == Break.Type.NUMBER) {
      spans.mark(new Span.LineNumber(label, LineNumbers.isShown(br), br.traits().has(Role.NUMBER)));
    } else if (br.type() != Break.Type.PAGE) {
      spans.lineEnd();
      if (!label.isEmpty()) {
        spans.label(() -> label("Line Label", label + "\u00A0"));
      }
    } else if (!label.isEmpty() && !isInNote) {
      boolean standsAlone = spans.isBetweenWords();
      spans.label(
          () -> label("Source Page", label.matches("(?s)[\\[({|].*") ? label : "[" + label + "]"));
      if (standsAlone) {
        spans.space();
      }
    }
  }

  private void label(String style, String words) {
    maker.spans().within(new Wrap.Style(style, LABEL), () -> maker.spans().text(words));
  }

  void link(Link link, Runnable content) {
    SpanBuilder spans = maker.spans();
    String address = link.uri().startsWith("#") ? link.uri() : locations.onPaper(link.uri());
    boolean isInLink = spans.wraps().stream().anyMatch(Wrap.Hyperlink.class::isInstance);
    if (address.length() < 2 || isInLink) {
      content.run();
    } else if (link.traits().has(Role.PAGE_REFERENCE) && address.startsWith("#")) {
      pageReference(link, content);
    } else {
      spans.within(new Wrap.Hyperlink(address), content);
    }
  }

  private void pageReference(Link link, Runnable content) {
    SpanBuilder spans = maker.spans();
    PageWords words = PageWords.of(link, flow);
    if (words.keepsContent()) {
      spans.within(new Wrap.Hyperlink(link.uri()), content);
    }
    spans.text(words.before());
    spans.content(new Span.PageNumber(link.uri().substring(1)));
    spans.text(words.after());
  }

  void graphic(Graphic graphic) {
    show(
        pictures.of(graphic, caption),
        graphic.title().isBlank() ? Pictures.fileOf(graphic) : graphic.title());
  }

  private void show(Optional<Span.Picture> picture, String name) {
    if (picture.isPresent()) {
      maker.spans().content(picture.get());
    } else {
      label("Missing Image", "[" + flow.word("image") + (name.isEmpty() ? "" : ": " + name) + "]");
    }
  }

  /** Returns whether the element is one that is not simply its content. */
  boolean special(Markup markup) {
    if (markup.vocabulary() == Markup.Vocabulary.MATHML) {
      boolean isDisplayed = "block".equals(markup.traits().attributes().get("display"));
      maker.spans().content(new Span.Formula(markup, isDisplayed));
    } else if (markup.vocabulary() == Markup.Vocabulary.SVG) {
      show(pictures.of(markup, caption), Nodes.text(markup.content()));
    } else if (markup.name().equals("ruby")) {
      ruby(markup);
    } else {
      return false;
    }
    return true;
  }

  private void ruby(Markup ruby) {
    Predicate<Node> isGloss = node -> node instanceof Markup part && part.name().equals("rt");
    List<Node> glosses = ruby.content().stream().filter(isGloss).toList();
    List<Node> base = ruby.content().stream().filter(isGloss.negate()).toList();
    SpanBuilder spans = maker.spans();
    List<Span> words = new ArrayList<>();
    for (Span span : maker.line(TextFormat.PLAIN, ruby, () -> maker.write(base)).spans()) {
      if (span instanceof Span.Bookmark
          || span instanceof Span.IndexEntry
          || span instanceof Span.LineNumber) {
        spans.mark(span);
      } else {
        words.add(span);
      }
    }
    List<Span> gloss = maker.line(TextFormat.PLAIN, ruby, () -> maker.write(glosses)).spans();
    if (areWords(words) && areWords(gloss)) {
      spans.content(new Span.Ruby(words, gloss, ruby.traits().has(Role.GLOSSED_BELOW)));
    } else {
      words.forEach(spans::content);
      spans.text("(");
      gloss.forEach(spans::content);
      spans.text(")");
    }
  }

  /** Ruby can hold neither notes nor links, images or further ruby. */
  private static boolean areWords(List<Span> spans) {
    return spans.stream()
        .allMatch(
            span ->
                span instanceof Span.Words
                    || (span instanceof Span.Group group
                        && !(group.wrap() instanceof Wrap.Hyperlink)
                        && areWords(group.content())));
  }
}
