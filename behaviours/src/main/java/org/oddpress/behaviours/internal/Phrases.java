package org.oddpress.behaviours.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Call;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.flow.Alternate;
import org.oddpress.engine.flow.Anchor;
import org.oddpress.engine.flow.Break;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/** The behaviours that work within a line. */
final class Phrases {
  private Phrases() {}

  static List<Node> inline(Call call) {
    List<Node> label = call.hasMadeContent() ? List.of() : call.render("label");
    if (label.isEmpty() || Nodes.isBlank(label)) {
      return List.of(new Inline(call.traits(), call.content()));
    }
    List<Node> lead =
        List.of(new Inline(call.traits().origin().withClass("op-label"), label), new Text(" "));
    return List.of(new Inline(call.traits(), Parts.join(lead, Parts.contentBeside(call, "label"))));
  }

  /**
   * Words between signs, which touch them: white space at the edges goes outside. No words, no
   * signs.
   */
  static List<Node> enclosed(Call call) {
    Traits traits = call.traits();
    List<Node> content = call.content();
    if (Nodes.isBlank(content)) {
      return Parts.join(List.of(new Anchor(traits.origin().withId(traits.id()))), content);
    }
    List<Node> opened = Edges.stripped(content, true);
    List<Node> words = Edges.stripped(opened, false);
    boolean isTrimmed = call.flag("trim", false);
    List<Node> out = new ArrayList<>();
    if (opened != content && !isTrimmed) {
      out.add(new Text(" "));
    }
    // The signs belong to the language around them.
    List<Node> inner =
        traits.language().isEmpty()
            ? words
            : List.of(new Inline(traits.origin().withLanguage(traits.language()), words));
    out.add(
        new Inline(
            traits.withLanguage(""),
            Edges.atEnd(Edges.atStart(inner, sign(call, "open")), sign(call, "close"))));
    if (words != opened && !isTrimmed) {
      out.add(new Text(" "));
    }
    return out;
  }

  private static List<Node> sign(Call call, String parameter) {
    String sign = String.join("", Parts.strings(call, parameter));
    if (sign.isEmpty()) {
      return List.of();
    }
    Node text = new Text(sign);
    return List.of(
        call.flag("merge", false)
            ? new Inline(Traits.NONE.withRole(Role.BRACKET), List.of(text))
            : text);
  }

  static List<Node> text(Call call) {
    if (call.hasMadeContent()) {
      return call.content();
    }
    return List.of(new Text(String.join("", Parts.strings(call, "content"))));
  }

  static List<Node> alternate(Call call) {
    Set<String> given = call.parameters();
    if (!given.contains("default") && !given.contains("alternate") && !call.hasMadeContent()) {
      // With nothing said, the first child is the one to show.
      List<XdmItem> choices =
          Parts.items(call).stream()
              .filter(
                  item -> item instanceof XdmNode node && node.getNodeKind() == XdmNodeKind.ELEMENT)
              .toList();
      boolean onlyChoices =
          Parts.items(call).stream()
              .allMatch(item -> choices.contains(item) || item.getStringValue().isBlank());
      if (onlyChoices && choices.size() > 1) {
        return List.of(
            new Alternate(
                call.traits(),
                call.render(choices.get(0)),
                call.render(new XdmValue(choices.subList(1, choices.size())))));
      }
    }
    // In Publisher a parameter that is not given is empty.
    boolean hasDefault =
        given.contains("default")
            || (call.dialect() == Dialect.PUBLISHER
                && given.contains("alternate")
                && !call.hasMadeContent());
    List<Node> shown = hasDefault ? call.render("default") : Parts.contentBeside(call, "alternate");
    return List.of(new Alternate(call.traits(), shown, alternatives(call)));
  }

  /** Several readings, selected without the white space between them, must not run together. */
  private static List<Node> alternatives(Call call) {
    XdmValue value = call.value("alternate");
    if (value.size() < 2
        || !value.stream()
            .allMatch(
                item ->
                    item instanceof XdmNode node
                        && node.getNodeKind() == XdmNodeKind.ELEMENT
                        && node.getNodeName().equals(((XdmNode) value.itemAt(0)).getNodeName()))) {
      return call.render("alternate");
    }
    List<Node> nodes = new ArrayList<>();
    for (XdmItem item : value) {
      if (!nodes.isEmpty()) {
        nodes.add(new Text(" "));
      }
      nodes.addAll(call.render(item));
    }
    return nodes;
  }

  static List<Node> lineOrPageBreak(Call call) {
    Break.Type type =
        switch (call.text("type")) {
          case "page", "pagebreak" -> Break.Type.PAGE;
          case "column" -> Break.Type.COLUMN;
          case "number" -> Break.Type.NUMBER;
          case "soft" -> Break.Type.SOFT;
          default -> Break.Type.LINE;
        };
    return List.of(
        new Break(
            call.traits(),
            type,
            type != Break.Type.NUMBER && !call.flag("break", !call.attribute("break").equals("no")),
            call.render("label")));
  }
}
