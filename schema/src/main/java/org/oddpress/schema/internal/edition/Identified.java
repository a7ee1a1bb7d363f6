package org.oddpress.schema.internal.edition;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagAttribute;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.engine.internal.text.Spaces;

/**
 * An element with an {@code xml:id}.
 *
 * @param label the name or the words that it begins with
 * @param line that of the id, counted from 0
 * @param column that of the id, counted from 0
 * @param isEntry whether it stands in a list of persons, places, categories or the like
 */
public record Identified(
    String id, Path file, String element, String label, int line, int column, boolean isEntry) {
  private static final int LABEL_LENGTH = 60;
  private static final Pattern LIST =
      Pattern.compile(
          "list[A-Z].*|taxonomy|category|charDecl|handNotes|handDesc|interpGrp|castList|castItem");
  private static final Pattern NAME =
      Pattern.compile(".*Name|name|title|head|label|catDesc|abbr|form");

  /** Those of one text. */
  public static List<Identified> in(TagTree tree, Path file) {
    List<Identified> found = new ArrayList<>();
    for (Tag tag : tree.tags()) {
      List<TextRange> words = tag.attribute("xml:id").map(TagAttribute::words).orElse(List.of());
      if (!words.isEmpty()) {
        int start = words.get(0).start();
        int line = tree.lines().lineOf(start);
        boolean isEntry =
            tag.parent().filter(parent -> LIST.matcher(parent.localName()).matches()).isPresent();
        found.add(
            new Identified(
                tag.value("xml:id"),
                file,
                tag.localName(),
                label(tree, tag),
                line,
                start - tree.lines().start(line),
                isEntry));
      }
    }
    return found;
  }

  private static String label(TagTree tree, Tag tag) {
    Tag named =
        tag.children().stream()
            .limit(3)
            .filter(child -> NAME.matcher(child.localName()).matches())
            .findFirst()
            .orElse(tag);
    List<Tag> parts = named.children();
    // The parts of a name often touch, as in <forename>Ada</forename><surname>Byron</surname>.
    if (parts.size() > 1
        && parts.get(0).range().start() == named.content().start()
        && parts.get(0).range().end() == parts.get(1).range().start()) {
      return Spaces.shortened(
          parts.stream()
              .limit(5)
              .map(part -> tree.words(part.content(), LABEL_LENGTH))
              .collect(joining(" ")),
          LABEL_LENGTH);
    }
    return tree.words(named.content(), LABEL_LENGTH);
  }
}
