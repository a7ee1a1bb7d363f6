package org.oddpress.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.publisher.Display;
import org.oddpress.engine.internal.publisher.PublisherDocument;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.outputs.internal.print.layout.Layout;
import org.oddpress.outputs.internal.site.Source;

/** One document of a site, read once and rendered as often as the site asks. */
final class SiteSource implements Source {
  private final Input input;
  private final Models models;
  private final CompiledOdd model;
  private final Arguments arguments;
  private final RenderOptions options;
  private final Consumer<Path> observer;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final List<Rendering> renderings = new ArrayList<>();
  private final Map<String, Set<String>> parameters;
  private final Rendering first;
  private final XdmNode root;
  private @Nullable Rendered main;
  private @Nullable List<Fact> facts;

  SiteSource(
      Path document,
      boolean isBuiltIn,
      Models models,
      Arguments arguments,
      RenderOptions options,
      Consumer<Path> observer) {
    this.input = Input.of(document);
    this.arguments = arguments;
    this.models = models;
    this.options = options;
    this.observer = observer;
    observer.accept(document);
    Optional<Input> odd =
        isBuiltIn ? Optional.empty() : Models.oddOf(input, arguments, warnings::add);
    if (!warnings.isEmpty()) {
      // The ODD that it names may yet turn up.
      Stream.concat(Stream.of(document.getParent()), arguments.folders(Flag.ODD_PATH).stream())
          .forEach(observer);
    }
    this.model = models.of(odd);
    this.parameters = model.askedParameters();
    warnings.addAll(models.warnings(model));
    model.files().forEach(observer);
    this.first = rendering(options.withParameter("op-site", "yes"), Format.WEB);
    first.keepResults();
    this.root = first.read();
  }

  private Rendering rendering(RenderOptions own, Format format) {
    Rendering rendering = new Rendering(model, input, own, format.outputName(), observer);
    renderings.add(rendering);
    return rendering;
  }

  private Rendered rendered(Rendering rendering) {
    return new Rendered(
        rendering.flow(root, null), rendering.target(OutputStream.nullOutputStream()));
  }

  /**
   * Whether it is some other XML, or holds only declarations or data that the ODD does not show.
   */
  boolean isDataFile() {
    boolean isWhole =
        Set.of("TEI", "TEI.2", "teiCorpus").contains(Elements.name(Elements.root(root)));
    if (!isWhole && first.isOfOtherVocabulary(root)) {
      return true;
    }
    try {
      main();
      return false;
    } catch (InputException e) {
      if (first.cameOutEmpty()
          && (!isWhole || arguments.application().isPresent() || has(Fact.Kind.AUXILIARY))) {
        return true;
      }
      throw e;
    }
  }

  /** Whether it is only a list of persons, places or the like. */
  boolean isList() {
    return has(Fact.Kind.AUXILIARY) && has(Fact.Kind.ENTRY);
  }

  boolean hasOwnTemplate() {
    return first.inPublisher(root).filter(PublisherDocument::hasOwnTemplate).isPresent();
  }

  private boolean has(Fact.Kind kind) {
    return ofRules().stream().anyMatch(fact -> fact.kind() == kind);
  }

  /** A part of its citation, such as its series; empty if it names none. */
  String cited(String part) {
    List<XdmNode> outermost =
        Elements.children(Elements.root(root)).stream()
            .limit(1)
            .flatMap(header -> Elements.children(header).stream())
            .toList();
    return first.facts(root, outermost).stream()
        .filter(fact -> fact.kind() == Fact.Kind.CITATION && fact.text("name").equals(part))
        .map(Fact::value)
        .findFirst()
        .orElse("");
  }

  @Override
  public Rendered main() {
    if (main == null) {
      main = rendered(first);
    }
    return main;
  }

  @Override
  public Optional<Rendered> version(Map<String, String> changes) {
    // The engine itself sets texts side by side, under any ODD.
    if (!changes.keySet().stream()
        .allMatch(
            name ->
                Set.of("parallel", "op-variant").contains(name) || parameters.containsKey(name))) {
      return Optional.empty();
    }
    RenderOptions own = options.withParameter("op-site", "version");
    for (Map.Entry<String, String> change : changes.entrySet()) {
      own = own.withParameter(change.getKey(), change.getValue());
    }
    try {
      Optional<CompiledOdd> other = oddOfVariant(changes.getOrDefault("op-variant", ""));
      if (other.isEmpty()) {
        Rendering version = rendering(own, Format.WEB);
        version.takeOverFrom(first);
        return Optional.of(rendered(version));
      }
      other.get().files().forEach(observer);
      warnings.addAll(models.warnings(other.get()));
      // A document belongs to the ODD that it has been read for.
      Rendering rendering =
          new Rendering(other.get(), input, own, Format.WEB.outputName(), observer);
      renderings.add(rendering);
      return Optional.of(
          new Rendered(
              rendering.flow(rendering.read(), null),
              rendering.target(OutputStream.nullOutputStream())));
    } catch (InputException e) {
      warn("the site goes without the version " + new TreeMap<>(changes), e);
      return Optional.empty();
    }
  }

  /** Nothing unless a switch of the document's page asks for another ODD. */
  private Optional<CompiledOdd> oddOfVariant(String code) {
    return first.inPublisher(root).stream()
        .flatMap(document -> document.variants().stream())
        .filter(variant -> variant.code().equals(code) && !variant.odd().isEmpty())
        .findFirst()
        .flatMap(
            variant ->
                arguments
                    .application()
                    .map(
                        application ->
                            application
                                .oddNamed(variant.odd())
                                .orElseThrow(
                                    () ->
                                        new InputException(
                                            Position.NOWHERE,
                                            "its ODD '"
                                                + variant.odd()
                                                + "' is not found; put it with the"
                                                + " application's"))))
        .map(file -> models.of(Optional.of(Input.of(file))));
  }

  private List<Fact> ofRules() {
    if (facts == null) {
      facts = first.facts(root);
    }
    return facts;
  }

  @Override
  public List<Fact> facts() {
    return first.withFactsOfPublisher(ofRules(), root, main().flow());
  }

  @Override
  public Optional<Layout> layout() {
    return first.inPublisher(root).map(this::layout);
  }

  private Layout layout(PublisherDocument document) {
    Display display = document.display();
    boolean isCutByUser = arguments.has(Flag.SPLIT) || arguments.has(Flag.DEPTH);
    return new Layout(
        !isCutByUser && display.isByPage(),
        isCutByUser ? -1 : display.levels(),
        document.variants().stream()
            .map(variant -> Map.entry(variant.code(), variant.label()))
            .toList(),
        document.page().switches());
  }

  @Override
  public Set<Path> parts() {
    return first.parts();
  }

  @Override
  public Optional<byte[]> download(String ending) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      if (ending.equals("xml")) {
        // A file that includes others would be of little use without them.
        return Optional.of(
            parts().isEmpty() ? FileGate.readTrusted(input.path()) : first.asXml(root));
      }
      Format format = ending.equals("pdf") ? Format.PRINT : Format.EPUB;
      Rendering rendering = rendering(options, format);
      rendering.write(rendering.flow(root, null), format.output(arguments, false), bytes);
      return Optional.of(bytes.toByteArray());
    } catch (IOException | InputException e) {
      warn("the document is not offered as " + ending, e);
      return Optional.empty();
    }
  }

  private void warn(String consequence, Exception e) {
    Diagnostic fault = Failures.diagnostic(e);
    Position position =
        fault.position().file().isEmpty()
            ? Position.of(FileNames.of(input.path()))
            : fault.position();
    warnings.add(Diagnostic.warning(position, consequence + ": " + fault.message()));
  }

  @Override
  public List<Diagnostic> warnings() {
    Set<Diagnostic> all = new LinkedHashSet<>(warnings);
    renderings.forEach(rendering -> all.addAll(rendering.warnings()));
    return List.copyOf(all);
  }
}
