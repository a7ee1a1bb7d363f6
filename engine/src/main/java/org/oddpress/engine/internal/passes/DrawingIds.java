package org.oddpress.engine.internal.passes;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.engine.internal.css.Token;
import org.oddpress.engine.internal.css.Tokenizer;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;

/**
 * Gives the parts of a drawing other ids where theirs are taken, and lets the drawing's own
 * references follow. Drawings that one program has made all use the same ids.
 */
final class DrawingIds {
  /** The id in a time such as {@code first.end + 1s}. */
  private static final Pattern EVENT_SOURCE = Pattern.compile("[^\\s;.]+(?=\\.[a-z])");

  private final Set<String> taken = new HashSet<>();
  private final Set<String> all = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  private DrawingIds() {}

  static List<Node> separate(List<Node> nodes) {
    if (!Branch.has(nodes, Branch.Kind.DRAWING)) {
      return nodes;
    }
    DrawingIds ids = new DrawingIds();
    ids.collect(nodes, false);
    return ids.separateEach(nodes);
  }

  private static boolean isSvg(Node node) {
    return node instanceof Markup markup && markup.vocabulary() == Markup.Vocabulary.SVG;
  }

  /** The ids of the text come first, since links from elsewhere lead to them. */
  private void collect(List<Node> nodes, boolean inDrawing) {
    for (Node node : nodes) {
      boolean drawn = inDrawing || isSvg(node);
      all.add(node.traits().id());
      if (!drawn) {
        taken.add(node.traits().id());
      }
      node.branches().forEach(branch -> collect(branch, drawn));
    }
  }

  private List<Node> separateEach(List<Node> nodes) {
    return Branch.replace(
        nodes,
        Branch.Kind.DRAWING,
        node -> isSvg(node) ? drawing(node) : List.of(node.map(this::separateEach)));
  }

  private List<Node> drawing(Node root) {
    Set<String> own = new LinkedHashSet<>();
    Nodes.forEach(List.of(root), node -> own.add(node.traits().id()));
    own.remove("");
    Map<String, String> renamed = new HashMap<>();
    for (String id : own) {
      if (!taken.add(id)) {
        renamed.put(id, fresh(id));
      }
    }
    return renamed.isEmpty()
        ? List.of(root)
        : Nodes.rewrite(List.of(root), node -> List.of(rename(node, renamed)));
  }

  private String fresh(String id) {
    String name;
    do {
      name = id + "-" + counts.merge(id, 2, (last, unused) -> last + 1);
    } while (!all.add(name));
    return name;
  }

  private static Node rename(Node node, Map<String, String> renamed) {
    if (node instanceof Text) {
      return node;
    }
    Traits old = node.traits();
    Map<String, String> attributes = new LinkedHashMap<>(old.attributes());
    attributes.replaceAll((name, value) -> inAttribute(name, value, renamed));
    Traits traits =
        old.withId(renamed.getOrDefault(old.id(), old.id()))
            .withStyle(inCss(old.style(), renamed))
            .withAttributes(attributes);
    if (node instanceof Markup markup && markup.name().equals("style")) {
      return node.rebuild(traits, css -> List.of(new Text(inCss(Nodes.text(css), renamed))));
    }
    return node.withTraits(traits);
  }

  private static String inAttribute(String name, String value, Map<String, String> renamed) {
    return switch (name) {
      case "href", "xlink:href" -> inAddress(value, renamed);
      case "aria-labelledby", "aria-describedby" ->
          Spaces.tokens(value).stream()
              .map(id -> renamed.getOrDefault(id, id))
              .collect(joining(" "));
      case "begin", "end" ->
          EVENT_SOURCE
              .matcher(value)
              .replaceAll(
                  id -> Matcher.quoteReplacement(renamed.getOrDefault(id.group(), id.group())));
      default -> value.contains("(") ? inCss(value, renamed) : value;
    };
  }

  private static String inAddress(String address, Map<String, String> renamed) {
    String id = address.startsWith("#") ? renamed.get(Uris.unescape(address.substring(1))) : null;
    return id == null ? address : "#" + id;
  }

  /** An id stands in {@code url()} or in a selector; after a colon the same signs are a colour. */
  private static String inCss(String css, Map<String, String> renamed) {
    List<Token> tokens = Tokenizer.tokens(css);
    String[] texts = new String[tokens.size()];
    boolean inSelector = false;
    for (int i = tokens.size() - 1; i >= 0; i--) {
      Token token = tokens.get(i);
      inSelector = token.is('{') || (inSelector && !token.is(';') && !token.is('}'));
      texts[i] = token.text();
      if (token.kind() == Token.Kind.URL
          && !inAddress(token.value(), renamed).equals(token.value())) {
        texts[i] = "url(#" + Tokenizer.escape(inAddress(token.value(), renamed).substring(1)) + ")";
      } else if (inSelector
          && token.kind() == Token.Kind.HASH
          && renamed.containsKey(token.value())) {
        texts[i] = "#" + Tokenizer.escape(renamed.get(token.value()));
      }
    }
    return String.join("", texts);
  }
}
