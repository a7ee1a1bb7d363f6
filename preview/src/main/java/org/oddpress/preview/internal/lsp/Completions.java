package org.oddpress.preview.internal.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagAttribute;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.validate.Advisor;

/** Offers what may be typed at a cursor. */
record Completions(Workspace workspace, Advisors advisors, boolean takesSnippets) {
  /** In plain text, elements are offered only if the user has asked. */
  CompletionList at(Cursor cursor, boolean isAsked) {
    TagTree tree = cursor.tree();
    int offset = cursor.offset();
    if (tree.isOpaqueAt(offset)) {
      return new CompletionList(List.of());
    }
    int wordStart = offset;
    while (wordStart > 0 && TagTree.isNameCharacter(tree.text().charAt(wordStart - 1))) {
      wordStart--;
    }
    Tag tag = tree.startTagAt(offset).orElse(null);
    if (tag != null) {
      Optional<TagAttribute> attribute = cursor.inValue(tag);
      if (attribute.isPresent()) {
        return values(cursor, tag, attribute.get());
      }
      return new CompletionList(
          tag.nameRange().touches(offset) ? renamings(cursor, tag) : attributes(cursor, tag));
    }
    if (tree.text().startsWith("</", wordStart - 2)) {
      return new CompletionList(endTag(cursor, wordStart));
    }
    boolean isAfterBracket = tree.text().startsWith("<", offset - 1);
    if (!isAfterBracket && !isAsked) {
      return new CompletionList(List.of());
    }
    return new CompletionList(
        elements(
            cursor,
            isAfterBracket ? offset - 1 : offset,
            withBracket(cursor, offset),
            isAfterBracket ? "" : "<"));
  }

  /** From a start to the cursor, and over a closing bracket that the editor has put after it. */
  private static TextRange withBracket(Cursor cursor, int start) {
    return new TextRange(
        start, cursor.offset() + (cursor.tree().text().startsWith(">", cursor.offset()) ? 1 : 0));
  }

  private static List<CompletionItem> endTag(Cursor cursor, int nameStart) {
    return cursor.tree().elementAround(nameStart - 2).stream()
        .map(
            open ->
                item(
                    cursor,
                    open.name(),
                    CompletionItemKind.Class,
                    "",
                    withBracket(cursor, nameStart),
                    open.name() + ">"))
        .toList();
  }

  /** A tag that is only begun gets a whole element; one that has more gets only another name. */
  private List<CompletionItem> renamings(Cursor cursor, Tag tag) {
    boolean isBare =
        tag.isFinished()
            && tag.attributes().isEmpty()
            && !tag.isClosed()
            && cursor.offset() == tag.nameRange().end();
    if (isBare
        || (!tag.isFinished()
            && tag.attributes().stream().allMatch(attribute -> attribute.valueRange() == null))) {
      return elements(
          cursor, tag.range().start(), withBracket(cursor, tag.nameRange().start()), "");
    }
    List<CompletionItem> items = new ArrayList<>();
    for (Advisor.Choice choice :
        choices(cursor, advisor -> advisor.elements(cursor.tree(), tag.range().start()))) {
      CompletionItem item =
          item(
              cursor,
              choice.written(),
              CompletionItemKind.Class,
              choice.description(),
              tag.nameRange(),
              choice.written());
      tag.endTag()
          .ifPresent(
              end ->
                  item.setAdditionalTextEdits(
                      List.of(Places.edit(cursor.tree(), end, "</" + choice.written() + ">"))));
      items.add(item);
    }
    return inOrder(items);
  }

  private List<CompletionItem> elements(
      Cursor cursor, int place, TextRange replaced, String opening) {
    List<CompletionItem> items = new ArrayList<>();
    for (Advisor.Choice choice :
        choices(cursor, advisor -> advisor.elements(cursor.tree(), place))) {
      CompletionItem item =
          item(
              cursor,
              choice.written(),
              CompletionItemKind.Class,
              choice.description(),
              replaced,
              opening + element(choice));
      items.add(asSnippet(item));
    }
    return inOrder(items);
  }

  /** Without snippets the cursor cannot be put inside, so only the name is written. */
  private String element(Advisor.Choice choice) {
    if (!takesSnippets) {
      return choice.written();
    }
    StringBuilder text = new StringBuilder(choice.written());
    choice
        .needs()
        .namespace()
        .ifPresent(
            namespace ->
                text.append(" xmlns=\"").append(namespace.replace("$", "\\$")).append('"'));
    int stop = 1;
    for (String attribute : choice.needs().attributes()) {
      text.append(' ').append(attribute).append("=\"$").append(stop++).append('"');
    }
    return text
        + (choice.needs().isEmpty() ? "$" + stop + "/>$0" : ">$0</" + choice.written() + ">");
  }

  private List<CompletionItem> attributes(Cursor cursor, Tag tag) {
    Optional<TagAttribute> typed = cursor.inName(tag);
    if (typed.isEmpty() && cursor.tree().text().charAt(cursor.offset() - 1) > ' ') {
      return List.of();
    }
    TextRange replaced =
        typed.map(TagAttribute::nameRange).orElse(new TextRange(cursor.offset(), cursor.offset()));
    boolean needsValue = takesSnippets && typed.map(TagAttribute::valueRange).isEmpty();
    List<Advisor.Choice> choices =
        new ArrayList<>(
            choices(
                cursor,
                advisor ->
                    advisor.attributes(
                        cursor.tree(), tag, typed.map(TagAttribute::name).orElse(""))));
    choices.sort(Comparator.comparing(choice -> !choice.isRequired()));
    List<CompletionItem> items = new ArrayList<>();
    for (Advisor.Choice choice : choices) {
      CompletionItem item =
          item(
              cursor,
              choice.written(),
              CompletionItemKind.Property,
              choice.description(),
              replaced,
              choice.written() + (needsValue ? "=\"$1\"$0" : ""));
      item.setDetail(choice.isRequired() ? "required" : item.getDetail());
      items.add(asSnippet(item));
    }
    return inOrder(items);
  }

  private CompletionList values(Cursor cursor, Tag tag, TagAttribute attribute) {
    TextRange word = cursor.word(attribute);
    boolean isOdd = Workspace.isOdd(cursor.file(), cursor.tree());
    Map<String, String> values =
        new LinkedHashMap<>(
            isOdd
                ? new OddValues(workspace, advisors.of(cursor), cursor).of(tag, attribute.name())
                : Map.of());
    if (values.isEmpty()) {
      choices(cursor, advisor -> advisor.values(cursor.tree(), tag, attribute.name()))
          .forEach(choice -> values.put(choice.written(), choice.description()));
    }
    List<CompletionItem> items = new ArrayList<>();
    values.forEach(
        (value, description) -> {
          String escaped = value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
          items.add(item(cursor, value, CompletionItemKind.EnumMember, description, word, escaped));
        });
    Optional<String> sign =
        attribute.name().equals("key") && !isOdd
            ? Optional.of("")
            : advisors
                .of(cursor)
                .flatMap(advisor -> advisor.pointerSign(cursor.tree(), tag, attribute.name()));
    boolean takesIds = sign.isPresent() || attribute.value().contains("#");
    if (takesIds) {
      items.addAll(new PointerCompletions(workspace, cursor).of(tag, attribute, sign.orElse("#")));
    }
    // Only the best of many ids are sent, so the editor must ask again with each letter.
    return new CompletionList(takesIds, inOrder(items));
  }

  private List<Advisor.Choice> choices(
      Cursor cursor, Function<Advisor, List<Advisor.Choice>> question) {
    return advisors.of(cursor).map(question).orElse(List.of());
  }

  static CompletionItem item(
      Cursor cursor,
      String label,
      CompletionItemKind kind,
      String description,
      TextRange replaced,
      String text) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    if (!description.isEmpty()) {
      item.setDetail(Spaces.shortened(description, 60));
      item.setDocumentation(description);
    }
    item.setTextEdit(Either.forLeft(Places.edit(cursor.tree(), replaced, text)));
    return item;
  }

  private CompletionItem asSnippet(CompletionItem item) {
    item.setInsertTextFormat(takesSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    return item;
  }

  private static List<CompletionItem> inOrder(List<CompletionItem> items) {
    for (int i = 0; i < items.size(); i++) {
      items.get(i).setSortText(String.valueOf(100_000 + i));
    }
    return items;
  }
}
