package org.oddpress.preview.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.oddpress.engine.internal.inspect.Explanation;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagAttribute;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.edition.Identified;
import org.oddpress.schema.internal.glossary.Glossary;
import org.oddpress.schema.internal.glossary.Term;
import org.oddpress.schema.internal.validate.Advisor;

/** Says what an element, an attribute or a value means, and how it is shown. */
record Hovers(Workspace workspace, Advisors advisors, FiredRules rules, boolean takesMarkdown) {
  Optional<Hover> at(Cursor cursor) {
    Tag tag = cursor.onTag().orElse(null);
    if (tag == null) {
      return Optional.empty();
    }
    Term element =
        advisors.of(cursor).map(Advisor::glossary).orElse(Glossary.EMPTY).element(tag.localName());
    Optional<TagAttribute> named = cursor.inName(tag);
    if (named.isPresent()) {
      String name = named.get().name();
      return hover(
          cursor,
          named.get().nameRange(),
          described("@" + name, element.member(name).description()));
    }
    Optional<TagAttribute> valued = cursor.inValue(tag);
    if (valued.isPresent()) {
      TextRange word = cursor.word(valued.get());
      return hover(
          cursor,
          word,
          value(cursor, tag, valued.get().name(), word.in(cursor.tree().text()), element));
    }
    List<String> paragraphs =
        new ArrayList<>(described("<" + tag.name() + ">", element.description()));
    rules.of(cursor, tag).ifPresent(explanation -> paragraphs.addAll(rule(explanation)));
    return hover(
        cursor,
        tag.startTag().touches(cursor.offset()) ? tag.nameRange() : tag.endTag().orElseThrow(),
        paragraphs);
  }

  private List<String> value(Cursor cursor, Tag tag, String attribute, String word, Term element) {
    PointerTargets targets =
        new PointerTargets(workspace.project().edition(), cursor.file(), cursor.tree());
    Optional<Identified> target =
        targets.of(attribute, word).flatMap(own -> targets.find(own, workspace));
    if (target.isPresent()) {
      Identified found = target.get();
      return described(
          word,
          "%s (%s in %s:%s)"
              .formatted(
                  found.label(), found.element(), found.file().getFileName(), found.line() + 1)
              .strip());
    }
    String description =
        element.member(attribute).members().getOrDefault(word, Term.UNKNOWN).description();
    if (description.isEmpty() && Workspace.isOdd(cursor.file(), cursor.tree())) {
      description =
          new OddValues(workspace, advisors.of(cursor), cursor)
              .of(tag, attribute)
              .getOrDefault(word, "");
    }
    return description.isEmpty()
        ? described("@" + attribute, element.member(attribute).description())
        : described(word, description);
  }

  private List<String> rule(Explanation explanation) {
    List<String> paragraphs = new ArrayList<>();
    for (Explanation.Step step : FiredRules.fired(explanation)) {
      String file = step.position().file();
      String place =
          (Places.isBuiltIn(file) ? "the built-in " : "")
              + file.replaceFirst(".*[/\\\\]", "")
              + ":"
              + step.position().line();
      paragraphs.add(text("Shown by " + place + ": ") + code(step.rule()));
      step.details().forEach(detail -> paragraphs.add(code(detail)));
    }
    if (!explanation.remark().isEmpty()) {
      paragraphs.add(text(explanation.remark()));
    }
    return paragraphs;
  }

  private List<String> described(String name, String description) {
    return description.isEmpty() ? List.of() : List.of(code(name) + " " + text(description));
  }

  private String code(String code) {
    if (!takesMarkdown) {
      return code;
    }
    return code.contains("`") ? text(code) : "`" + Spaces.normalize(code) + "`";
  }

  private String text(String text) {
    return takesMarkdown ? Places.asMarkdown(text) : text;
  }

  private Optional<Hover> hover(Cursor cursor, TextRange range, List<String> paragraphs) {
    MarkupContent content =
        new MarkupContent(
            takesMarkdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT,
            String.join("\n\n", paragraphs));
    return paragraphs.isEmpty()
        ? Optional.empty()
        : Optional.of(new Hover(content, Places.range(cursor.tree(), range)));
  }
}
