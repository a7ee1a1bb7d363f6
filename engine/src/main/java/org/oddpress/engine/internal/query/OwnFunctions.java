package org.oddpress.engine.internal.query;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.direct.Items;
import org.oddpress.engine.internal.direct.Reads;
import org.oddpress.engine.internal.direct.SaxonValues;
import org.oddpress.engine.internal.direct.Values;
import org.oddpress.engine.internal.text.PointerLists;
import org.oddpress.engine.internal.text.Spaces;

/**
 * The {@code op:} functions, which the manual describes. They take and give {@link Items}, whether
 * Saxon calls them or a direct evaluation.
 */
final class OwnFunctions {
  static final String NAMESPACE = "https://oddpress.org/functions";

  /** Their names, by the number of their arguments. */
  private static final List<Set<String>> NAMES =
      List.of(
          Set.of("document"),
          Set.of(
              "word",
              "follow",
              "uri",
              "parameter",
              "pointers",
              "end",
              "available",
              "id",
              "language",
              "cited-number",
              "canonical",
              "language-name"),
          Set.of("word", "join", "referrers", "between", "tex", "warn"),
          Set.of("phrase"));

  private final Lookups lookups;
  private final Reads reads;
  private final Function<String, Object> parameters;

  OwnFunctions(Lookups lookups, Function<String, Object> parameters, Reads reads) {
    this.reads = reads;
    this.lookups = lookups;
    this.parameters = parameters;
  }

  static boolean has(String namespace, String name, int arity) {
    return namespace.equals(NAMESPACE) && arity < NAMES.size() && NAMES.get(arity).contains(name);
  }

  Object call(String name, Object[] arguments) {
    Object first = arguments.length == 0 ? Items.NONE : arguments[0];
    Object second = arguments.length < 2 ? Items.NONE : arguments[1];
    return switch (name) {
      case "document" -> lookups.document();
      case "parameter" -> parameters.apply(string(first));
      case "word" -> word(first, second);
      case "phrase" -> phrase(word(first, second), arguments[2]);
      case "join" -> Separator.join(first, string(second));
      case "follow" -> eachPointer(first, lookups::follow);
      case "end" -> eachPointer(first, this::end);
      case "pointers" -> eachPointer(first, (pointer, at) -> Optional.of(pointer));
      case "uri" -> eachPointer(first, this::uri);
      case "referrers" ->
          eachNode(first, node -> Items.of(lookups.referrers(node, string(second))));
      case "available" -> lookups.isAvailable(string(first));
      case "id" -> eachNode(first, this::id);
      case "language" -> eachNode(first, lookups::languageAt);
      case "cited-number" -> eachNode(first, node -> orNone(lookups.citedNumber(node)));
      case "canonical" -> eachNode(first, this::canonical);
      case "language-name" -> languageName(string(first));
      case "between" -> between(first, second);
      case "tex" ->
          first instanceof XdmNode formula
              ? tex(formula, string(second).equals("true"))
              : Items.NONE;
      case "warn" -> eachNode(first, node -> warn(node, string(second)));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static String string(Object value) {
    return Items.isEmpty(value) ? "" : Values.string(Items.get(value, 0));
  }

  private static Object orNone(Optional<?> item) {
    return item.isPresent() ? item.get() : Items.NONE;
  }

  private static Object eachNode(Object value, Function<XdmNode, Object> answer) {
    Items results = new Items();
    for (int i = 0; i < Items.size(value); i++) {
      if (Items.get(value, i) instanceof XdmNode node) {
        results.addAll(answer.apply(node));
      }
    }
    return results.value();
  }

  /** Takes each pointer from where it stands: an attribute's element, else the document. */
  private Object eachPointer(Object pointers, BiFunction<String, XdmNode, Optional<?>> lookup) {
    Items results = new Items();
    for (int i = 0; i < Items.size(pointers); i++) {
      Object item = Items.get(pointers, i);
      XdmNode parent = item instanceof XdmNode node ? node.getParent() : null;
      for (String pointer : PointerLists.pointers(Values.string(item))) {
        results.addAll(orNone(lookup.apply(pointer, parent == null ? lookups.document() : parent)));
      }
    }
    return results.value();
  }

  private Optional<XdmNode> end(String pointer, XdmNode at) {
    return lookups.elements(pointer, at).stream().reduce((first, second) -> second);
  }

  private Optional<Values.Uri> uri(String pointer, XdmNode at) {
    return Optional.of(new Values.Uri(Spaces.normalize(lookups.resolve(pointer, at))));
  }

  /** An id that is made up belongs to this rendering. */
  private Object id(XdmNode node) {
    reads.note(Reads.ALL);
    return lookups.idFor(node);
  }

  /** This may make up an id too. */
  private Object canonical(XdmNode node) {
    reads.note(Reads.ALL);
    return orNone(lookups.canonical(Spaces.normalize(node.getStringValue()), node));
  }

  private String word(Object key, Object place) {
    return place instanceof XdmNode at ? lookups.word(string(key), at) : lookups.word(string(key));
  }

  /** Fills the places such as {@code {1}} in a generated word. */
  private static String phrase(String pattern, Object values) {
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
      int index =
          pattern.startsWith("}", at + 2) ? "123456789".indexOf(pattern.charAt(at + 1)) : -1;
      if (index >= 0) {
        filled.append(pattern, done, at);
        filled.append(index < Items.size(values) ? Values.string(Items.get(values, index)) : "");
        done = at + "{1}".length();
      }
    }
    return filled.append(pattern, done, pattern.length()).toString();
  }

  private String languageName(String tag) {
    String name =
        Locale.forLanguageTag(tag)
            .getDisplayLanguage(Locale.forLanguageTag(lookups.word("language")));
    return name.isEmpty() ? tag : name;
  }

  private Object between(Object start, Object end) {
    Items texts = new Items();
    if (start instanceof XdmNode first && end instanceof XdmNode last) {
      lookups.between(first, last).forEach(text -> texts.add(SaxonValues.from(text)));
    }
    return texts.value();
  }

  private Object tex(XdmNode formula, boolean isDisplayed) {
    try {
      return SaxonValues.from(
          TexFormulas.mathMl(formula.getStringValue(), isDisplayed, formula.getProcessor()));
    } catch (QueryException e) {
      return warn(
          formula,
          "this formula is shown as it is typed, because its TeX is not understood ("
              + e.getMessage()
              + "); correct it, or give it as MathML");
    }
  }

  private Object warn(XdmNode at, String message) {
    lookups.warn(at, message);
    return Items.NONE;
  }
}
