package org.oddpress.behaviours.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;

/** The {@code glyph} behaviour: shows a character by its declaration in {@code charDecl}. */
final class Glyphs {
  private static final Pattern CODE_POINT =
      Pattern.compile("U\\+((?:10|0?\\p{XDigit})?\\p{XDigit}{4})\\s*");

  private Glyphs() {}

  static List<Node> glyph(Call call) {
    String uri = Parts.parameterOr(call, "uri", "ref");
    // The Text Creation Partnership's texts use these, undeclared, where a line ends in a word.
    if (uri.equals("char:EOLhyphen") || uri.equals("char:EOLunhyphen")) {
      return List.of(new Text("\u00AD"));
    }
    Optional<XdmNode> declaration = call.follow(uri);
    List<Node> shown =
        declaration
            .flatMap(
                found ->
                    mapping(found, false)
                        .or(() -> picture(call, found))
                        .or(() -> mapping(found, true)))
            .orElseGet(call::content);
    if (Nodes.isBlank(shown) && declaration.flatMap(found -> mapping(found, false)).isEmpty()) {
      if (declaration.isEmpty()) {
        call.warn(
            "the character '"
                + uri
                + "' is not declared, so its name is shown; add a <char> or <glyph> with that"
                + " xml:id and a <mapping> to <charDecl>");
      }
      shown =
          List.of(
              new Text(
                  "["
                      + declaration
                          .map(Glyphs::name)
                          .filter(name -> !name.isEmpty())
                          .orElse(uri.isEmpty() ? "?" : uri.replaceFirst(".*[#:]", ""))
                      + "]"));
    }
    return List.of(new Inline(call.traits(), shown));
  }

  /** A character for private use shows only in the project's own font, so it is the last resort. */
  private static Optional<List<Node>> mapping(XdmNode declaration, boolean privateUse) {
    return declaration
        .select(Steps.child("mapping"))
        .map(mapping -> characters(mapping.getStringValue().strip()))
        .filter(
            text ->
                !text.isEmpty()
                    && (privateUse
                        || text.codePoints()
                            .noneMatch(c -> Character.getType(c) == Character.PRIVATE_USE)))
        .findFirst()
        .map(text -> List.of(new Text(text)));
  }

  /** A mapping may spell its characters as U+017F. */
  private static String characters(String mapping) {
    return CODE_POINT
        .matcher(mapping)
        .replaceAll(
            m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
  }

  private static Optional<List<Node>> picture(Call call, XdmNode declaration) {
    return declaration
        .select(Steps.descendant("graphic"))
        .map(graphic -> graphic.attribute("url"))
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            url ->
                List.of(
                    new Graphic(
                        call.traits().origin(),
                        call.resolve(url),
                        "",
                        "1em",
                        1,
                        name(declaration))));
  }

  private static String name(XdmNode declaration) {
    for (XdmNode child : declaration.children(node -> node.getNodeKind() == XdmNodeKind.ELEMENT)) {
      if ("name".equalsIgnoreCase(child.attribute("name"))) {
        return requireNonNullElse(child.attribute("value"), "");
      }
      if (Set.of("charName", "glyphName", "desc").contains(child.getNodeName().getLocalName())) {
        return child.getStringValue().strip();
      }
    }
    return "";
  }
}
