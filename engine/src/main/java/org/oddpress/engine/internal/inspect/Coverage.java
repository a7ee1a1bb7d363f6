package org.oddpress.engine.internal.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.markup.Embedded;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.ElementSpec;
import org.oddpress.engine.internal.odd.Model;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.walk.Trace;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** What an ODD's rules miss in a set of documents, and which of them are never needed. */
public final class Coverage {
  private static final int QUOTED_LENGTH = 40;

  private final CompiledOdd compiled;
  private final UnreadAttributes unread;
  private final Set<Position> fired = new HashSet<>();

  /** The values of {@code @output} that have been matched. */
  private final Set<String> outputs = new HashSet<>();

  private final Set<QName> met = new HashSet<>();
  private final Map<Object, Diagnostic> findings = new LinkedHashMap<>();

  public Coverage(CompiledOdd compiled) {
    this.compiled = compiled;
    this.unread = new UnreadAttributes(compiled);
  }

  /** Walks a document once for each output; a finding is what holds for all of them. */
  public void add(List<Rendering> renderings) {
    XdmNode document = renderings.get(0).read();
    List<Trace> traces = new ArrayList<>();
    for (Rendering rendering : renderings) {
      outputs.addAll(rendering.table().outputs());
      Trace trace = new Trace();
      rendering.flow(document, trace);
      trace
          .visited()
          .forEach(
              node ->
                  trace
                      .of(node)
                      .forEach(
                          visit ->
                              visit.fired.forEach(firing -> fired.add(firing.model().position()))));
      traces.add(trace);
    }
    for (XdmNode element : Elements.descendants(document)) {
      XdmNode node = element;
      met.add(element.getNodeName());
      List<Trace.Visit> visits = traces.stream().flatMap(trace -> trace.of(node).stream()).toList();
      if (!visits.isEmpty()
          && visits.stream().allMatch(visit -> visit.fired.isEmpty())
          && !Embedded.isEmbedded(node)) {
        String message =
            "<"
                + element.getNodeName()
                + (renderings.get(0).table().declaredFor(node).isEmpty()
                    ? "> has no rule"
                    : "> matches none of its rules here")
                + ", so only its content is shown; add a model for it";
        found(message, Positions.of(node), message);
      }
      if (!Embedded.isEmbedded(node)
          && traces.stream()
              .anyMatch(trace -> trace.of(node).stream().anyMatch(visit -> !isOmitted(visit)))) {
        unread.add(node);
      }
      for (XdmNode child : node.children()) {
        if (child.getNodeKind() == XdmNodeKind.TEXT
            && !Spaces.isBlank(child.getStringValue())
            && traces.stream().noneMatch(trace -> trace.isShown(child))) {
          lost(child, traces.get(0));
        }
      }
    }
  }

  private static boolean isOmitted(Trace.Visit visit) {
    return visit.fired.stream().anyMatch(firing -> firing.model().behaviour().equals("omit"));
  }

  /**
   * The attributes of the rendered elements that no rule reads, as {@code element/@attribute} with
   * their counts.
   */
  public Map<String, Integer> unreadAttributes() {
    return unread.counts();
  }

  private void lost(XdmNode text, Trace trace) {
    Trace.Visit above = trace.hidingVisit(text.getParent()).orElse(null);
    if (above == null) {
      return;
    }
    Model model = above.fired.get(0).model();
    // Text in a header is not reported as lost, since few editions show all of it.
    boolean inHeader = above.node.select(Steps.ancestorOrSelf("teiHeader")).findAny().isPresent();
    if (!inHeader
        || (!model.isBuiltIn()
            && !Set.of("metadata", "meta", "title").contains(model.behaviour())
            && !Elements.name(above.node).equals("teiHeader"))) {
      found(
          model.position(),
          Positions.of(text.getParent()),
          "the text \""
              + Spaces.shortened(text.getStringValue(), QUOTED_LENGTH)
              + "\" reaches no output: for <"
              + above.node.getNodeName()
              + ">, "
              + Explainer.reason(above));
    }
  }

  private void found(Object kind, Position position, String message) {
    findings.merge(kind, Diagnostic.warning(position, message), Diagnostic::plus);
  }

  /** The elements without a rule, the text that is lost, and the faults of expressions. */
  public List<Diagnostic> findings() {
    return List.copyOf(findings.values());
  }

  /**
   * The rules of the user's own ODD that never fired. Those that it builds on are left out, and so
   * are those for other outputs.
   */
  public List<Diagnostic> idleRules() {
    List<Diagnostic> all = new ArrayList<>();
    Set<Position> own =
        compiled.odd().chain().stream()
            .limit(1)
            .filter(file -> !file.isBuiltIn())
            .flatMap(file -> file.elementSpecs().stream())
            .flatMap(spec -> Elements.descendants(spec, "model").stream())
            .map(Positions::of)
            .collect(Collectors.toSet());
    for (ElementSpec spec : compiled.odd().specs(Aspect.LOOKS)) {
      List<Model> idle =
          spec.builtIn()
              ? List.of()
              : RuleCheck.models(spec.rules().get())
                  .filter(
                      model -> own.contains(model.position()) && !fired.contains(model.position()))
                  .filter(
                      model ->
                          model.outputs().isEmpty()
                              || !Collections.disjoint(model.outputs(), outputs))
                  .toList();
      boolean absent =
          !spec.name().equals(ElementSpec.ANY)
              && !spec.name().equals(ElementSpec.TEXT)
              && !met.contains(new QName(spec.namespace(), spec.name()));
      for (Model model : absent ? idle.stream().limit(1).toList() : idle) {
        all.add(
            Diagnostic.warning(
                model.position(),
                absent
                    ? "the rules for '"
                        + spec.name()
                        + "' never fired: the documents have no such element"
                    : "this rule for <"
                        + spec.name()
                        + "> never fired: "
                        + Spaces.shortened(Explainer.describe(model), 2 * QUOTED_LENGTH)));
      }
    }
    return all;
  }
}
