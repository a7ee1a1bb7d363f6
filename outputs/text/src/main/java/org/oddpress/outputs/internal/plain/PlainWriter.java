package org.oddpress.outputs.internal.plain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.outputs.internal.common.BlockContent;
import org.oddpress.outputs.internal.common.Formulas;
import org.oddpress.outputs.internal.common.Grid;
import org.oddpress.outputs.internal.common.LineNumbers;
import org.oddpress.outputs.internal.common.Titles;

/** Sets a flow as lines of plain text. */
public final class PlainWriter {
  private static final int LONGEST_RULE = 72;

  private final Flow flow;
  private final Set<Integer> called = new HashSet<>();
  private final Deque<Note> notes = new ArrayDeque<>();
  private Lines out = new Lines();
  private boolean inList;

  public PlainWriter(Flow flow) {
    this.flow = flow;
  }

  public List<String> document() {
    if (Titles.isUnshown(flow)) {
      heading(List.of(flow.title()), 1);
    }
    write(flow.content());
    Map<NoteSeries, List<Note>> bySeries = NoteSeries.group(notes, note -> note);
    bySeries.forEach(
        (series, own) -> {
          heading(List.of(series.heading(flow, bySeries.size())), 2);
          noteTexts(own);
        });
    return out.finish();
  }

  /** Writes notes, each followed by those that it calls. */
  private void noteTexts(List<Note> kept) {
    notes.clear();
    for (Note note : kept) {
      hanging(mark(note), lines(note.content()));
      noteTexts(List.copyOf(notes));
    }
  }

  private List<String> lines(List<Node> nodes) {
    Lines outer = out;
    out = new Lines();
    write(nodes);
    List<String> lines = out.finish();
    out = outer;
    return lines;
  }

  private void write(List<Node> nodes) {
    nodes.forEach(this::write);
  }

  private void write(Node node) {
    if (node instanceof Text text) {
      out.text(text.text());
    } else if (node instanceof Block block) {
      block(block);
    } else if (node instanceof Heading heading) {
      heading(lines(heading.content()), heading.level());
    } else if (node instanceof Note note) {
      note(note);
    } else if (node instanceof Break br) {
      lineOrPageBreak(br);
    } else if (node instanceof Link link) {
      link(link);
    } else if (node instanceof Graphic graphic) {
      String name =
          graphic.title().isEmpty() && !graphic.uri().startsWith("data:")
              ? graphic.uri()
              : graphic.title();
      out.text("[" + flow.word("image") + (name.isEmpty() ? "" : ": " + name) + "]");
    } else if (node instanceof ItemList list) {
      list(list);
    } else if (node instanceof Table table) {
      out.blankLine();
      out.block(lines(table.caption()), "", "");
      out.block(PlainTable.lines(Grid.of(table), this::lines), "", "");
      out.blankLine();
    } else if (node instanceof Contents contents) {
      heading(List.of(flow.word("contents")), 2);
      entries(contents.entries(), "");
      out.blankLine();
    } else if (node instanceof Markup markup) {
      markup(markup);
    } else {
      write(node.content());
    }
  }

  private void block(Block block) {
    // A division that holds only words is a line, of verse for one; any other block is set apart.
    boolean isLine =
        switch (block.kind()) {
          case DIVISION, CAPTION, ATTRIBUTION -> !BlockContent.isIn(block.content());
          default -> false;
        };
    Runnable edge = isLine ? out::endLine : out::blankLine;
    edge.run();
    switch (block.kind()) {
      case QUOTATION -> out.block(lines(block.content()), "    ", "    ");
      case ATTRIBUTION -> out.block(lines(block.content()), "— ", "  ");
      case CODE ->
          out.block(
              verbatim(block.content()).stripIndent().strip().lines().toList(), "    ", "    ");
      default -> {
        if (block.traits().has(Role.VERBATIM)) {
          out.block(
              verbatim(block.content()).stripTrailing().lines().dropWhile(String::isBlank).toList(),
              "",
              "");
        } else {
          write(block.content());
        }
      }
    }
    edge.run();
  }

  private String verbatim(List<Node> nodes) {
    StringBuilder all = new StringBuilder();
    for (Node node : nodes) {
      if (node instanceof Text text) {
        all.append(text.text());
      } else if (node instanceof Break) {
        all.append('\n');
      } else if (node instanceof Note) {
        all.append(String.join(" ", lines(List.of(node))));
      } else {
        all.append(verbatim(node.content()));
      }
    }
    return all.toString();
  }

  private void heading(List<String> lines, int level) {
    if (lines.isEmpty()) {
      return;
    }
    out.blankLine();
    out.block(lines, "", "");
    int width = Math.min(LONGEST_RULE, lines.stream().mapToInt(Lines::width).max().orElse(0));
    String stroke =
        switch (level) {
          case 1 -> "=";
          case 2 -> "-";
          default -> "·";
        };
    out.block(List.of(stroke.repeat(width)), "", "");
    out.blankLine();
  }

  private void note(Note note) {
    if (!note.isCalled()) {
      String text = (note.label() + " " + String.join(" ", lines(note.content()))).strip();
      out.text(" " + bracketed(text, "[", "]"));
    } else {
      out.text(mark(note));
      if (called.add(note.key())) {
        notes.add(note);
      }
    }
  }

  private static String mark(Note note) {
    return bracketed(note.label(), "[", "]");
  }

  /** Brackets a text, unless the ODD or the editor has. */
  private static String bracketed(String text, String open, String close) {
    return text.isEmpty() || text.matches("(?s)[\\[({|].*[])}|]") ? text : open + text + close;
  }

  /** A break inside a word waits for the word's end, unless a hyphen has announced it. */
  private void lineOrPageBreak(Break br) {
    String label = bracketed(String.join(" ", lines(br.label())), "{", "}");
    if (br.type() == Break.Type.NUMBER) {
      if (LineNumbers.isShown(br) && br.traits().has(Role.NUMBER)) {
        out.text(label);
      } else if (LineNumbers.isShown(br)) {
        out.atLineEnd("  " + label);
      }
      return;
    }
    Lines lines = out;
    Runnable action =
        () -> {
          if (br.type() != Break.Type.PAGE) {
            lines.endLine();
          }
          lines.text(label.isEmpty() ? "" : " " + label + " ");
        };
    if (br.type() == Break.Type.PAGE || (br.insideWord() && !lines.endsInHyphen())) {
      lines.betweenWords(action);
    } else {
      action.run();
    }
  }

  private void link(Link link) {
    write(link.content());
    if (Uris.isAbsolute(link.uri())
        && !link.uri().endsWith(Nodes.text(link.content()))
        && !Nodes.text(link.content()).contains(link.uri())) {
      out.text(" <" + link.uri() + ">");
    }
  }

  private void list(ItemList list) {
    boolean nested = inList;
    Runnable edge = nested ? out::endLine : out::blankLine;
    edge.run();
    inList = true;
    int number = given(list, "start", 1) - 1;
    for (Node item : list.content()) {
      number = given(item, "value", number + 1);
      if (Nodes.isBlank(List.of(item)) && list.style() != ItemList.Style.NUMBERED) {
        continue;
      }
      String label = item instanceof ListItem own ? String.join(" ", lines(own.label())) : "";
      hanging(
          !label.isEmpty()
              ? label + " "
              : switch (list.style()) {
                case NUMBERED -> number + ".";
                case BULLETED -> "-";
                case UNMARKED -> nested ? " " : "";
              },
          lines(item.content()));
    }
    inList = nested;
    edge.run();
  }

  /** A number that a template's HTML gives to a list or an item. */
  private static int given(Node node, String attribute, int otherwise) {
    String value = node.traits().attributes().getOrDefault(attribute, "");
    return value.matches("\\d{1,9}") ? Integer.parseInt(value) : otherwise;
  }

  private void hanging(String label, List<String> lines) {
    String first = label.isEmpty() ? "" : label + " ";
    out.block(
        lines.isEmpty() ? List.of("") : lines, first, " ".repeat(Math.min(8, Lines.width(first))));
  }

  private void entries(List<Contents.Entry> entries, String indent) {
    for (Contents.Entry entry : entries) {
      out.block(List.of(Nodes.text(entry.title())), indent, indent);
      entries(entry.entries(), indent + "  ");
    }
  }

  private void markup(Markup markup) {
    if (markup.vocabulary() == Markup.Vocabulary.MATHML) {
      out.text(Formulas.linear(markup));
    } else if (markup.name().equals("svg")) {
      List<String> words = new ArrayList<>();
      Nodes.forEach(
          markup.content(),
          node -> {
            if (node instanceof Markup part
                && Set.of("title", "desc", "text").contains(part.name())) {
              words.add(Nodes.text(part.content()));
            }
          });
      out.text(
          words.isEmpty() ? "" : "[" + flow.word("image") + ": " + String.join(" ", words) + "]");
    } else if (markup.name().equals("dd")) {
      out.block(lines(markup.content()), "    ", "    ");
    } else if (markup.name().equals("rt")) {
      out.text("(" + String.join(" ", lines(markup.content())) + ")");
    } else if (BlockContent.isBlock(markup)) {
      block(new Block(markup.traits(), Block.Kind.DIVISION, markup.content()));
    } else if (!markup.name().equals("style") && !markup.name().equals("rp")) {
      write(markup.content());
    }
  }
}
