package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.passes.OwnIds;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.BlockContent;
import org.oddpress.outputs.internal.style.TextStyles;

/**
 * A document's words as a reader sees them, in small files from which the search takes its
 * snippets. Each is a script, since a page opened from a disk can load nothing else, and holds one
 * string: the page's address, its title, and then a line for each passage with its id, a tab and
 * its text.
 */
final class SearchTexts {
  /** In characters. */
  private static final int LENGTH = 12_000;

  private final TextStyles styles;
  private final String prefix;
  private final BiConsumer<String, byte[]> files;
  private final List<String> names = new ArrayList<>();
  private final List<String> passages = new ArrayList<>();
  private final StringBuilder words = new StringBuilder();

  SearchTexts(Flow flow, String stem, BiConsumer<String, byte[]> files) {
    this.styles = TextStyles.of(flow);
    this.prefix = Fingerprints.of(stem).substring(0, 10) + "-";
    this.files = files;
  }

  List<String> names() {
    return names;
  }

  static String file(String name) {
    return SiteFolder.OWN + "search/text/" + name + ".js";
  }

  void add(String address, String title, List<Node> page) {
    List<Note> notes = new ArrayList<>();
    passages.clear();
    read(styles.apply(page), "", notes);
    end("");
    for (int i = 0; i < notes.size(); i++) {
      Note note = notes.get(i);
      read(note.content(), note.traits().id(), notes);
      end(note.traits().id());
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < passages.size(); i++) {
      text.append('\n').append(passages.get(i));
      if (text.length() > LENGTH || i == passages.size() - 1) {
        String name = prefix + names.size();
        names.add(name);
        files.accept(
            file(name),
            ("opSearch(\"" + name + "\",\n" + Json.value(address + "\n" + title + text) + "\n);\n")
                .getBytes(UTF_8));
        text.setLength(0);
      }
    }
  }

  /** The passages of a file that {@link #add} has written, without their ids. */
  static Stream<String> passagesIn(String script) {
    String string = script.split("\n")[1];
    return Arrays.stream(string.substring(1, string.length() - 1).split("\\\\u000a"))
        .skip(2)
        .map(line -> line.substring(line.indexOf("\\u0009") + 6).replace("\\u003c", "<"));
  }

  private void read(List<Node> nodes, String id, List<Note> notes) {
    for (Node node : nodes) {
      if (node instanceof Text text) {
        words.append(text.text());
      } else if (node instanceof Break br) {
        words.append(br.partsWords() ? " " : "");
      } else if (node instanceof Note note) {
        boolean called = note.isCalled();
        notes.add(
            (Note) note.withTraits(note.traits().withId(called ? OwnIds.ofNote(note.key()) : id)));
      } else if (Nodes.isBlock(node) && !(node instanceof Cell)) {
        end(id);
        String own = node.traits().id().isEmpty() ? id : node.traits().id();
        for (List<Node> branch : node.branches()) {
          read(branch, own, notes);
          words.append(' ');
        }
        end(own);
      } else if (!(node instanceof Markup markup && markup.name().equals("style"))) {
        read(node.content(), id, notes);
        words.append(BlockContent.isBlock(node) ? " " : "");
      }
    }
  }

  private void end(String id) {
    String text = Spaces.normalize(words.toString().replace("\u00AD", ""));
    words.setLength(0);
    if (!text.isEmpty()) {
      passages.add(id + "\t" + text);
    }
  }
}
