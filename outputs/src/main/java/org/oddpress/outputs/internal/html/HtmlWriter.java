package org.oddpress.outputs.internal.html;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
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
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.Grid;
import org.oddpress.outputs.internal.LineNumbers;

/**
 * Writes flow nodes as HTML that a parser reads back as the same tree.
 *
 * <p>TEI nests more freely than HTML. In the running text, a paragraph or span that holds a block
 * becomes a {@code div}. Where the outer element has to stay, as a heading or a pop-up does, the
 * blocks inside become spans that are styled as blocks.
 */
public abstract class HtmlWriter {
  private static final Set<String> ADDRESSES =
      Set.of("href", "xlink:href", "src", "action", "data", "poster");

  protected final Flow flow;
  protected final Target target;
  protected final Locations locations;
  protected final Sink out;

  private final Set<Integer> called = new HashSet<>();
  private final Deque<Called> notes = new ArrayDeque<>();
  private final List<Runnable> afterLink = new ArrayList<>();
  private String language;
  private boolean onlyPhrasing;
  private boolean inLink;
  private boolean inForeign;
  private String parent = "";

  /** A note that has been called, with the language in force at its call. */
  public record Called(Note note, String language) {}

  protected HtmlWriter(Flow flow, Target target, Sink out) {
    this.out = out;
    this.flow = flow;
    this.target = target;
    this.locations = new Locations(flow, target);
    this.language = flow.language();
  }

  protected abstract void alternate(Alternate alternate);

  protected abstract void graphic(Graphic graphic);

  protected final void text(String text) {
    out.text(text);
  }

  protected void write(List<Node> nodes) {
    for (Node node : nodes) {
      write(node);
    }
  }

  protected void write(Node node) {
    if (node instanceof Text text) {
      text(text.text());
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
      list(list);
    } else if (node instanceof Table table) {
      table(table);
    } else if (node instanceof Contents contents) {
      contents(contents);
    } else {
      inline(node.traits(), "", node.content());
    }
  }

  protected final void inline(Traits traits, String role, List<Node> content) {
    inline(traits, role, content, Map.of(), () -> write(content));
  }

  /** A span, or an inline {@code div} if what it shows has blocks. */
  protected final void inline(
      Traits traits,
      String role,
      List<Node> shown,
      Map<String, String> attributes,
      Runnable content) {
    boolean promoted = !onlyPhrasing && ContentModel.hasBlock(shown);
    element(
        promoted ? "div" : "span",
        traits,
        promoted ? role + " op-inline" : role,
        attributes,
        content);
  }

  protected final void blockElement(
      String tag, Traits traits, String role, Map<String, String> attributes, Runnable content) {
    if (onlyPhrasing) {
      element("span", traits, role + " op-as-block op-as-" + tag, Map.of(), content);
    } else {
      element(tag, traits, role, attributes, content);
    }
  }

  protected final void element(
      String tag, Traits traits, String role, Map<String, String> attributes, Runnable content) {
    String outerLanguage = language;
    String outerTag = parent;
    start(tag, traits, role, attributes);
    parent = tag;
    content.run();
    out.end(tag);
    language = outerLanguage;
    parent = outerTag;
  }

  /** An element that has no end tag. */
  protected final void empty(
      String tag, Traits traits, String role, Map<String, String> attributes) {
    start(tag, traits.withLanguage(""), role, attributes);
    out.endEmpty();
  }

  private void start(String tag, Traits traits, String role, Map<String, String> own) {
    String classes = (String.join(" ", traits.classes()) + " " + role).strip();
    Map<String, String> all = new LinkedHashMap<>();
    if (!traits.id().isEmpty()) {
      all.put("id", traits.id());
    }
    if (!classes.isEmpty()) {
      all.put("class", classes);
    }
    if (!own.isEmpty()) {
      all.putAll(new TreeMap<>(own));
    }
    if (!traits.language().isEmpty() && !inForeign) {
      language = traits.language();
      all.put("lang", language);
      all.putIfAbsent(
          "dir",
          language.equals("und") ? "auto" : Directions.isRightToLeft(language) ? "rtl" : "ltr");
    }
    traits
        .attributes()
        .forEach(
            (name, value) ->
                all.put(
                    name,
                    ADDRESSES.contains(name.toLowerCase(Locale.ROOT))
                            && !value.startsWith("data:image/")
                        ? locations.link(value)
                        : value));
    all.compute(
        "style",
        (unused, size) -> {
          String style = (requireNonNullElse(size, "") + " " + traits.style()).strip();
          return style.isEmpty() ? null : style;
        });
    out.start(tag, all);
  }

  /** Writes where only phrasing content may stand. */
  protected final void phrasing(List<Node> nodes) {
    boolean outer = onlyPhrasing;
    onlyPhrasing = true;
    write(nodes);
    onlyPhrasing = outer;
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

  private Map<String, String> guessedDirection(Node node) {
    boolean unstated = language.isEmpty() && node.traits().language().isEmpty();
    return unstated && Directions.startsRightToLeft(node.content()).orElse(false)
        ? Map.of("dir", "rtl")
        : Map.of();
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
    String address = inLink ? "" : locations.link(link.uri());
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
        keep(new Called(note, language));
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
        Traits.NONE.withId(first ? "op-call-" + note.key() : ""),
        "op-call",
        Map.of("href", "#op-note-" + note.key(), "role", "doc-noteref"),
        () -> text(sign(note)));
  }

  /** An entry of the apparatus has no number. */
  private static String sign(Note note) {
    return note.label().isEmpty() ? "°" : note.label();
  }

  /** Keeps a note that has just been called, for {@link #endNotes}. */
  protected void keep(Called note) {
    notes.add(note);
  }

  protected final String language() {
    return language;
  }

  /** Writes all called notes as a section of their own. */
  protected final void endNotes() {
    if (notes.isEmpty()) {
      return;
    }
    element(
        "section",
        Traits.NONE,
        "op-notes",
        Map.of("role", "doc-endnotes"),
        () -> {
          word("h2", "notes", "op-notes-title");
          bodies();
        });
  }

  /** Writes the notes kept so far, each followed by those that it calls. */
  private void bodies() {
    List<Called> kept = List.copyOf(notes);
    notes.clear();
    for (Called note : kept) {
      noteBody(note);
      bodies();
    }
  }

  protected final void noteBody(Called called) {
    Note note = called.note();
    element(
        "div",
        Traits.NONE
            .withId("op-note-" + note.key())
            .withLanguage(called.language().equals(language) ? "" : called.language()),
        "op-note",
        Map.of(),
        () -> {
          element(
              "a",
              Traits.NONE,
              "op-note-label",
              Map.of(
                  "href",
                  "#op-call-" + note.key(),
                  "role",
                  "doc-backlink",
                  "title",
                  flow.word("back")),
              () -> text(sign(note)));
          out.text(" ");
          element(
              "div",
              note.traits(),
              "op-note-text",
              guessedDirection(note),
              () -> write(note.content()));
        });
  }

  /** A generated word, which is in English if the document's language has none. */
  protected final void word(String tag, String key, String role) {
    String own = flow.word("language");
    blockElement(
        tag,
        Traits.NONE.withLanguage(
            language.isEmpty() || language.split("-")[0].equals(own) ? "" : own),
        role,
        Map.of(),
        () -> text(flow.word(key)));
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

  private void list(ItemList list) {
    boolean labelled =
        list.content().stream()
            .allMatch(item -> item instanceof ListItem own && !own.label().isEmpty());
    String role = list.style() == ItemList.Style.UNMARKED ? "op-unmarked" : "";
    blockElement(
        list.style() == ItemList.Style.NUMBERED ? "ol" : "ul",
        list.traits(),
        labelled ? (role + " op-labelled-list").strip() : role,
        Map.of(),
        () -> {
          for (Node node : list.content()) {
            List<Node> label = node instanceof ListItem item ? item.label() : List.of();
            blockElement(
                "li",
                node.traits(),
                label.isEmpty() ? "" : "op-labelled",
                guessedDirection(node),
                () -> {
                  if (label.isEmpty()) {
                    write(node.content());
                  } else {
                    element("span", Traits.NONE, "op-item-label", Map.of(), () -> phrasing(label));
                    out.text(" ");
                    blockElement(
                        "div", Traits.NONE, "op-item-text", Map.of(), () -> write(node.content()));
                  }
                });
          }
        });
  }

  protected void table(Table table) {
    blockElement(
        "table",
        table.traits(),
        "",
        Map.of(),
        () -> {
          if (!table.caption().isEmpty()) {
            blockElement("caption", Traits.NONE, "", Map.of(), () -> phrasing(table.caption()));
          }
          List<Grid.Line> lines = Grid.of(table).lines();
          int head = Grid.headLength(lines);
          if (head > 0) {
            blockElement(
                "thead",
                Traits.NONE,
                "",
                Map.of(),
                () -> lines.subList(0, head).forEach(this::row));
          }
          blockElement(
              "tbody",
              Traits.NONE,
              "",
              Map.of(),
              () -> lines.subList(head, lines.size()).forEach(this::row));
        });
  }

  private void row(Grid.Line line) {
    blockElement(
        "tr",
        line.row().traits(),
        "",
        Map.of(),
        () -> {
          for (Grid.Slot slot : line.slots()) {
            Map<String, String> spans = new HashMap<>();
            if (slot.columns() > 1) {
              spans.put("colspan", String.valueOf(slot.columns()));
            }
            if (slot.rows() > 1) {
              spans.put("rowspan", String.valueOf(slot.rows()));
            }
            blockElement(
                slot.cell().heading() ? "th" : "td",
                slot.cell().traits(),
                "",
                spans,
                () -> write(slot.cell().content()));
          }
        });
  }

  protected void contents(Contents contents) {
    blockElement(
        "nav",
        contents.traits(),
        "op-contents",
        Map.of("role", "doc-toc", "aria-label", flow.word("contents")),
        () -> {
          word("h2", "contents", "op-contents-title");
          entries(contents.entries());
        });
  }

  private void entries(List<Contents.Entry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    blockElement(
        "ol",
        Traits.NONE,
        "",
        Map.of(),
        () ->
            entries.forEach(
                entry ->
                    blockElement(
                        "li",
                        Traits.NONE,
                        "",
                        Map.of(),
                        () -> {
                          entry(entry);
                          entries(entry.entries());
                        })));
  }

  protected void entry(Contents.Entry entry) {
    link(new Link(Traits.NONE, "#" + entry.id(), entry.title()));
  }

  protected void markup(Markup markup) {
    String name = markup.name();
    if (markup.vocabulary() != Markup.Vocabulary.HTML) {
      foreign(markup);
    } else if (inForeign) {
      write(markup.content());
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
    boolean root = markup.name().equals("svg") || markup.name().equals("math");
    if ((!root && !inForeign) || ContentModel.endsForeignContent(markup.name())) {
      write(markup.content());
      return;
    }
    boolean outer = inForeign;
    inForeign = true;
    element(markup.name(), markup.traits(), "", Map.of(), () -> write(markup.content()));
    inForeign = outer;
    flushCalls();
  }
}
