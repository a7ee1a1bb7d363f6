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
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.walk.Walk;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Renders the views of a page, and arranges them as one text. */
final class Panels {
  /** On all that is no part of the text itself. */
  private static final String APART = "op-panel";

  /** How many letters decide the direction of a view. */
  private static final int SAMPLE = 5000;

  private final Walk walk;
  private final XdmNode document;
  private final Scope scope;
  private final Map<String, String> given;
  private final Map<String, Set<String>> asked;
  private final Selections selections;
  private final String view;
  private final Report report;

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
    this.report = report;
    this.view = view.isEmpty() ? "div" : view;
    this.selections = new Selections(walk, scope, this.view, report);
  }

  /** The title is the document's own, which the page shows anyway. */
  List<Node> render(List<View> declared, String title) {
    List<View> views = settled(declared);
    List<View> texts = views.stream().filter(one -> one.kind() == View.Kind.TEXT).toList();
    List<Node> text = texts(texts);
    String words = Nodes.text(text);
    checkAmount(words, texts.get(0));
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
      boolean saysNothing = letters(title).contains(letters(own)) && !showsImages(content);
      if (saysNothing || repeatsText || !shown.add(own)) {
        continue;
      }
      if (one.kind() == View.Kind.TITLE) {
        titles.add(apart("op-panel-title", without(letters(title), content)));
      } else if (one.kind() == View.Kind.METADATA && i < views.indexOf(texts.get(0))) {
        // It is folded, so that the text is in sight.
        before.add(folded(one, content, false));
      } else {
        after.add(folded(one, content, true));
      }
    }
    text = Highlights.withPopUps(text, after);
    return Stream.of(titles, before, text, after).flatMap(List::stream).toList();
  }

  /** Only the document can tell that a path such as //listWit leads into the header. */
  private List<View> settled(List<View> declared) {
    List<View> views = new ArrayList<>(declared);
    views.replaceAll(
        one ->
            one.kind() != View.Kind.TITLE && selections.isInHeader(one)
                ? one.as(View.Kind.METADATA)
                : one);
    if (views.stream().noneMatch(one -> one.kind() == View.Kind.TEXT)) {
      views.add(View.TEXT_ALONE);
    }
    return views;
  }

  /** A template may have been misunderstood, and that must not go unnoticed. */
  private void checkAmount(String shown, View main) {
    XdmNode root = Elements.root(document);
    int length =
        Elements.children(root, "text").stream()
            .mapToInt(text -> Spaces.normalize(text.getStringValue()).length())
            .sum();
    if (length > 500 && 20 * shown.length() < length) {
      String message =
          "this view is taken for the text, but shows almost none of it; correct its xpath or its"
              + " parameters, or render the whole document with --select /";
      Position place = main.position().file().isEmpty() ? Positions.of(root) : main.position();
      report.warn(message, place, message, Positions.of(root));
    }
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
      walk.layout.keepPlaces(pages);
    }
    Map<View, List<XdmNode>> others = new LinkedHashMap<>();
    HighlightedPassages passages = new HighlightedPassages();
    Set<List<Object>> taken = new HashSet<>(Set.of(List.of(selected, main.parameters())));
    for (View other : texts.subList(1, texts.size())) {
      Selections.Beside beside = selections.beside(other, selected);
      if (taken.add(List.of(beside.nodes(), other.parameters()))) {
        others.put(other, beside.nodes());
      }
      beside.pairs().forEach(walk.layout::correspond);
      beside.pairs().forEach(passages::addParts);
      beside
          .pairs()
          .forEach(
              pair ->
                  walk.layout.keepPlaces(
                      pair.stream().filter(point -> !Elements.hasChildren(point)).toList()));
    }
    List<Node> content = render(main, selected);
    List<Node> columns = new ArrayList<>(List.of(column(main, selected, content)));
    others.forEach(
        (other, nodes) -> {
          List<Node> own = render(other, nodes);
          if (!Nodes.text(own).isEmpty()) {
            columns.add(column(other, nodes, own));
          }
        });
    if (columns.size() == 1) {
      return isRightToLeft(content)
          ? List.of(new Block(directed(Traits.NONE, content), Block.Kind.DIVISION, content))
          : content;
    }
    return walk.layout.sideBySide(columns, passages.find(columns), scope);
  }

  private Node column(View one, List<XdmNode> nodes, List<Node> content) {
    String language = nodes.isEmpty() ? "" : walk.source.languageAt(nodes.get(0));
    List<Node> all = new ArrayList<>(content);
    if (!one.label().isEmpty()) {
      // Like a number, it stays with what follows it.
      Traits label = Traits.NONE.withClass("op-panel-label").withRole(Role.NUMBER);
      all.add(0, new Block(label, Block.Kind.DIVISION, List.of(new Text(one.label()))));
    }
    Node text = new Block(directed(Traits.NONE, content), Block.Kind.DIVISION, all);
    return new Block(Traits.NONE.withLanguage(language), Block.Kind.DIVISION, List.of(text));
  }

  /**
   * Publisher's pages set a view's direction, so their documents often do not say their language.
   */
  private static Traits directed(Traits traits, List<Node> content) {
    return traits.withAttribute("dir", isRightToLeft(content) ? "rtl" : "ltr");
  }

  private static boolean isRightToLeft(List<Node> content) {
    int balance = 0;
    for (int letter :
        Nodes.text(content).codePoints().filter(Character::isLetter).limit(SAMPLE).toArray()) {
      balance +=
          Character.getDirectionality(letter) == Character.DIRECTIONALITY_LEFT_TO_RIGHT ? -1 : 1;
    }
    return balance > 0;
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
    Traits traits = directed(Traits.NONE.withClass(APART), content);
    return new Markup(
        isOpen ? traits.withAttribute("open", "") : traits,
        Markup.Vocabulary.HTML,
        "details",
        List.of(summary, new Block(Traits.NONE, Block.Kind.DIVISION, lowered(content))));
  }

  /** The page's title is its only heading of the first level. */
  private static List<Node> lowered(List<Node> content) {
    return Branch.rewrite(
        content,
        Branch.Kind.HEADING,
        node ->
            List.of(
                node instanceof Heading heading
                    ? new Heading(
                        heading.traits(), Math.max(2, heading.level()), false, heading.content())
                    : node));
  }

  private String label(View one) {
    if (!one.label().isEmpty() && !one.label().equalsIgnoreCase("metadata")) {
      return one.label();
    }
    String mode = String.join(" ", one.parameters().values());
    if ((mode + one.xpath()).contains("note")) {
      return walk.source.word("notes");
    }
    return walk.source.word(mode.matches("(?s).*(regist|context).*") ? "listNym" : "metadata");
  }
}
