package org.oddpress.preview.internal.lsp;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagAttribute;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.edition.EditionIds;
import org.oddpress.schema.internal.edition.Identified;

/**
 * Offers the ids of a document and the entries of the edition's registers, in the form that the
 * document uses.
 */
final class PointerCompletions {
  private static final int MOST_OFFERED = 200;

  /** How many letters of a name tell its kind, as in persName and person, or wit and witness. */
  private static final int STEM = 3;

  private final Workspace workspace;
  private final Cursor cursor;
  private final EditionIds edition;
  private final PointerTargets targets;

  /** For each other file, what this document writes before an id in it. */
  private final Map<Path, String> openings = new HashMap<>();

  PointerCompletions(Workspace workspace, Cursor cursor) {
    this.workspace = workspace;
    this.cursor = cursor;
    this.edition = workspace.project().edition();
    this.targets = new PointerTargets(edition, cursor.file(), cursor.tree());
  }

  /** The sign is what stands before an id of the same document. */
  List<CompletionItem> of(Tag tag, TagAttribute attribute, String sign) {
    TextRange word = typedRange(attribute);
    String typed = cursor.tree().text().substring(word.start(), cursor.offset());
    String opening = typed.substring(0, Math.max(typed.lastIndexOf('#'), typed.indexOf(':')) + 1);
    String wanted = typed.substring(opening.length()).toLowerCase(Locale.ROOT);
    List<String> parts = Spaces.tokens(wanted);
    Set<String> kinds = learnHabits(tag, attribute);
    List<Identified> matching =
        candidates(opening).stream()
            .filter(
                one ->
                    parts.stream()
                        .allMatch(
                            (one.id() + " " + one.label()).toLowerCase(Locale.ROOT)::contains))
            .sorted(
                Comparator.comparing(
                        (Identified one) ->
                            !isAkin(one, tag, attribute)
                                && (isTyped(tag) || !kinds.contains(one.element())))
                    .thenComparing(
                        one ->
                            wanted.isEmpty()
                                || (!one.id().equalsIgnoreCase(wanted)
                                    && !one.label().equalsIgnoreCase(wanted)))
                    .thenComparing(
                        one -> !one.label().regionMatches(true, 0, wanted, 0, wanted.length()))
                    .thenComparing(one -> !one.isEntry()))
            .limit(MOST_OFFERED)
            .toList();
    List<CompletionItem> items = new ArrayList<>();
    for (Identified one : matching) {
      String pointer = opening.length() > 1 ? opening + one.id() : pointer(one, sign);
      String where = one.file().equals(cursor.file()) ? "" : " in " + one.file().getFileName();
      String description = (one.label() + " (" + one.element() + where + ")").strip();
      CompletionItem item =
          Completions.item(
              cursor, pointer, CompletionItemKind.Reference, description, word, pointer);
      if (!pointer.startsWith(typed)) {
        // The editor would otherwise drop an entry that was found by its name.
        item.setFilterText(typed + " " + pointer + " " + one.label());
      }
      items.add(item);
    }
    return items;
  }

  private Collection<Identified> candidates(String opening) {
    if (opening.length() > 1) {
      Optional<Path> named = targets.of("", opening).map(PointerTargets.Target::file);
      if (!named.equals(Optional.of(cursor.file()))) {
        return named.stream()
            .flatMap(
                file ->
                    workspace.tags(file).stream()
                        .flatMap(tree -> Identified.in(tree, file).stream()))
            .toList();
      }
    }
    Map<String, Identified> all = new LinkedHashMap<>();
    targets.own().forEach(one -> all.put(one.id(), one));
    edition.entries().stream()
        .filter(one -> !one.file().equals(cursor.file()))
        .forEach(one -> all.putIfAbsent(one.id(), one));
    return all.values();
  }

  /**
   * The word at the cursor, and the one before it if that is no id but the start of a name, as in
   * "#Ada By".
   */
  private TextRange typedRange(TagAttribute attribute) {
    TextRange word = cursor.word(attribute);
    String text = cursor.tree().text();
    return attribute.words().stream()
        .filter(other -> other.end() == word.start() - 1)
        .findFirst()
        .filter(
            before ->
                !word.in(text).contains("#")
                    && targets
                        .of(attribute.name(), before.in(text))
                        .filter(target -> targets.find(target, workspace).isEmpty())
                        .isPresent())
        .map(before -> new TextRange(before.start(), word.end()))
        .orElse(word);
  }

  private static boolean isTyped(Tag tag) {
    return tag.localName().matches("rs|name") && !tag.value("type").isEmpty();
  }

  private static boolean isAkin(Identified target, Tag tag, TagAttribute attribute) {
    String kind = isTyped(tag) ? tag.value("type") : tag.localName();
    boolean isOfKind =
        target.element().regionMatches(0, kind, 0, STEM)
            && !target.element().equals(tag.localName());
    return isOfKind || target.element().regionMatches(0, attribute.name(), 0, STEM);
  }

  /**
   * Notes how the document points to other files, and gives the elements that this attribute points
   * to elsewhere.
   */
  private Set<String> learnHabits(Tag tag, TagAttribute typed) {
    Set<String> kinds = new HashSet<>();
    Set<String> seen = new HashSet<>();
    for (Tag other : cursor.tree().tags()) {
      for (TagAttribute attribute : other.attributes()) {
        boolean isSame = attribute.name().equals(typed.name()) && other.name().equals(tag.name());
        if (attribute.value().indexOf('#') < 0 || !seen.add(isSame + attribute.value())) {
          continue;
        }
        String word = Spaces.tokens(attribute.value()).get(0);
        targets
            .of(attribute.name(), word)
            .filter(target -> word.endsWith("#" + target.id()))
            .ifPresent(
                target -> {
                  openings.putIfAbsent(
                      target.file(), word.substring(0, word.length() - target.id().length()));
                  if (isSame) {
                    edition.find(target.id()).stream()
                        .limit(1)
                        .forEach(one -> kinds.add(one.element()));
                  }
                });
      }
    }
    for (String prefix : targets.prefixes()) {
      targets
          .of("", prefix)
          .filter(target -> target.id().isEmpty())
          .ifPresent(target -> openings.putIfAbsent(target.file(), prefix));
    }
    return kinds;
  }

  private String pointer(Identified target, String sign) {
    if (sign.isEmpty() || target.file().equals(cursor.file())) {
      return sign + target.id();
    }
    return openings.computeIfAbsent(
            target.file(),
            file -> Uris.from(requireNonNull(cursor.file().getParent()), file.toUri()) + "#")
        + target.id();
  }
}
