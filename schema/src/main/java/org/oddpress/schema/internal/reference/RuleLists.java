package org.oddpress.schema.internal.reference;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.sapling.SaplingElement;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.OddFile;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.vocabulary.Spec;

/**
 * Lists the processing models that hold for an element, from whichever ODD of the chain has them.
 */
final class RuleLists {
  private final Prose prose;

  /** By an element's ident, and for each aspect, the specification whose rules count. */
  private final Map<String, Map<Aspect, XdmNode>> specs = new HashMap<>();

  RuleLists(List<OddFile> chain, Prose prose) {
    this.prose = prose;
    for (int i = chain.size() - 1; i >= 0; i--) {
      for (XdmNode spec : chain.get(i).elementSpecs()) {
        Map<Aspect, XdmNode> byAspect =
            specs.computeIfAbsent(
                Elements.attribute(spec, "ident"), unused -> new EnumMap<>(Aspect.class));
        if (Set.of("replace", "delete").contains(Elements.attribute(spec, "mode"))) {
          byAspect.remove(Aspect.LOOKS);
        }
        Aspect.in(spec).forEach(aspect -> byAspect.put(aspect, spec));
      }
    }
  }

  /** Its rules for looks, and any of the edition's own for roles and facts. */
  List<Object> of(Spec element) {
    List<Object> lists = new ArrayList<>();
    specs
        .getOrDefault(element.declaration().ident(), Map.of())
        .forEach(
            (aspect, spec) -> {
              boolean isBuiltIn = FileGate.BUILT_IN.equals(Elements.file(spec).getScheme());
              if (!isBuiltIn
                  || (aspect == Aspect.LOOKS && element.namespace().equals(Namespaces.TEI))) {
                List<XdmNode> own =
                    Elements.children(spec).stream()
                        .filter(rule -> Aspect.of(Elements.tokens(rule, "output")) == aspect)
                        .toList();
                String source =
                    isBuiltIn
                        ? "the built-in ODD of oddpress"
                        : Elements.file(spec).getPath().replaceFirst(".*/", "");
                lists.add(Tei.line("From " + source + ":"));
                lists.add(Tei.of("list", rules(own)).withAttr("rend", "numbered"));
              }
            });
    return lists;
  }

  private List<SaplingElement> rules(List<XdmNode> candidates) {
    List<SaplingElement> rules = new ArrayList<>();
    for (XdmNode rule : candidates) {
      if (!Set.of("model", "modelGrp", "modelSequence").contains(Elements.name(rule))) {
        continue;
      }
      List<Object> parts = new ArrayList<>();
      if (rule.attribute("output") != null) {
        parts.add(List.of("for ", Tei.code(rule, "output")));
      }
      if (rule.attribute("predicate") != null) {
        parts.add(List.of("if ", Tei.code(rule, "predicate")));
      }
      if (Elements.is(rule, "model")) {
        parts.add(Tei.of("hi", Elements.attribute(rule, "behaviour")).withAttr("rend", "bold"));
      } else {
        parts.add(Elements.is(rule, "modelGrp") ? "the first of" : "each of");
      }
      for (XdmNode param : Elements.children(rule, "param")) {
        boolean isText = param.attribute("value") == null;
        Object value = isText ? Tei.of("val", param.getStringValue()) : Tei.code(param, "value");
        parts.add(List.of(Elements.attribute(param, "name") + " = ", value));
      }
      for (XdmNode style : Elements.children(rule, "outputRendition")) {
        String scope = (Elements.attribute(style, "scope") + " styled ").stripLeading();
        parts.add(List.of(scope, Tei.of("val", style.getStringValue())));
      }
      rules.add(
          Tei.of(
              "item",
              Tei.joined(parts, ", "),
              Elements.children(rule, "desc").stream()
                  .map(desc -> Tei.line(prose.content(desc)))
                  .toList(),
              Tei.list(rules(Elements.children(rule)))));
    }
    return rules;
  }
}
