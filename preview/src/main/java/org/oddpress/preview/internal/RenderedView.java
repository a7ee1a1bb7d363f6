package org.oddpress.preview.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Predicates;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.inspect.Explainer;
import org.oddpress.engine.internal.inspect.Explanation;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.web.WebFormat;
import org.oddpress.outputs.internal.web.WebPage;

/** One good rendering of a view, with what is needed to say where each part of it came from. */
final class RenderedView {
  /** For the web, the page with its elements marked; else the PDF or the text. */
  final byte[] content;

  final List<Diagnostic> warnings;
  final OddCache.Compiled odd;

  /** Whether the document names an ODD that was not found. */
  final boolean lacksOdd;

  private final Supplier<Rendering> renderings;
  private final Output output;
  private final XdmNode document;
  private final Flow flow;
  private final List<Mark> marks = new ArrayList<>();
  private @Nullable Explainer explainer;

  /** The source of a marked element. Only the id tells apart the elements of one entity. */
  private record Mark(Position position, int id) {}

  RenderedView(View view, Project project, OddCache oddCache, FileWatch watch) throws IOException {
    List<Diagnostic> found = new ArrayList<>();
    watch.add(view.file());
    Input input = readOnce(view.file());
    // An ODD that is kept must be read from its file, also where that is the document's own.
    Optional<Input> named =
        project
            .oddOf(input, found::add)
            .map(own -> own.path().equals(input.path()) ? Input.of(own.path()) : own);
    lacksOdd = !found.isEmpty();
    named.map(Input::path).ifPresent(watch::add);
    odd = oddCache.model(named);
    odd.watch().files().forEach(watch::add);
    found.addAll(odd.model().warnings());
    output = project.output(view.format());
    RenderOptions options = project.options();
    for (Map.Entry<String, String> parameter : view.parameters().entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    RenderOptions chosen = options;
    renderings = () -> new Rendering(odd.model(), input, chosen, output.name(), watch::add);
    Rendering rendering = renderings.get();
    document = rendering.read();
    flow = rendering.flow(document, null);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    rendering.write(flow, view.format().equals("web") ? new Marked() : output, bytes);
    content = bytes.toByteArray();
    found.addAll(rendering.warnings());
    warnings = List.copyOf(found);
  }

  /**
   * Reads the file once for both its ODD and its text. If it were read twice during a save, the
   * whole text could be shown without the ODD that it names.
   */
  private static Input readOnce(Path file) {
    try {
      return Input.of(FileGate.readTrusted(file), file);
    } catch (IOException e) {
      // Rendering it meets the same fault, and reports it.
      return Input.of(file);
    }
  }

  /** The result as the render command gives it. */
  byte[] unmarked() throws IOException {
    if (!output.name().equals("web")) {
      return content;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    renderings.get().write(flow, output, bytes);
    return bytes.toByteArray();
  }

  boolean shows(Path file) {
    String name = FileNames.of(file);
    return marks.stream().anyMatch(mark -> mark.position().file().equals(name));
  }

  /** The source of each marked element, as three numbers (which file, line, column) and an id. */
  Json marks() {
    Map<String, Integer> files = new LinkedHashMap<>();
    List<Integer> places = new ArrayList<>(3 * marks.size());
    for (Mark mark : marks) {
      places.add(files.computeIfAbsent(mark.position().file(), unused -> files.size()));
      places.add(mark.position().line());
      places.add(mark.position().column());
    }
    return Json.of(
        "files", files.keySet(), "places", places, "ids", marks.stream().map(Mark::id).toList());
  }

  /**
   * The part of an id that tells the elements of one tree apart, which a script can hold exactly.
   */
  private static int id(SourceNode element) {
    return (int) element.id();
  }

  /** Explains the element at a position: that with the id, or else the first. */
  synchronized Json inspect(Position position, int id) {
    if (explainer == null) {
      explainer = new Explainer(renderings.get(), document);
    }
    Optional<XdmNode> first = explainer.elementAt(position);
    if (first.isEmpty()) {
      throw new Refusal(404, "It comes from " + position + ", which is not part of this document.");
    }
    XdmNode element =
        Elements.descendants(document).stream()
            .filter(one -> id(Positions.identify(one)) == id && Positions.of(one).equals(position))
            .findFirst()
            .orElse(first.get());
    Explanation explanation = explainer.explain(element);
    List<XdmNode> ancestors =
        element.select(Steps.ancestor(Predicates.isElement())).asListOfNodes();
    List<XdmNode> children = Elements.children(element);
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("tag", explanation.tag());
    members.put("at", PositionJson.of(position));
    members.put("remark", explanation.remark());
    members.put("ancestors", ancestors.stream().map(RenderedView::relative).toList());
    members.put("children", children.stream().limit(12).map(RenderedView::relative).toList());
    members.put("steps", explanation.steps().stream().map(RenderedView::step).toList());
    return Json.value(members);
  }

  private static Json relative(XdmNode element) {
    Json at = PositionJson.of(Positions.of(element));
    return Json.of("name", Elements.name(element), "at", at, "id", id(Positions.identify(element)));
  }

  private static Json step(Explanation.Step step) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("depth", step.depth());
    members.put("outcome", step.outcome());
    members.put("at", PositionJson.of(step.position()));
    members.put("rule", step.rule());
    members.put("details", step.details());
    return Json.value(members);
  }

  /**
   * The web page, in which each element that has a source has an attribute, and that source is
   * added to {@link #marks}.
   */
  private final class Marked implements Output {
    @Override
    public String name() {
      return "web";
    }

    @Override
    public void write(Flow whole, Target target) throws IOException {
      Tags.AttributeEditor marker =
          (tag, traits, attributes, context) -> {
            if (traits.source().line() > 0) {
              attributes.put("data-op", "");
              marks.add(new Mark(traits.source(), id(traits.element())));
            }
          };
      WebPage.write(whole, target, WebFormat.body(whole, target, marker), target.stream());
    }
  }
}
