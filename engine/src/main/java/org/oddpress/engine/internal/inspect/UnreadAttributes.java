package org.oddpress.engine.internal.inspect;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.ElementSpec;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.odd.ModelSequence;
import org.oddpress.engine.internal.odd.Param;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.query.Library;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.xml.Elements;

/**
 * The attributes in some documents that no rule reads. One counts as read if the rules of its
 * element name it, or those of another element name it together with that element.
 */
final class UnreadAttributes {
  /** What the engine and the standard behaviours read on any element. */
  private static final Set<String> READ_BY_ENGINE =
      Set.of(
          "xml:id",
          "xml:lang",
          "xml:base",
          "rend",
          "rendition",
          "style",
          "copyOf",
          "break",
          "cols",
          "rows");

  private static final Pattern ATTRIBUTE = Pattern.compile("@([\\w:-]+)");
  private static final Pattern NAME = Pattern.compile("[\\w-]+");

  /** This function puts the names of the attributes for dates together itself. */
  private static final String DATES = "op-date:of";

  private static final Pattern OF_DATES =
      Pattern.compile("(when|from|to|notBefore|notAfter)(-iso|-custom)?");

  private final CompiledOdd compiled;
  private final Map<String, Mentions> byElement = new HashMap<>();
  private final Map<String, Integer> counts = new TreeMap<>();

  /** What the expressions for one element name, with the functions that they call. */
  private record Mentions(Set<String> attributes, Set<String> ofOthers, boolean readsDates) {}

  UnreadAttributes(CompiledOdd compiled) {
    this.compiled = compiled;
  }

  void add(XdmNode element) {
    String name = Elements.name(element);
    for (XdmNode attribute : element.select(Steps.attribute()).asListOfNodes()) {
      String written = attribute.getNodeName().toString();
      if (!written.startsWith("xsi:") && !isRead(element, written)) {
        counts.merge(name + "/@" + written, 1, Integer::sum);
      }
    }
  }

  private boolean isRead(XdmNode element, String attribute) {
    String name = Elements.name(element);
    Mentions own = mentions(name);
    if (READ_BY_ENGINE.contains(attribute)
        || own.attributes().contains(attribute)
        || compiled.odd().detailsOf(name).contains(attribute)
        || (own.readsDates() && OF_DATES.matcher(attribute).matches())) {
      return true;
    }
    List<XdmNode> near =
        new ArrayList<>(element.select(Steps.ancestor(Predicates.isElement())).asListOfNodes());
    element.select(Steps.child(Predicates.isElement())).findFirst().ifPresent(near::add);
    return near.stream()
        .map(other -> mentions(Elements.name(other)))
        .anyMatch(other -> other.ofOthers().contains(name + "/@" + attribute));
  }

  private Mentions mentions(String element) {
    return byElement.computeIfAbsent(element, this::find);
  }

  private Mentions find(String element) {
    StringBuilder expressions = new StringBuilder();
    for (Aspect aspect : Aspect.values()) {
      for (ElementSpec spec : compiled.odd().specs(aspect)) {
        if (spec.name().equals(element) || spec.name().equals(ElementSpec.ANY)) {
          collect(spec.rules().get(), expressions);
        }
      }
    }
    String text = Library.withFunctions(expressions.toString());
    Set<String> attributes =
        ATTRIBUTE.matcher(text).results().map(found -> found.group(1)).collect(toSet());
    Set<String> ofOthers = new HashSet<>();
    for (String line : text.split("\n")) {
      List<String> names = NAME.matcher(line).results().map(MatchResult::group).toList();
      ATTRIBUTE
          .matcher(line)
          .results()
          .forEach(found -> names.forEach(name -> ofOthers.add(name + "/" + found.group())));
    }
    return new Mentions(attributes, ofOthers, text.contains(DATES));
  }

  private static void collect(List<Rule> rules, StringBuilder text) {
    for (Rule rule : rules) {
      rule.predicates().forEach(predicate -> text.append(predicate.text()).append('\n'));
      if (rule instanceof ModelSequence sequence) {
        collect(sequence.members(), text);
      } else if (rule instanceof Model model) {
        for (Param param : model.params().values()) {
          Expression value = param.expression();
          text.append(value == null ? "" : value.text()).append('\n');
          collect(param.rules(), text);
        }
      }
    }
  }

  /** Each as {@code element/@attribute}, with how often it occurs. */
  Map<String, Integer> counts() {
    return counts;
  }
}
