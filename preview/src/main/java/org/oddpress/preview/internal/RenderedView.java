package org.oddpress.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.TextFiles;
import org.oddpress.engine.internal.inspect.Explainer;
import org.oddpress.engine.internal.inspect.Explanation;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.web.WebFormat;
import org.oddpress.outputs.internal.web.WebPage;
import org.oddpress.preview.internal.workspace.FileWatch;
import org.oddpress.preview.internal.workspace.OddCache;
import org.oddpress.preview.internal.workspace.Project;
import org.oddpress.preview.internal.workspace.Workspace;

/** One good rendering of a view, with what is needed to say where each part of it came from. */
final class RenderedView {
  /** For the web, the page with its elements marked; else the PDF or the text. */
  final byte[] content;

  final List<Diagnostic> warnings;
  final OddCache.Compiled odd;

  /** Whether the document names an ODD that was not found. */
  final boolean lacksOdd;

  /** The web page as text; empty for the other views. */
  final String html;

  private final boolean isWeb;

  /** The texts that it was made from, in which the next edit is looked for. */
  private final Map<Path, String> sources = new LinkedHashMap<>();

  private final Supplier<Rendering> renderings;
  private final Output output;
  private final XdmNode document;
  private final Set<Path> parts;
  private final Flow flow;
  private final List<Mark> marks = new ArrayList<>();
  private @Nullable Explainer explainer;

  /** The source of a marked element. Only the id tells apart the elements of one entity. */
  private record Mark(Position position, SourceNode element) {
    int id() {
      return RenderedView.id(element);
    }
  }

  RenderedView(View view, Workspace workspace, FileWatch watch) throws IOException {
    watch.add(workspace.settingsFile());
    Project project = workspace.project();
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
    odd = workspace.odds().model(named);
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
    parts = rendering.parts();
    flow = rendering.flow(document, null);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    rendering.write(flow, view.format().equals("web") ? new Marked() : output, bytes);
    content = bytes.toByteArray();
    isWeb = view.format().equals("web");
    html = isWeb ? new String(content, UTF_8) : "";
    try (InputStream in = input.open()) {
      sources.put(view.file(), TextFiles.tolerantly(in.readAllBytes()));
    }
    for (Path part : parts) {
      sources.put(part, FileGate.trustedText(part));
    }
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
    if (!isWeb) {
      return content;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    renderings.get().write(flow, output, bytes);
    return bytes.toByteArray();
  }

  /** Where its source differs from that of an earlier rendering. */
  Optional<Passage> editSince(RenderedView earlier) {
    return sources.entrySet().stream()
        .filter(source -> earlier.sources.containsKey(source.getKey()))
        .flatMap(
            source ->
                Passage.ofChange(
                    requireNonNull(earlier.sources.get(source.getKey())), source.getValue())
                    .stream())
        .findFirst();
  }

  /** Something that changes whenever one of its sources does. */
  List<String> stamps() {
    return sources.keySet().stream().map(Fingerprints::stamp).toList();
  }

  /**
   * What the browser can show of the changes to its sources since it was made; nothing if they need
   * the rules.
   */
  Optional<Json> draft() {
    for (Map.Entry<Path, String> source : sources.entrySet()) {
      try {
        Optional<Draft> draft =
            Draft.between(source.getValue(), FileGate.trustedText(source.getKey()));
        if (draft.isPresent()) {
          List<Integer> around = marksAround(draft.get(), FileNames.of(source.getKey()));
          return Optional.of(
              draft
                  .get()
                  .json(
                      around,
                      !around.isEmpty() && draft.get().ends(marks.get(around.get(0)).element())));
        }
      } catch (IOException e) {
        // The next rendering says that the file is gone.
      }
    }
    return Optional.empty();
  }

  /**
   * The indexes of the marks of the innermost element around a change; it may be shown more than
   * once.
   */
  private List<Integer> marksAround(Draft draft, String file) {
    List<Integer> around =
        IntStream.range(0, marks.size())
            .filter(
                i ->
                    draft.isIn(marks.get(i).element())
                        && marks.get(i).position().file().equals(file))
            .boxed()
            .toList();
    int innermost = around.stream().mapToInt(i -> marks.get(i).id()).max().orElse(0);
    return around.stream().filter(i -> marks.get(i).id() == innermost).toList();
  }

  boolean shows(Path file) {
    String name = FileNames.of(file);
    return parts.contains(file)
        || marks.stream().anyMatch(mark -> mark.position().file().equals(name));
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
              marks.add(new Mark(traits.source(), traits.element()));
            }
          };
      WebPage.write(whole, target, WebFormat.body(whole, target, marker), target.stream());
    }
  }
}
