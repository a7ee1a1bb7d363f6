package org.oddpress.outputs.internal.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;

/**
 * The facts about a whole flow that decide its layout.
 *
 * @param mainDivisions the sections that begin a page
 * @param hasTitlePage false for something short, such as a letter, which begins under its title
 * @param hasApparatus whether there are variant readings; the notes made from alternates do not
 *     count
 * @param noteOrder each note's place in reading order, by its key
 */
record BookStructure(
    Set<Node> mainDivisions,
    boolean hasTitlePage,
    boolean hasApparatus,
    boolean hasMarginNotes,
    boolean hasRuby,
    Map<Integer, Integer> noteOrder) {
  /** A text of more characters than this, about ten pages, gets a title page. */
  private static final int LONG_TEXT = 20_000;

  static BookStructure of(Flow flow) {
    Set<Node> main = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Node> divisions = sections(flow.content());
    if (divisions.size() == 1) {
      // A play or a novel is often one division around its acts or chapters.
      divisions = sections(divisions.get(0).content());
    }
    if (divisions.size() > 1) {
      main.addAll(divisions);
    }
    List<Note> notes = new ArrayList<>();
    int[] length = {0};
    boolean[] hasRuby = {false};
    Nodes.forEach(
        flow.content(),
        node -> {
          if (node instanceof Note note) {
            notes.add(note);
          }
          hasRuby[0] |= node instanceof Markup markup && markup.name().equals("ruby");
          length[0] += node instanceof Text text ? text.text().strip().length() : 0;
        });
    Map<Integer, Integer> order = new HashMap<>();
    notes.forEach(note -> order.putIfAbsent(note.key(), order.size()));
    return new BookStructure(
        main,
        !main.isEmpty() || length[0] > LONG_TEXT,
        notes.stream().anyMatch(BookStructure::isVariant),
        notes.stream().anyMatch(note -> note.place() == Note.Place.MARGIN),
        hasRuby[0],
        order);
  }

  private static boolean isVariant(Note note) {
    return note.place() == Note.Place.APPARATUS && !note.traits().has(Role.ALTERNATIVE);
  }

  /** The outermost sections that have a heading of their own. */
  private static List<Node> sections(List<Node> nodes) {
    List<Node> sections = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Block block
          && block.kind() == Block.Kind.SECTION
          && !block.traits().has(Role.COMPANION)
          && block.content().stream()
              .anyMatch(child -> child instanceof Heading heading && heading.listed())) {
        sections.add(node);
      } else if (node instanceof Block || node instanceof Markup) {
        sections.addAll(sections(node.content()));
      }
    }
    return sections;
  }
}
