package org.oddpress.outputs.internal.markdown;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.ItemList;
import org.oddpress.engine.flow.Link;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.common.BlockContent;
import org.oddpress.outputs.internal.common.Formulas;
import org.oddpress.outputs.internal.common.Grid;
import org.oddpress.outputs.internal.common.LineNumbers;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.common.Titles;

/** Writes a flow as Markdown. */
public final class MarkdownWriter {
  private static final Map<String, String> STARS =
      Map.of(
          "em", "*", "i", "*", "strong", "**", "b", "**", "sup", "", "sub", "", "del", "", "code",
          "", "u", "");

  /** Readers stop at some depth, and each level makes every line longer. */
  private static final int DEEPEST = 16;

  private final Flow flow;
  private final Locations locations;
  private final Set<String> linked = new HashSet<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Deque<Note> notes = new ArrayDeque<>();
  private Paragraphs out = new Paragraphs();
  private int depth;

  /** In a heading or a cell, where there can be no blocks. */
  private boolean oneLine;

  /** Set inside a link, which can hold neither another link nor the call of a note. */
  private @Nullable List<String> callsAfterLink;

  public MarkdownWriter(Flow flow, Target target) {
    this.flow = flow;
    this.locations = new Locations(flow, target);
    Nodes.forEach(
        flow.content(),
        node -> {
          if (node instanceof Link link && link.uri().startsWith("#")) {
            linked.add(link.uri().substring(1));
          }
        });
  }

  public String document() {
    write(Titles.over(flow.content(), flow));
    while (!notes.isEmpty()) {
      Note note = notes.remove();
      out.block(
          hanging(
              "[^" + labels.get(note.key()) + "]: ",
              4,
              apart(
                  () -> {
                    anchor(note);
                    write(note.content());
                  })));
    }
    return String.join("\n\n", out.finish());
  }

  private List<String> apart(Runnable content) {
    Paragraphs outer = out;
    out = outer.inner();
    depth++;
    content.run();
    depth--;
    List<String> blocks = out.finish();
    out = outer;
    return blocks;
  }

  private String line(List<Node> nodes, String between) {
    boolean outer = oneLine;
    oneLine = true;
    String line = String.join(between, apart(() -> write(nodes))).replace("\\\n", between);
    oneLine = outer;
    return line;
  }

  private static String hanging(String first, int indent, List<String> blocks) {
    return first + String.join("\n\n", blocks).replaceAll("\n(?!\n)", "\n" + " ".repeat(indent));
  }

  private void write(List<Node> nodes) {
    nodes.forEach(this::write);
  }

  private void write(Node node) {
    if (node instanceof Text text) {
      out.text(text.text());
    } else if (node instanceof Note note) {
      note(note);
    } else if (Nodes.isBlock(node)) {
      block(node);
    } else {
      anchor(node);
      inline(node);
    }
  }

  /** Another document may link to any block; words are given anchors only for this one's links. */
  private void anchor(Node node) {
    String id = node.traits().id();
    if (!id.isEmpty() && (Nodes.isBlock(node) || node instanceof Anchor || linked.contains(id))) {
      out.anchor(id);
    }
  }

  private void inline(Node node) {
    if (node instanceof Link link) {
      String address = locations.link(link.uri());
      if (address.isEmpty() || callsAfterLink != null) {
        write(link.content());
      } else {
        List<String> calls = new ArrayList<>();
        callsAfterLink = calls;
        out.within("[", "](" + destination(address) + ")", "", () -> write(link.content()));
        callsAfterLink = null;
        calls.forEach(out::raw);
      }
    } else if (node instanceof Graphic graphic) {
      String title = line(List.of(new Text(graphic.title())), " ");
      if (graphic.uri().startsWith("data:image/") || !locations.link(graphic.uri()).isEmpty()) {
        out.raw("![" + title + "](" + destination(locations.file(graphic.uri())) + ")");
      } else {
        out.text("[" + (graphic.title().isEmpty() ? flow.word("image") : graphic.title()) + "]");
      }
    } else if (node instanceof Break br) {
      String label = Nodes.text(br.label());
      if (br.type() == Break.Type.LINE || br.type() == Break.Type.COLUMN) {
        out.lineBreak();
      } else if (!label.isEmpty()
          && !br.insideWord()
          && (br.type() == Break.Type.PAGE || LineNumbers.isShown(br))) {
        out.text((label.matches("(?s)[\\[({|].*") ? label : "{" + label + "}") + " ");
      }
    } else if (node instanceof Markup markup) {
      markup(markup);
    } else {
      write(node.content());
    }
  }

  private static String destination(String address) {
    return address.replace("(", "%28").replace(")", "%29").replace("&", "&amp;");
  }

  private void markup(Markup markup) {
    String name = markup.name();
    if (markup.vocabulary() == Markup.Vocabulary.MATHML) {
      out.text(Formulas.linear(markup));
    } else if (STARS.containsKey(name) && markup.vocabulary() == Markup.Vocabulary.HTML) {
      String stars = requireNonNull(STARS.get(name));
      String tag =
          switch (stars) {
            case "" -> name;
            case "*" -> "em";
            default -> "strong";
          };
      out.within("<" + tag + ">", "</" + tag + ">", stars, () -> write(markup.content()));
    } else if (name.equals("rt")) {
      out.text("(" + Nodes.text(markup.content()) + ")");
    } else if (BlockContent.isBlock(markup)) {
      block(new Block(Traits.NONE, Block.Kind.PARAGRAPH, markup.content()));
    } else if (!name.equals("style") && !name.equals("rp")) {
      write(markup.content());
    }
  }

  private void note(Note note) {
    if (!note.isCalled()) {
      anchor(note);
      String text =
          line(
              note.label().isEmpty()
                  ? note.content()
                  : Stream.concat(Stream.of(new Text(note.label() + " ")), note.content().stream())
                      .toList(),
              " ");
      out.text(" ");
      out.raw("\\[" + text + "\\]");
      return;
    }
    if (!labels.containsKey(note.key())) {
      String label =
          note.label().matches("[A-Za-z0-9]{1,12}")
                  && taken.add(note.label().toLowerCase(Locale.ROOT))
              ? note.label()
              : "note-" + (labels.size() + 1);
      labels.put(note.key(), label);
      notes.add(note);
    }
    String call = "[^" + labels.get(note.key()) + "]";
    if (callsAfterLink == null) {
      out.raw(call);
    } else {
      callsAfterLink.add(call);
    }
  }

  private void block(Node node) {
    // A division that holds only words is a line, of verse for one.
    boolean isLine =
        node instanceof Block block
            && block.kind() == Block.Kind.DIVISION
            && !BlockContent.isIn(block.content());
    Runnable edge = isLine ? out::lineBreak : out::endParagraph;
    edge.run();
    anchor(node);
    if (oneLine || depth > DEEPEST) {
      node.branches()
          .forEach(
              branch -> {
                write(branch);
                out.text(" ");
              });
    } else if (node instanceof Heading heading) {
      String text = line(heading.content(), " ");
      if (!text.isEmpty()) {
        out.block("#".repeat(Math.max(1, Math.min(6, heading.level()))) + " " + text);
      }
    } else if (node instanceof ItemList list) {
      list(list);
    } else if (node instanceof Table table) {
      table(table);
    } else if (node instanceof Contents contents) {
      out.block("**" + flow.word("contents") + "**");
      list(entries(contents.entries()));
    } else if (node instanceof Block block && block.kind() == Block.Kind.QUOTATION) {
      out.block(
          "> " + String.join("\n\n", apart(() -> write(block.content()))).replace("\n", "\n> "));
    } else if (node instanceof Block block
        && block.kind() == Block.Kind.CODE
        && block.content().stream().allMatch(Text.class::isInstance)) {
      String code =
          block.content().stream()
              .map(text -> ((Text) text).text())
              .collect(joining())
              .replace('\r', '\n');
      String fence = "```";
      while (code.contains(fence)) {
        fence += "`";
      }
      out.block(fence + "\n" + code.stripTrailing() + "\n" + fence);
    } else if (node.traits().has(Role.VERBATIM)) {
      write(withFixedSpaces(node.content()));
    } else {
      write(node.content());
    }
    edge.run();
  }

  private static List<Node> withFixedSpaces(List<Node> nodes) {
    return Nodes.rewrite(
        nodes,
        node -> {
          if (!(node instanceof Text text)) {
            return List.of(node);
          }
          List<Node> lines = new ArrayList<>();
          for (String line : text.text().split("\n", -1)) {
            lines.add(new Break(Traits.NONE, Break.Type.LINE, false, List.of()));
            lines.add(new Text(line.replaceAll(" (?= )|(?<= ) ", "\u00A0")));
          }
          return lines.subList(1, lines.size());
        });
  }

  private static ItemList entries(List<Contents.Entry> entries) {
    return new ItemList(
        Traits.NONE,
        ItemList.Style.BULLETED,
        entries.stream()
            .<Node>map(
                entry ->
                    new ListItem(
                        Traits.NONE,
                        List.of(),
                        List.of(
                            new Link(
                                Traits.NONE,
                                "#" + entry.id(),
                                List.of(new Text(Nodes.text(entry.title())))),
                            entries(entry.entries()))))
            .toList());
  }

  private void list(ItemList list) {
    List<String> items = new ArrayList<>();
    for (Node item : list.content()) {
      List<Node> label = item instanceof ListItem own ? own.label() : List.of();
      String mark =
          list.style() == ItemList.Style.NUMBERED && label.isEmpty()
              ? (items.size() + 1) + ". "
              : "- ";
      List<String> blocks =
          apart(
              () -> {
                anchor(item);
                out.within("<strong>", "</strong>", "**", () -> write(label));
                out.text(" ");
                write(item.content());
              });
      if (!blocks.isEmpty()) {
        items.add(hanging(mark, mark.length(), blocks));
      }
    }
    if (!items.isEmpty()) {
      if (out.endsWithList()) {
        // Two lists in a row would be read as one.
        out.block("<!-- -->");
      }
      out.block(String.join("\n", items));
    }
  }

  /** Markdown has no spans, so a cell that has one is followed by empty ones. */
  private void table(Table table) {
    write(table.caption());
    out.endParagraph();
    Grid grid = Grid.of(table);
    List<String> rows = new ArrayList<>();
    for (Grid.Line line : grid.lines()) {
      String[] cells = new String[grid.columns()];
      Arrays.fill(cells, "");
      anchor(line.row());
      line.slots().forEach(slot -> cells[slot.column()] = line(List.of(slot.cell()), "<br>"));
      rows.add("| " + String.join(" | ", cells) + " |");
    }
    if (Grid.headLength(grid.lines()) == 0) {
      rows.add(0, "|" + " |".repeat(grid.columns()));
    }
    rows.add(1, "|" + " --- |".repeat(grid.columns()));
    out.block(String.join("\n", rows));
  }
}
