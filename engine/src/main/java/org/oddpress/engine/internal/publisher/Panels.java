package org.oddpress.engine.internal.publisher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.xml.Elements;

/** Renders the views of a page, and arranges them as one text. */
final class Panels {
  /** On all that is no part of the text itself. */
  private static final String APART = "op-panel";

  private final Walk walk;
  private final XdmNode document;
  private final Scope scope;
  private final Map<String, String> given;
  private final Map<String, Set<String>> asked;
  private final Selections selections;
  private final String view;

  /**
   * Starts on a document.
   *
   * @param given the user's parameters, which win over those of the views
   * @param asked the parameters that the ODD asks for, with the values that it compares them with
   */
  Panels(
      Walk walk,
      Scope scope,
      Map<String, String> given,
      Map<String, Set<String>> asked,
      String view,
      Report report) {
    this.walk = walk;
    this.document = walk.source.document();
    this.scope = scope;
    this.given = given;
    this.asked = asked;
    this.view = view.isEmpty() ? "div" : view;
    this.selections = new Selections(walk, scope, this.view, report);
  }

  /** The title is the document's own, which the page shows anyway. */
  List<Node> render(List<View> views, String title) {
    List<View> texts = views.stream().filter(one -> one.kind() == View.Kind.TEXT).toList();
    List<Node> text = texts(texts);
    String words = Nodes.text(text);
    List<Node> titles = new ArrayList<>();
    List<Node> before = new ArrayList<>();
    List<Node> after = new ArrayList<>();
    Set<String> shown = new HashSet<>();
    for (int i = 0; i < views.size(); i++) {
      View one = views.get(i);
      List<Node> content =
          one.kind() == View.Kind.TEXT || isIdle(one) ? List.of() : render(one, selections.of(one));
      String own = Nodes.text(content);
      boolean repeatsText = words.length() > 1 && own.contains(words);
      if ((own.isEmpty() && !showsImages(content)) || repeatsText || !shown.add(own)) {
        continue;
      }
      if (one.kind() == View.Kind.TITLE) {
        List<Node> rest = without(letters(title), content);
        if (!Nodes.text(rest).isEmpty()) {
          titles.add(apart("op-panel-title", rest));
        }
      } else if (one.kind() == View.Kind.METADATA && i < views.indexOf(texts.get(0))) {
        // It is folded, so that the text is in sight.
        before.add(folded(one, content, false));
      } else {
        after.add(folded(one, content, true));
      }
    }
    return Stream.of(titles, before, text, after).flatMap(List::stream).toList();
  }

  private static boolean showsImages(List<Node> content) {
    return content.stream()
        .anyMatch(node -> node instanceof Graphic || showsImages(node.content()));
  }

  /** Leaves out the lines that only repeat the title, or a part of it. */
  private static List<Node> without(String title, List<Node> content) {
    if (title.contains(letters(Nodes.text(content)))) {
      return List.of();
    }
    return Nodes.replace(
        content,
        node -> {
          if (!Nodes.isBlock(node)) {
            return letters(Nodes.text(List.of(node))).equals(title) ? List.of() : List.of(node);
          }
          return List.of(node.map(branch -> without(title, branch)));
        });
  }

  static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  /** A view of the whole text in a mode that the ODD does not know would only repeat it. */
  private boolean isIdle(View one) {
    return one.xpath().isEmpty()
        && one.parameters().entrySet().stream()
            .noneMatch(
                parameter -> {
                  Set<String> values = asked.get(parameter.getKey());
                  return values != null
                      && (values.isEmpty() || values.contains(parameter.getValue()));
                });
  }

  private List<Node> texts(List<View> texts) {
    View main = texts.get(0);
    List<XdmNode> selected = selections.ofMain(main);
    List<XdmNode> pages = Selections.pageBreaks(selected);
    if (view.equals("page")) {
      walk.keepPlaces(pages);
    }
    Map<View, List<XdmNode>> others = new LinkedHashMap<>();
    Set<XdmNode> taken = new HashSet<>(selected);
    for (View other : texts.subList(1, texts.size())) {
      Selections.Beside beside = selections.beside(other, selected);
      List<XdmNode> nodes = beside.nodes().stream().filter(taken::add).toList();
      others.put(other, nodes);
      beside.pairs().forEach(walk::correspond);
      beside.pairs().forEach(walk::keepPlaces);
    }
    List<Node> content = render(main, selected);
    List<Node> columns = new ArrayList<>(List.of(column(selected, content)));
    others.forEach(
        (other, nodes) -> {
          List<Node> own = render(other, nodes);
          if (!Nodes.text(own).isEmpty()) {
            columns.add(column(nodes, own));
          }
        });
    if (columns.size() == 1) {
      return content;
    }
    return walk.sideBySide(columns, Highlights.corresponding(columns), scope);
  }

  private Node column(List<XdmNode> nodes, List<Node> content) {
    String language = nodes.isEmpty() ? "" : walk.source.languageAt(nodes.get(0));
    return new Block(Traits.NONE.withLanguage(language), Block.Kind.DIVISION, content);
  }

  private List<Node> render(View one, List<XdmNode> nodes) {
    Map<String, String> parameters = new HashMap<>();
    parameters.put("view", one.view().isEmpty() ? view : one.view());
    parameters.putAll(one.parameters());
    parameters.putAll(given);
    List<Node> content = new ArrayList<>();
    for (XdmNode node : nodes) {
      XdmNode root = node.equals(document) ? Elements.root(document) : node;
      content.addAll(walk.renderWhole(node, scope.with(parameters).with("root", root)));
    }
    // Publisher makes nothing of the behaviour index, and a site has contents of its own.
    return Branch.rewrite(
        content,
        Branch.Kind.CONTENTS,
        node -> node instanceof Contents ? List.of() : List.of(node));
  }

  private static Node apart(String className, List<Node> content) {
    return new Block(
        Traits.NONE.withClass(APART).withClass(className).withRole(Role.TITLE_BLOCK),
        Block.Kind.DIVISION,
        TableOfContents.unlisted(content));
  }

  private Node folded(View one, List<Node> content, boolean isOpen) {
    Node summary =
        new Markup(Traits.NONE, Markup.Vocabulary.HTML, "summary", List.of(new Text(label(one))));
    Traits traits = Traits.NONE.withClass(APART);
    return new Markup(
        isOpen ? traits.withAttribute("open", "") : traits,
        Markup.Vocabulary.HTML,
        "details",
        List.of(
            summary,
            new Block(Traits.NONE, Block.Kind.DIVISION, TableOfContents.unlisted(content))));
  }

  private String label(View one) {
    if (!one.label().isEmpty() && !one.label().equalsIgnoreCase("metadata")) {
      return one.label();
    }
    String mode = String.join(" ", one.parameters().values());
    if (mode.contains("note")) {
      return walk.source.word("notes");
    }
    return walk.source.word(mode.matches("(?s).*(regist|context).*") ? "listNym" : "metadata");
  }
}
