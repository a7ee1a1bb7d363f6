package org.oddpress.outputs.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.passes.OwnIds;
import org.oddpress.outputs.internal.LineNumbers;

/** Writes flow nodes as HTML that a parser reads back as the same tree. */
public abstract class HtmlWriter extends ElementWriter {
  private final Set<Integer> called = new HashSet<>();
  private final EndNotes notes = new EndNotes();
  private final List<Runnable> afterLink = new ArrayList<>();
  private boolean inLink;
  private @Nullable Markup foreignParent;

  /** A note that has been called, with the language in force at its call. */
  public record Called(Note note, String language) {}

  protected HtmlWriter(Flow flow, Target target, Sink out) {
    super(flow, target, out);
  }

  protected abstract void alternate(Alternate alternate);

  protected abstract void graphic(Graphic graphic);

  @Override
  protected void write(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      write(nodes.get(i));
    }
  }

  protected void write(Node node) {
    if (node instanceof Text text) {
      text(text.text());
    } else if (node instanceof Inline inline && !inForeign) {
      inline(inline.traits(), "", inline.content());
    } else if (node instanceof Markup markup) {
      markup(markup);
    } else if (node instanceof Note note) {
      note(note);
    } else if (inForeign) {
      write(node.content());
    } else if (node instanceof Block block) {
      block(block);
    } else if (node instanceof Heading heading) {
      heading(heading);
    } else if (node instanceof Link link) {
      link(link);
    } else if (node instanceof Break br) {
      lineOrPageBreak(br);
    } else if (node instanceof Alternate alternate) {
      alternate(alternate);
    } else if (node instanceof Graphic graphic) {
      graphic(graphic);
    } else if (node instanceof ItemList list) {
      new Lists(this).list(list);
    } else if (node instanceof Table table) {
      table(table);
    } else if (node instanceof Contents contents) {
      new Lists(this).contents(contents);
    } else {
      inline(node.traits(), "", node.content());
    }
  }

  /**
   * An image that becomes a file of a book or a site. An SVG does not: it could be opened by
   * itself, and its scripts would run.
   *
   * @param store keeps it, and gives its address
   */
  protected final void storedImage(
      Graphic graphic, Image image, Function<Image, String> store, Map<String, String> more) {
    Map<String, String> attributes = new HashMap<>(more);
    attributes.put("src", image.type().equals(Image.SVG) ? image.dataUri() : store.apply(image));
    attributes.put("alt", graphic.title());
    attributes.put("style", Image.size(graphic, image));
    empty("img", graphic.traits(), "", attributes);
  }

  /** What stands for an image that cannot be shown. */
  protected final void placeholder(Graphic graphic) {
    element(
        "span",
        graphic.traits(),
        "op-missing-image",
        Map.of(),
        () -> text(graphic.title().isEmpty() ? flow.word("image") : graphic.title()));
  }

  protected final boolean isInLink() {
    return inLink;
  }

  private void block(Block block) {
    List<Node> content = block.content();
    boolean leaf = !ContentModel.hasBlock(content);
    String tag =
        switch (block.kind()) {
          case SECTION -> "section";
          case PARAGRAPH -> leaf ? "p" : "div";
          case QUOTATION -> "blockquote";
          case FIGURE -> "figure";
          case CODE -> "pre";
          default -> "div";
        };
    String role =
        switch (block.kind()) {
          case PARAGRAPH -> leaf ? "" : "op-paragraph";
          case ATTRIBUTION -> "op-attribution";
          case CAPTION -> "op-caption";
          default -> "";
        };
    blockElement(
        tag,
        block.traits(),
        role,
        leaf ? guessedDirection(block) : Map.of(),
        () -> {
          if (block.kind() == Block.Kind.CODE) {
            // The parser drops a line end that opens a pre.
            element("code", Traits.NONE, "", Map.of(), () -> phrasing(content));
          } else if (block.kind() == Block.Kind.FIGURE
              && !content.isEmpty()
              && content.get(content.size() - 1) instanceof Block caption
              && caption.kind() == Block.Kind.CAPTION) {
            write(content.subList(0, content.size() - 1));
            blockElement(
                "figcaption",
                caption.traits(),
                "op-caption",
                Map.of(),
                () -> write(caption.content()));
          } else {
            write(content);
          }
        });
  }

  private void heading(Heading heading) {
    Map<String, String> attributes = new HashMap<>(guessedDirection(heading));
    if (heading.level() > 6) {
      attributes.put("aria-level", String.valueOf(heading.level()));
    }
    blockElement(
        "h" + Math.max(1, Math.min(6, heading.level())),
        heading.traits(),
        "",
        attributes,
        () -> phrasing(heading.content()));
  }

  private void link(Link link) {
    String address = inLink ? "" : address(link.uri());
    if (address.isEmpty()) {
      inline(link.traits(), "", link.content());
      return;
    }
    element(
        "a",
        link.traits(),
        "",
        Map.of("href", address),
        () -> {
          inLink = true;
          write(link.content());
          inLink = false;
        });
    flushCalls();
  }

  /** Links cannot nest, so a note that is called inside one is called just after it. */
  private void flushCalls() {
    if (!inLink && !inForeign) {
      List<Runnable> calls = List.copyOf(afterLink);
      afterLink.clear();
      calls.forEach(Runnable::run);
    }
  }

  private void note(Note note) {
    if (inForeign || (inLink && note.place() != Note.Place.INLINE)) {
      afterLink.add(() -> note(note));
    } else if (note.place() == Note.Place.INLINE) {
      inline(note.traits(), "op-inline-note", labelled(note));
    } else if (note.place() == Note.Place.MARGIN) {
      marginNote(note);
    } else {
      boolean first = called.add(note.key());
      call(note, first);
      if (first) {
        keep(new Called(note, language()));
      }
    }
  }

  protected void marginNote(Note note) {
    element(
        "span",
        note.traits(),
        "op-margin-note",
        Map.of("role", "note"),
        () -> phrasing(labelled(note)));
  }

  protected static List<Node> labelled(Note note) {
    if (note.label().isEmpty()) {
      return note.content();
    }
    return Stream.concat(
            Stream.of(
                new Inline(Traits.NONE.withClass("op-label"), List.of(new Text(note.label()))),
                new Text(" ")),
            note.content().stream())
        .toList();
  }

  protected void call(Note note, boolean first) {
    element(
        "a",
        Traits.NONE.withId(first ? OwnIds.ofCall(note.key()) : ""),
        "op-call",
        Map.of("href", "#" + OwnIds.ofNote(note.key()), "role", "doc-noteref"),
        () -> text(EndNotes.sign(note)));
  }

  /** Keeps a note that has just been called, for {@link #endNotes}. */
  protected void keep(Called note) {
    notes.add(note);
  }

  /** Writes all called notes as a section of their own. */
  protected final void endNotes() {
    notes.section(this);
  }

  protected final void noteBody(Called called) {
    EndNotes.noteBody(this, called);
  }

  protected void lineOrPageBreak(Break br) {
    if (br.type() == Break.Type.PAGE) {
      element("span", br.traits(), "op-page-break", Map.of(), () -> phrasing(br.label()));
      return;
    }
    if (br.type() == Break.Type.NUMBER) {
      String number = Nodes.text(br.label());
      element(
          "span",
          br.traits(),
          LineNumbers.isShown(number) ? "op-line-number" : "op-line-number op-between",
          Map.of("data-label", number),
          () -> {});
      return;
    }
    empty("br", br.traits(), "", Map.of());
    String label = Nodes.text(br.label());
    if (!label.isEmpty()) {
      // As an attribute, it stays out of searched and copied text, and out of a divided word.
      element(
          "span",
          Traits.NONE,
          br.type() == Break.Type.LINE ? "op-line-label" : "op-column-label",
          Map.of("data-label", label),
          () -> {});
    }
  }

  protected void table(Table table) {
    new Tables(this).table(table);
  }

  protected void entry(Contents.Entry entry) {
    link(new Link(Traits.NONE, "#" + entry.id(), entry.title()));
  }

  protected void markup(Markup markup) {
    String name = markup.name();
    if (markup.vocabulary() != Markup.Vocabulary.HTML) {
      foreign(markup);
    } else if (inForeign) {
      write(name.equals("style") ? List.of() : markup.content());
    } else if (name.equals("style")) {
      out.style(Nodes.text(markup.content()));
    } else if (ContentModel.isVoid(name) && !(onlyPhrasing && ContentModel.isBlock(markup))) {
      empty(name, markup.traits(), "", Map.of());
      write(markup.content());
    } else if (ContentModel.isBlock(markup)) {
      boolean stray = (name.equals("dt") || name.equals("dd")) && !parent.equals("dl");
      blockElement(
          stray ? "div" : name, markup.traits(), "", Map.of(), () -> write(markup.content()));
    } else {
      element(
          name,
          markup.traits(),
          "",
          Map.of(),
          ContentModel.isTransparent(markup)
              ? () -> write(markup.content())
              : () -> phrasing(markup.content()));
    }
  }

  private void foreign(Markup markup) {
    Markup outer = foreignParent;
    if (!ContentModel.mayStandIn(outer, markup)) {
      write(markup.name().equals("style") ? List.of() : markup.content());
      return;
    }
    foreignParent = markup;
    inForeign = true;
    element(markup.name(), markup.traits(), "", Map.of(), () -> write(markup.content()));
    foreignParent = outer;
    inForeign = outer != null;
    flushCalls();
  }
}
