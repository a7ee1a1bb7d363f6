package org.oddpress.outputs.internal.book;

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
import org.oddpress.engine.internal.text.Spaces;

/**
 * The facts about a whole flow that decide its layout.
 *
 * @param mainDivisions its chapters or documents, with each of which the lines are counted anew
 * @param opening how those begin
 * @param chapters the divisions of its long documents, each of which begins a page
 * @param length that of its text, in characters
 * @param hasApparatus whether there are variant readings; the notes made from alternates do not
 *     count
 * @param noteOrder each note's place in reading order, by its key
 */
public record BookStructure(
    Set<Node> mainDivisions,
    Opening opening,
    Set<Node> chapters,
    int length,
    boolean hasApparatus,
    boolean hasMarginNotes,
    boolean hasRuby,
    boolean hasColumns,
    Map<Integer, Integer> noteOrder) {
  /** Where a main division begins. */
  public enum Opening {
    /** On the same page, as short poems do. */
    RUN_ON,
    /** On the next page, as letters do. */
    NEW_PAGE,
    /** On the next page with an odd number. */
    RECTO
  }

  /** A text of more characters than this, about ten pages, gets a title page. */
  private static final int LONG_TEXT = 20_000;

  /** One of more than this, about two sheets of sixteen pages, also gets a half-title. */
  private static final int BOOK = 60_000;

  // With so many divisions, their average length decides how they begin.
  private static final int MANY = 9;
  private static final int UNDER_A_PAGE = 1500;
  private static final int A_FEW_PAGES = 8000;
  private static final int HALF_A_PAGE = 1000;
  private static final int TWO_PAGES = 4000;

  public static BookStructure of(Flow flow) {
    List<Node> divisions = members(flow.content());
    boolean isBound = !divisions.isEmpty();
    if (!isBound) {
      divisions = outerSections(flow.content());
    }
    Set<Node> main = Collections.newSetFromMap(new IdentityHashMap<>());
    if (isBound || divisions.size() > 1) {
      main.addAll(divisions);
    }
    List<Note> notes = new ArrayList<>();
    boolean[] hasRuby = {false};
    boolean[] hasColumns = {false};
    boolean isFacing = isFacing(flow);
    Nodes.forEach(
        flow.content(),
        node -> {
          if (node instanceof Note note) {
            notes.add(note);
          }
          hasColumns[0] |=
              node instanceof Block
                  && (node.traits().has(Role.DICTIONARY)
                      || (node.traits().has(Role.PARALLEL) && !isFacing));
          hasRuby[0] |= node instanceof Markup markup && markup.name().equals("ruby");
        });
    Map<Integer, Integer> order = new HashMap<>();
    notes.forEach(note -> order.putIfAbsent(note.key(), order.size()));
    int length = length(flow.content());
    return new BookStructure(
        main,
        isBound ? openingOfDocuments(main.size(), length, notes) : opening(main.size(), length),
        isBound ? chapters(divisions) : Set.of(),
        length,
        notes.stream().anyMatch(BookStructure::isVariant),
        notes.stream().anyMatch(note -> note.place() == Note.Place.MARGIN),
        hasRuby[0],
        hasColumns[0],
        order);
  }

  /** Whether parallel texts stand on pages that face each other, and not in columns. */
  public static boolean isFacing(Flow flow) {
    return flow.metadata().getOrDefault("op-parallel", List.of()).contains("facing");
  }

  private static int length(List<Node> nodes) {
    int[] length = {0};
    Nodes.forEach(
        nodes,
        node -> {
          if (node instanceof Text text) {
            length[0] += Math.max(0, Spaces.end(text.text()) - Spaces.start(text.text()));
          }
        });
    return length[0];
  }

  private static Opening opening(int divisions, int length) {
    if (divisions < MANY || length > divisions * (long) A_FEW_PAGES) {
      return Opening.RECTO;
    }
    return length < divisions * (long) UNDER_A_PAGE ? Opening.RUN_ON : Opening.NEW_PAGE;
  }

  private static Opening openingOfDocuments(int documents, int length, List<Note> notes) {
    if (length > documents * (long) A_FEW_PAGES) {
      return Opening.RECTO;
    }
    // Each document numbers its own notes and lines, so two that have notes cannot share a page.
    boolean mayShare = notes.stream().noneMatch(Note::isCalled);
    return mayShare && documents >= MANY && length < documents * (long) HALF_A_PAGE
        ? Opening.RUN_ON
        : Opening.NEW_PAGE;
  }

  /** The first division of a document is not among them: it stays under the title. */
  private static Set<Node> chapters(List<Node> documents) {
    Set<Node> chapters = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Node document : documents) {
      List<Node> sections = isDocument(document) ? outerSections(document.content()) : List.of();
      if (sections.size() > 1
          && length(sections) > Math.max(LONG_TEXT, sections.size() * (long) TWO_PAGES)) {
        chapters.addAll(sections.subList(1, sections.size()));
      }
    }
    return chapters;
  }

  /** For the end of the book, which is set by itself. */
  public BookStructure forEnd(Flow end) {
    Set<Node> main = Collections.newSetFromMap(new IdentityHashMap<>());
    main.addAll(sections(end.content()));
    return new BookStructure(
        main,
        opening == Opening.RUN_ON ? Opening.NEW_PAGE : opening,
        Set.of(),
        length,
        hasApparatus,
        hasMarginNotes,
        hasRuby,
        hasColumns,
        noteOrder);
  }

  /** False for something short, such as a letter, which begins under its title. */
  public boolean hasTitlePage() {
    return !mainDivisions.isEmpty() || length > LONG_TEXT;
  }

  public boolean hasHalfTitle() {
    return length > BOOK;
  }

  private static boolean isVariant(Note note) {
    return note.place() == Note.Place.APPARATUS && !note.traits().has(Role.ALTERNATIVE);
  }

  /**
   * The documents inside the one that is the book, and the sections beside them, such as indexes.
   */
  private static List<Node> members(List<Node> nodes) {
    for (Node node : nodes) {
      if (isDocument(node) && node.content().stream().anyMatch(BookStructure::isDocument)) {
        return node.content().stream()
            .filter(child -> isDocument(child) || isSection(child))
            .toList();
      }
    }
    return List.of();
  }

  private static boolean isDocument(Node node) {
    return node instanceof Block block && block.kind() == Block.Kind.DOCUMENT;
  }

  private static boolean isSection(Node node) {
    return node instanceof Block block
        && block.kind() == Block.Kind.SECTION
        && !block.traits().has(Role.COMPANION)
        && block.content().stream()
            .anyMatch(child -> child instanceof Heading heading && heading.listed());
  }

  /** A play or a novel is often one division around its acts or chapters. */
  private static List<Node> outerSections(List<Node> nodes) {
    List<Node> sections = sections(nodes);
    return sections.size() == 1 ? sections(sections.get(0).content()) : sections;
  }

  /** The outermost sections that have a heading of their own. */
  private static List<Node> sections(List<Node> nodes) {
    List<Node> sections = new ArrayList<>();
    for (Node node : nodes) {
      if (isSection(node)) {
        sections.add(node);
      } else if ((node instanceof Block || node instanceof Markup)
          && !node.traits().has(Role.PARALLEL)) {
        sections.addAll(sections(node.content()));
      }
    }
    return sections;
  }
}
