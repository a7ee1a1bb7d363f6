package org.oddpress.engine.internal.inspect;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.css.CssRules;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.ElementSpec;
import org.oddpress.engine.internal.odd.OddFile;
import org.oddpress.engine.internal.odd.OddSettings;
import org.oddpress.engine.internal.odd.StockOdds;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** Finds the faults of an ODD's processing models: here those in how they are written. */
public final class OddCheck {
  private static final Set<String> GLOBAL =
      Set.of(
          "n", "rend", "style", "rendition", "source", "resp", "cert", "change", "ana", "corresp");
  private static final Set<String> DOCUMENTATION = Set.of("desc", "gloss", "equiv", "altIdent");
  private static final Set<String> RULES = Set.of("model", "modelGrp", "modelSequence");
  private static final Map<String, Set<String>> ATTRIBUTES =
      Map.of(
          "model", Set.of("behaviour", "predicate", "output", "useSourceRendition", "cssClass"),
          "modelSequence", Set.of("predicate", "output", "useSourceRendition"),
          "modelGrp", Set.of("predicate", "output", "useSourceRendition"),
          "param", Set.of("name", "value"),
          "outputRendition", Set.of("scope"));

  private final CompiledOdd compiled;
  private final List<Diagnostic> findings = new ArrayList<>();

  private OddCheck(CompiledOdd compiled) {
    this.compiled = compiled;
  }

  /** All findings, in the order of their files and lines. */
  public static List<Diagnostic> of(CompiledOdd compiled) {
    OddCheck check = new OddCheck(compiled);
    check.findings.addAll(compiled.warnings());
    check.chain();
    Set<Position> ambiguous =
        check.findings.stream()
            .filter(finding -> finding.severity() == Diagnostic.Severity.ERROR)
            .map(Diagnostic::position)
            .collect(Collectors.toSet());
    new RuleCheck(compiled, check.findings).run();
    return StockOdds.withoutTheirs(check.findings, compiled.odd()).stream()
        .distinct()
        .filter(
            finding ->
                !ambiguous.contains(finding.position())
                    || !finding.message().startsWith("this rule can never fire"))
        .sorted(
            Comparator.comparing((Diagnostic finding) -> finding.position().file())
                .thenComparing(finding -> finding.position().line()))
        .toList();
  }

  private void chain() {
    List<OddFile> chain = compiled.odd().chain();
    Set<String> known = new HashSet<>();
    // The built-in ODD has a specification for every element of the TEI.
    Set<String> ofTei =
        new CompiledOdd(OddSettings.BUILT_IN)
            .odd().specs(Aspect.LOOKS).stream().map(ElementSpec::name).collect(Collectors.toSet());
    boolean tei =
        chain.stream()
            .allMatch(file -> file.namespace().orElse(Namespaces.TEI).equals(Namespaces.TEI));
    for (int i = chain.size() - 1; i >= 0; i--) {
      OddFile file = chain.get(i);
      Map<String, XdmNode> withRules = new HashMap<>();
      for (XdmNode spec : file.isBuiltIn() ? List.<XdmNode>of() : file.elementSpecs()) {
        modes(spec, known, tei ? ofTei : Set.of(), withRules);
        children(spec);
      }
      if (!file.isBuiltIn()) {
        file.real(Namespaces.TEI, "rendition").forEach(this::rendition);
      }
    }
  }

  private void modes(
      XdmNode spec, Set<String> known, Set<String> ofTei, Map<String, XdmNode> withRules) {
    String ident = Elements.attribute(spec, "ident");
    String mode = Elements.attribute(spec, "mode");
    String namespace = requireNonNullElse(spec.attribute("ns"), Namespaces.TEI);
    boolean adds = mode.isEmpty() || mode.equals("add");
    boolean hasRules = !Elements.descendants(spec, "model").isEmpty();
    boolean inTei =
        ofTei.contains(ident)
            && (!adds
                || (namespace.equals(Namespaces.TEI)
                    && Elements.children(spec, "content").isEmpty()));
    if (ident.equals(ElementSpec.ANY) || ident.equals(ElementSpec.TEXT)) {
      return;
    }
    if (adds && (inTei || (known.contains(ident) && spec.attribute("ns") == null))) {
      warn(
          spec,
          "'" + ident + "' is added, but there is such an element already; write mode=\"change\"");
    } else if (!adds && !inTei && !known.contains(ident) && (hasRules || !ofTei.isEmpty())) {
      warn(
          spec,
          "there is no element '"
              + ident
              + "' to "
              + mode
              + Spelling.nearest(ident, Stream.concat(known.stream(), ofTei.stream()).toList())
                  .map(name -> "; did you mean '" + name + "'?")
                  .orElse(
                      mode.equals("delete")
                          ? "; remove this"
                          : "; for a new element, write mode=\"add\""));
    }
    if (mode.equals("delete") && hasRules) {
      warn(
          spec,
          "the models of a deleted element can never fire; to hide '"
              + ident
              + "', write mode=\"change\" and behaviour=\"omit\"");
    }
    for (Aspect aspect : Aspect.in(spec)) {
      XdmNode earlier = withRules.put(aspect + " " + namespace + " " + ident, spec);
      if (earlier == null) {
        continue;
      }
      warn(
          earlier,
          "these rules for '"
              + ident
              + "' can never fire, because those at line "
              + spec.getLineNumber()
              + " replace them; keep them in one elementSpec");
    }
    known.add(ident);
  }

  private void children(XdmNode parent) {
    Map<List<String>, XdmNode> models = new HashMap<>();
    for (XdmNode child : Elements.children(parent)) {
      String name = Elements.name(child);
      if (!child.getNodeName().getNamespace().equals(Namespaces.TEI)) {
        if (RULES.contains(name)) {
          warn(
              child,
              "this <"
                  + name
                  + "> is in "
                  + Elements.describeNamespace(child)
                  + " and is ignored; put it in the TEI namespace");
        }
      } else if (!ATTRIBUTES.containsKey(name)) {
        Optional<String> meant = Spelling.nearest(name, ATTRIBUTES.keySet());
        if (meant.isPresent()
            || (!Elements.is(parent, "elementSpec") && !DOCUMENTATION.contains(name))) {
          warn(
              child,
              "<"
                  + name
                  + "> means nothing in <"
                  + Elements.name(parent)
                  + ">"
                  + meant.map(right -> "; did you mean <" + right + ">?").orElse("; remove it"));
        }
      } else if (Elements.is(parent, "elementSpec") && !RULES.contains(name)) {
        warn(child, "<" + name + "> means nothing here; put it inside a <model>");
      } else {
        attributes(child, ATTRIBUTES.get(name));
        if (name.equals("outputRendition")) {
          outputRendition(child);
        } else {
          children(child);
        }
        if (name.equals("model") && !Elements.is(parent, "modelSequence")) {
          ambiguity(child, models);
        }
      }
    }
  }

  /** The two constraints that the Guidelines put on {@code model}. */
  private void ambiguity(XdmNode model, Map<List<String>, XdmNode> siblings) {
    String predicate = Spaces.normalize(Elements.attribute(model, "predicate"));
    XdmNode twin =
        siblings.putIfAbsent(List.of(Elements.attribute(model, "output"), predicate), model);
    if (twin != null) {
      findings.add(
          Diagnostic.error(
              Positions.of(model),
              "this model and the one at line "
                  + twin.getLineNumber()
                  + " are ambiguous: they have the same output and "
                  + (predicate.isEmpty() ? "no predicate" : "the same predicate")
                  + ", so this one can never fire; remove one, tell them apart by a predicate, or"
                  + " join them in a modelSequence"));
    }
  }

  private void attributes(XdmNode element, Set<String> allowed) {
    for (XdmNode attribute : element.select(Steps.attribute()).asListOfNodes()) {
      String name = Elements.name(attribute);
      if (attribute.getNodeName().getNamespace().isEmpty()
          && !allowed.contains(name)
          && !GLOBAL.contains(name)) {
        warn(
            element,
            "@"
                + name
                + " means nothing on <"
                + Elements.name(element)
                + ">"
                + Spelling.nearest(name, allowed)
                    .map(meant -> "; did you mean @" + meant + "?")
                    .orElse("; remove it"));
      }
    }
  }

  private void outputRendition(XdmNode rendition) {
    String scope = Elements.attribute(rendition, "scope");
    if (!scope.isEmpty()
        && !CssRules.SCOPES.contains(scope)
        && !scope.matches(
            "hover|focus|active|visited|target|empty|(first|last|only|nth)-.*(child|type).*")) {
      warn(
          rendition,
          "the scope '"
              + scope
              + "' is unknown"
              + Spelling.nearest(scope, CssRules.SCOPES)
                  .map(meant -> "; did you mean '" + meant + "'?")
                  .orElse("; write before, after, first-line or first-letter"));
    }
    findings.addAll(CssCheck.declarations(rendition.getStringValue(), Positions.of(rendition)));
  }

  private void rendition(XdmNode rendition) {
    String source = Elements.attribute(rendition, "source");
    if (source.isEmpty() && Set.of("", "css").contains(Elements.attribute(rendition, "scheme"))) {
      findings.addAll(CssCheck.declarations(rendition.getStringValue(), Positions.of(rendition)));
    } else if (!source.isEmpty()) {
      URI location = Uris.resolve(Elements.file(rendition), source);
      compiled.odd().stylesheets().stream()
          .filter(sheet -> sheet.base().equals(location))
          .forEach(
              sheet -> findings.addAll(CssCheck.stylesheet(sheet.css(), FileNames.of(location))));
    }
  }

  private void warn(XdmNode at, String message) {
    findings.add(Diagnostic.warning(Positions.of(at), message));
  }
}
