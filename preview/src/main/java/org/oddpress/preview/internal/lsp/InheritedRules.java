package org.oddpress.preview.internal.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.oddpress.engine.Input;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.preview.internal.workspace.Workspace;

/**
 * Copies the rules that an ODD inherits for an element into it, so that they can be changed there.
 */
record InheritedRules(Workspace workspace, Client client) {
  private static final String INDENT = "  ";

  /** An inherited {@code elementSpec}, as it is written in its file. */
  private record Inherited(TagTree tree, Tag spec) {
    List<Tag> rules() {
      return spec.children().stream()
          .filter(
              child ->
                  child.localName().startsWith("model")
                      && Aspect.of(Spaces.tokens(child.value("output"))) == Aspect.LOOKS)
          .toList();
    }
  }

  /** In an ODD, for the {@code elementSpec} at the cursor; in a document, for the element there. */
  Optional<CodeAction> at(Cursor cursor) {
    if (Workspace.isOdd(cursor.file(), cursor.tree())) {
      return cursor
          .element()
          .flatMap(tag -> tag.closest("elementSpec"))
          .flatMap(spec -> copy(spec.value("ident"), cursor.file()));
    }
    Optional<Path> odd =
        workspace
            .project()
            .oddOf(workspace.repaired(workspace.wholeOf(cursor.file())), unused -> {})
            .map(Input::path);
    return cursor.onTag().flatMap(tag -> odd.flatMap(file -> copy(tag.localName(), file)));
  }

  private Optional<CodeAction> copy(String ident, Path odd) {
    TagTree tree = workspace.tags(odd).orElse(null);
    Inherited inherited = inherited(ident, odd).orElse(null);
    if (tree == null || inherited == null) {
      return Optional.empty();
    }
    Optional<Tag> own = spec(tree, ident);
    if (own.filter(spec -> !new Inherited(tree, spec).rules().isEmpty() || !spec.isClosed())
        .isPresent()) {
      return Optional.empty();
    }
    Optional<TextEdit> edit =
        own.isPresent()
            ? Optional.of(append(tree, own.get(), rules(inherited, own.get())))
            : tree.tags().stream()
                .filter(tag -> tag.localName().equals("schemaSpec") && tag.isClosed())
                .findFirst()
                .map(
                    schema ->
                        append(
                            tree,
                            schema,
                            "<elementSpec ident=\"%s\" mode=\"change\">\n%s</elementSpec>"
                                .formatted(
                                    ident, rules(inherited, schema).indent(INDENT.length()))));
    return edit.map(
        change -> {
          CodeAction action =
              new CodeAction(
                  "Copy the inherited rules for <" + ident + "> into " + odd.getFileName());
          action.setKind(CodeActionKind.RefactorInline);
          action.setEdit(new WorkspaceEdit(Map.of(client.address(odd), List.of(change))));
          return action;
        });
  }

  private static Optional<Tag> spec(TagTree tree, String ident) {
    return tree.tags().stream()
        .filter(
            tag ->
                tag.localName().equals("elementSpec")
                    && tag.value("ident").equals(ident)
                    && tag.namespace().equals(Namespaces.TEI))
        .reduce((unused, later) -> later);
  }

  private Optional<Inherited> inherited(String ident, Path odd) {
    Optional<XdmNode> spec =
        workspace.odds().latestModel(Input.of(odd)).odd().chain().stream()
            .flatMap(file -> file.elementSpecs().stream())
            .filter(
                one ->
                    Elements.attribute(one, "ident").equals(ident)
                        && Aspect.in(one).contains(Aspect.LOOKS))
            .filter(one -> !Uris.path(Elements.file(one)).equals(Optional.of(odd)))
            .findFirst();
    return spec.flatMap(
        one ->
            source(Elements.file(one))
                .flatMap(
                    tree -> tree.tagAt(Positions.of(one)).map(tag -> new Inherited(tree, tag))));
  }

  private Optional<TagTree> source(URI file) {
    try {
      return FileGate.BUILT_IN.equals(file.getScheme())
          ? Optional.of(new TagTree(new String(FileGate.builtIn(file), UTF_8)))
          : Uris.path(file).flatMap(workspace::tags);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The rules without their indent, each with the prefixes that it needs in its new place. */
  private static String rules(Inherited inherited, Tag place) {
    List<String> copies = new ArrayList<>();
    for (Tag rule : inherited.rules()) {
      String text = rule.range().in(inherited.tree().text());
      StringBuilder declarations = new StringBuilder();
      for (String prefix :
          Pattern.compile("([\\w-]+):[\\w*]")
              .matcher(text)
              .results()
              .map(match -> match.group(1))
              .distinct()
              .toList()) {
        inherited
            .spec()
            .namespaceOf(prefix)
            .filter(
                namespace ->
                    !place.namespaceOf(prefix).equals(Optional.of(namespace))
                        && rule.attribute("xmlns:" + prefix).isEmpty())
            .ifPresent(
                namespace -> declarations.append(" xmlns:%s=\"%s\"".formatted(prefix, namespace)));
      }
      int nameEnd = 1 + rule.name().length();
      String indent = indentOf(inherited.tree(), rule);
      copies.add(
          (text.substring(0, nameEnd) + declarations + text.substring(nameEnd))
              .replace("\r", "")
              .replace("\n" + indent, "\n"));
    }
    return String.join("\n", copies);
  }

  private static String indentOf(TagTree tree, Tag tag) {
    int start = tree.lines().start(tree.lines().lineOf(tag.range().start()));
    String before = tree.text().substring(start, tag.range().start());
    return before.substring(0, before.length() - before.stripLeading().length());
  }

  /**
   * Puts lines into an element: at its end, but before the examples and remarks, which must come
   * last.
   */
  private static TextEdit append(TagTree tree, Tag parent, String lines) {
    TextEdit edit = appendWithLineFeeds(tree, parent, lines);
    return tree.text().contains("\r\n")
        ? new TextEdit(edit.getRange(), edit.getNewText().replace("\n", "\r\n"))
        : edit;
  }

  private static TextEdit appendWithLineFeeds(TagTree tree, Tag parent, String lines) {
    String indent = indentOf(tree, parent);
    String inserted = ("\n" + lines).replace("\n", "\n" + indent + INDENT);
    if (parent.endTag().isEmpty()) {
      int end = parent.startTag().end();
      return Places.edit(
          tree,
          new TextRange(end - "/>".length(), end),
          ">" + inserted + "\n" + indent + "</" + parent.name() + ">");
    }
    int at =
        parent.children().stream()
            .filter(child -> !child.localName().matches("exemplum|remarks|listRef"))
            .reduce((unused, later) -> later)
            .map(last -> last.range().end())
            .orElse(parent.content().start());
    boolean endsHere = at == parent.content().end();
    return Places.edit(tree, new TextRange(at, at), endsHere ? inserted + "\n" + indent : inserted);
  }
}
