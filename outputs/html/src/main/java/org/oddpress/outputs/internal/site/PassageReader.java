package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.passes.OwnIds;
import org.oddpress.engine.internal.text.Scripts;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.BlockContent;

/**
 * Reads the passages of a page whose styles have been applied: the text, what stands apart from it,
 * and the notes.
 */
final class PassageReader {
  private static final String HYPHENS = "-‐¬⸗";

  /** A word that a hyphen divides at the end of a line, or at the start of the next. */
  private static final Pattern DIVIDED =
      Pattern.compile("(?<!\\p{L})(\\p{L}++)(?:[-‐¬⸗=] [-=]?| [-=])(\\p{Ll}+)");

  private final Facts facts;
  private final boolean readsEntries;
  private final List<Passage> passages = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();
  private final List<Passage.Other> others = new ArrayList<>();
  private final Map<String, Passage.Range> names = new HashMap<>();

  /**
   * The title and the colophon, which wait until the text has been read, so that its hits come
   * first.
   */
  private final List<Node> apart = new ArrayList<>();

  private boolean isApart;

  private PassageReader(Facts facts, boolean readsEntries) {
    this.facts = facts;
    this.readsEntries = readsEntries;
  }

  /** The entries of lists can be left out, where a register stands for them. */
  static List<Passage> read(List<Node> page, Facts facts, boolean readsEntries) {
    PassageReader reader = new PassageReader(facts, readsEntries);
    reader.read(page, "");
    reader.end("");
    reader.isApart = true;
    reader.apart.forEach(node -> reader.block(node, ""));
    for (int i = 0; i < reader.notes.size(); i++) {
      Note note = reader.notes.get(i);
      reader.read(note.content(), note.traits().id());
      reader.end(note.traits().id());
    }
    reader.joinOverLines();
    return reader.passages;
  }

  /**
   * A page without the persons, places and organisations of its lists, which need not be styled.
   */
  static List<Node> withoutListed(List<Node> nodes, Facts facts) {
    return Branch.replace(
        nodes,
        Branch.Kind.STRUCTURE,
        node ->
            node instanceof ListItem && isListed(node, facts, false)
                ? List.of()
                : List.of(node.map(branch -> withoutListed(branch, facts))));
  }

  private void read(List<Node> nodes, String id) {
    for (Node node : nodes) {
      if (node instanceof Text text) {
        append(text.text());
      } else if (node instanceof Break br) {
        lineEnd(br);
      } else if (node instanceof Note note) {
        notes.add(
            (Note)
                note.withTraits(
                    note.traits().withId(note.isCalled() ? OwnIds.ofNote(note.key()) : id)));
      } else if (Nodes.isBlock(node) && !(node instanceof Cell)) {
        block(node, id);
      } else if (!(node instanceof Markup markup && markup.name().equals("style"))) {
        phrase(node, id);
      }
    }
  }

  private void block(Node node, String id) {
    if (!isApart && (node.traits().has(Role.TITLE_BLOCK) || node.traits().has(Role.COLOPHON))) {
      apart.add(node);
      return;
    }
    if (!readsEntries && isListed(node, facts, isApart)) {
      return;
    }
    end(id);
    String own = node.traits().id().isEmpty() ? id : node.traits().id();
    for (List<Node> branch : node.branches()) {
      read(branch, own);
      append(" ");
    }
    end(own);
  }

  private static boolean isListed(Node node, Facts facts, boolean isApart) {
    return facts.about(node).stream()
        .anyMatch(
            fact ->
                fact.kind() == Fact.Kind.ENTRY
                    && (isApart
                        || Set.of("person", "place", "org").contains(fact.text("register"))));
  }

  private void lineEnd(Break br) {
    int last = words.length() - 1;
    if (br.partsWords()) {
      append(" ");
    } else if (br.insideWord() && last >= 0 && HYPHENS.indexOf(words.charAt(last)) >= 0) {
      words.setLength(last);
    }
  }

  private void phrase(Node node, String id) {
    int passage = passages.size();
    int start = words.length();
    read(node.content(), id);
    // If a block inside has ended the passage, the rest of the node opens this one.
    start = passage == passages.size() ? Math.min(start, words.length()) : 0;
    Passage.Range range = new Passage.Range(start, words.length());
    if (node instanceof Alternate alternate && !facts.has(node, Fact.Kind.MENTION)) {
      others.add(new Passage.Other(range, Nodes.text(alternate.alternative())));
    }
    for (Fact fact : facts.about(node)) {
      if (fact.kind() == Fact.Kind.SEARCH) {
        fact.all("value").forEach(value -> others.add(new Passage.Other(range, value)));
      } else if (fact.kind() == Fact.Kind.MENTION) {
        names.putIfAbsent(node.traits().id(), range);
      }
    }
    append(BlockContent.isBlock(node) ? " " : "");
  }

  private void append(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Spaces.is(c) && c != '\u00AD') {
        words.append(c);
      } else if (Spaces.is(c) && !words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
  }

  private void end(String id) {
    if (words.isEmpty() && others.isEmpty() && names.isEmpty()) {
      return;
    }
    String text = Spaces.stripEnd(words.toString());
    if (!text.isEmpty()) {
      List<Passage.Other> whole = new ArrayList<>();
      others.stream()
          .filter(other -> !other.words().isEmpty())
          .forEach(other -> whole.add(asWholeWords(other, text)));
      if (hasHyphen(text)) {
        for (Matcher word = DIVIDED.matcher(text); word.find(); ) {
          whole.add(
              new Passage.Other(
                  new Passage.Range(word.start(), word.end()), word.group(1) + word.group(2)));
        }
      }
      Map<String, Passage.Range> inside = new HashMap<>();
      names.forEach((name, range) -> inside.put(name, within(range, text)));
      passages.add(new Passage(id, text, whole, inside));
    }
    words.setLength(0);
    others.clear();
    names.clear();
  }

  private static boolean hasHyphen(String text) {
    for (String sign : List.of("- ", " -", "‐ ", "¬ ", "⸗ ", "= ")) {
      if (text.contains(sign)) {
        return true;
      }
    }
    return false;
  }

  private static Passage.Range within(Passage.Range range, String text) {
    return new Passage.Range(
        Math.min(range.start(), text.length()), Math.min(range.end(), text.length()));
  }

  /** Where only some letters have another form, the search needs the word that they make. */
  private static Passage.Other asWholeWords(Passage.Other other, String text) {
    Passage.Range range = within(other.range(), text);
    int start = range.start();
    int end = range.end();
    while (start > 0 && isInWord(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isInWord(text.charAt(end))) {
      end++;
    }
    return new Passage.Other(
        new Passage.Range(start, end),
        text.substring(start, range.start()) + other.words() + text.substring(range.end(), end));
  }

  private static boolean isInWord(char c) {
    return Character.isLetter(c) && !Scripts.hasNoWordSpaces(c);
  }

  /** Where each line is a passage, a word may be divided between two. */
  private void joinOverLines() {
    for (int i = 0; i + 1 < passages.size(); i++) {
      String text = passages.get(i).text();
      String next = passages.get(i + 1).text();
      int start = text.lastIndexOf(' ') + 1;
      String joint = text.substring(start) + " " + next.split(" ", 2)[0];
      Matcher word = hasHyphen(joint) ? DIVIDED.matcher(joint) : null;
      if (word != null && word.find()) {
        passages
            .get(i)
            .others()
            .add(
                new Passage.Other(
                    new Passage.Range(start + word.start(), text.length()),
                    word.group(1) + word.group(2)));
      }
    }
  }
}
