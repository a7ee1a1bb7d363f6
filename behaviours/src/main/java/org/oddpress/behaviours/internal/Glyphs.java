package org.oddpress.behaviours.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;

/**
 * The {@code glyph} behaviour: shows a character by what the ODD's facts say of its declaration.
 */
final class Glyphs {
  private static final String FACT = "character";
  private static final Pattern CODE_POINT =
      Pattern.compile("U\\+((?:10|0?\\p{XDigit})?\\p{XDigit}{4})\\s*");

  private Glyphs() {}

  static List<Node> glyph(Call call) {
    Optional<Call> own = call.fact(call.element(), FACT);
    if (own.isPresent()) {
      return List.of(new Text(own.get().text("value")));
    }
    String uri = Parts.parameterOr(call, "uri", "ref");
    Optional<XdmNode> declaration = call.follow(uri);
    Optional<Call> fact = declaration.flatMap(element -> call.fact(element, FACT));
    Optional<List<Node>> declared = fact.flatMap(found -> shown(found, call));
    if (declared.isPresent() || !Nodes.isBlank(call.content())) {
      return List.of(new Inline(call.traits(), declared.orElseGet(call::content)));
    }
    if (declaration.isEmpty()) {
      call.warn(
          "the character '"
              + uri
              + "' is not declared, so its name is shown; add a <char> or <glyph> with that xml:id"
              + " and a <mapping> to <charDecl>");
    }
    String name = fact.map(Glyphs::name).orElse("");
    if (name.isEmpty()) {
      name = uri.isEmpty() ? "?" : uri.replaceFirst(".*[#:]", "");
    }
    return List.of(new Inline(call.traits(), List.of(new Text("[" + name + "]"))));
  }

  /**
   * A character for private use shows only in the project's own font, so a picture comes before it.
   */
  private static Optional<List<Node>> shown(Call fact, Call call) {
    List<String> mappings =
        Parts.strings(fact, "value").stream()
            .map(Glyphs::characters)
            .filter(text -> !text.isEmpty())
            .toList();
    return mappings.stream()
        .filter(text -> !isPrivate(text))
        .findFirst()
        .<Node>map(Text::new)
        .or(() -> picture(fact, call))
        .or(() -> mappings.stream().findFirst().map(Text::new))
        .map(List::of);
  }

  private static boolean isPrivate(String text) {
    return text.codePoints().anyMatch(c -> Character.getType(c) == Character.PRIVATE_USE);
  }

  /** A mapping may spell its characters as U+017F. */
  private static String characters(String mapping) {
    return CODE_POINT
        .matcher(mapping.strip())
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static Optional<Node> picture(Call fact, Call call) {
    return Parts.strings(fact, "image").stream()
        .findFirst()
        .map(
            url ->
                new Graphic(call.traits().origin(), call.resolve(url), "", "1em", 1, name(fact)));
  }

  private static String name(Call fact) {
    return Parts.strings(fact, "name").stream().findFirst().orElse("").strip();
  }
}
