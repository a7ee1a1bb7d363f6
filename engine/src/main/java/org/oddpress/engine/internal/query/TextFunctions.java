package org.oddpress.engine.internal.query;

import static org.oddpress.engine.internal.query.Functions.own;
import static org.oddpress.engine.internal.query.Functions.string;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmEmptySequence;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.internal.text.Spaces;

/**
 * The {@code op:} functions for references, passages and the rendering itself. The manual describes
 * each.
 */
final class TextFunctions {
  private static final Pattern PLACE = Pattern.compile("\\{([1-9])}");

  private TextFunctions() {}

  static List<Functions> all() {
    return List.of(
        own("document", 0, (rendering, unused) -> rendering.lookups().document()),
        own(
            "parameter",
            1,
            (rendering, arguments) -> rendering.scope().parameter(string(arguments.get(0)))),
        own(
            "pointers",
            1,
            (rendering, arguments) ->
                Functions.eachPointer(
                    arguments.get(0),
                    rendering.lookups(),
                    (pointer, at) -> Optional.of(new XdmAtomicValue(pointer)))),
        own(
            "end",
            1,
            (rendering, arguments) ->
                Functions.eachPointer(
                    arguments.get(0),
                    rendering.lookups(),
                    (pointer, at) ->
                        rendering.lookups().elements(pointer, at).stream()
                            .reduce((first, second) -> second))),
        own(
            "available",
            1,
            (rendering, arguments) ->
                new XdmAtomicValue(rendering.lookups().isAvailable(string(arguments.get(0))))),
        ofEachNode("id", (lookups, node) -> Optional.of(lookups.idFor(node))),
        ofEachNode("language", (lookups, node) -> Optional.of(lookups.languageAt(node))),
        ofEachNode("cited-number", Lookups::citedNumber),
        ofEachNode(
            "canonical",
            (lookups, node) -> lookups.canonical(Spaces.normalize(node.getStringValue()), node)),
        own("phrase", 3, TextFunctions::phrase),
        own("language-name", 1, TextFunctions::languageName),
        own("between", 2, TextFunctions::between),
        own("tex", 2, TextFunctions::tex),
        own(
            "warn",
            2,
            (rendering, arguments) -> {
              nodes(arguments.get(0))
                  .forEach(node -> rendering.lookups().warn(node, string(arguments.get(1))));
              return XdmEmptySequence.getInstance();
            }));
  }

  private static List<XdmNode> nodes(XdmValue value) {
    return value.stream().filter(XdmNode.class::isInstance).map(XdmNode.class::cast).toList();
  }

  private static Functions ofEachNode(
      String name, BiFunction<Lookups, XdmNode, Optional<String>> answer) {
    return own(
        name,
        1,
        (rendering, arguments) ->
            new XdmValue(
                nodes(arguments.get(0)).stream()
                    .flatMap(node -> answer.apply(rendering.lookups(), node).stream())
                    .map(XdmAtomicValue::new)
                    .toList()));
  }

  /** A generated word in the language of a node, with its places such as {@code {1}} filled. */
  private static XdmValue phrase(Queries rendering, List<XdmValue> arguments) {
    String pattern = string(Functions.word(rendering.lookups(), arguments));
    XdmValue values = arguments.get(2);
    return new XdmAtomicValue(
        PLACE
            .matcher(pattern)
            .replaceAll(
                place -> {
                  int index = Integer.parseInt(place.group(1)) - 1;
                  return index < values.size()
                      ? Matcher.quoteReplacement(values.itemAt(index).getStringValue())
                      : "";
                }));
  }

  private static XdmValue languageName(Queries rendering, List<XdmValue> arguments) {
    String tag = string(arguments.get(0));
    String name =
        Locale.forLanguageTag(tag)
            .getDisplayLanguage(Locale.forLanguageTag(rendering.lookups().word("language")));
    return new XdmAtomicValue(name.isEmpty() ? tag : name);
  }

  private static XdmValue between(Queries rendering, List<XdmValue> arguments) {
    if (arguments.get(0) instanceof XdmNode first && arguments.get(1) instanceof XdmNode last) {
      return new XdmValue(rendering.lookups().between(first, last));
    }
    return XdmEmptySequence.getInstance();
  }

  private static XdmValue tex(Queries rendering, List<XdmValue> arguments) {
    if (!(arguments.get(0) instanceof XdmNode formula)) {
      return XdmEmptySequence.getInstance();
    }
    try {
      return TexFormulas.mathMl(
          formula.getStringValue(),
          string(arguments.get(1)).equals("true"),
          formula.getProcessor());
    } catch (QueryException e) {
      rendering
          .lookups()
          .warn(
              formula,
              "this formula is shown as it is typed, because its TeX is not understood ("
                  + e.getMessage()
                  + "); correct it, or give it as MathML");
      return XdmEmptySequence.getInstance();
    }
  }
}
