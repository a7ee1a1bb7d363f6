package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.source.Words;
import org.oddpress.outputs.internal.site.Frame;
import org.oddpress.outputs.internal.site.Site;
import org.oddpress.outputs.internal.site.SiteSettings;

/** {@code oddpress site}. */
final class SiteCommand {
  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Models models;
  private final Set<Path> failed = new HashSet<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  SiteCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
    this.models = new Models(arguments);
  }

  int run() throws IOException {
    if (arguments.has(Flag.PRINT_TEMPLATE)) {
      console.print(Frame.standard());
      return Oddpress.DONE;
    }
    Path root =
        Path.of(
            arguments
                .one(Flag.OUT)
                .orElseThrow(() -> new UsageException("name the site's folder with -o")));
    if (arguments.inputs().isEmpty()
        || arguments.inputs().contains("-")
        || Files.isRegularFile(root)) {
      throw new UsageException(
          "name the documents or their folders, and with -o a folder for the site");
    }
    Map<Path, String> documents =
        new Inputs(arguments, console.in(), warnings::add).named(arguments.inputs());
    Site site = new Site(documents, settings(), arguments.renderingKey(), root, arguments.cache());
    List<Path> changed = site.changed();
    write(site, changed);
    write(site, site.mislinked().stream().filter(file -> !failed.contains(file)).toList());
    site.finish(
        language -> new Words(List.of(language), Models.options(arguments).words()).ofDocument());

    documents.keySet().forEach(file -> warnings.addAll(site.warnings(file)));
    warnings.forEach(messages::add);
    messages.summary(
        "The site of "
            + Messages.count(documents.size(), "document")
            + " begins at "
            + root.resolve("index.html")
            + ": "
            + (changed.size() - failed.size())
            + " rendered, "
            + (documents.size() - changed.size())
            + " unchanged"
            + (failed.isEmpty() ? "." : ", " + failed.size() + " failed."));
    return failed.isEmpty() && (warnings.isEmpty() || !arguments.has(Flag.STRICT))
        ? Oddpress.DONE
        : Oddpress.FAULT;
  }

  private SiteSettings settings() throws IOException {
    String depth = arguments.one(Flag.DEPTH).orElse("");
    if (!depth.matches("\\d{0,3}")) {
      throw new UsageException(
          "--depth takes a number: 1 for the outermost divisions, 0 to leave documents whole");
    }
    String split = arguments.one(Flag.SPLIT).orElse("division");
    if (!Set.of("division", "page").contains(split)) {
      throw new UsageException("--split takes division or page");
    }
    Optional<String> file = arguments.one(Flag.TEMPLATE);
    String template = file.isEmpty() ? "" : FileGate.trustedText(Path.of(file.get()));
    file.ifPresent(name -> warnings.addAll(Frame.check(template, name)));
    Path first = Path.of(arguments.inputs().get(0)).toAbsolutePath().normalize();
    String folder =
        String.valueOf(
            (Files.isDirectory(first) ? first : requireNonNull(first.getParent())).getFileName());
    return new SiteSettings(
        arguments.one(Flag.TITLE).orElse(folder),
        template,
        depth.isEmpty() ? -1 : Integer.parseInt(depth),
        split.equals("page"));
  }

  private void write(Site site, List<Path> documents) throws IOException {
    Workers.run(
        documents,
        console.showsProgress(arguments),
        document -> {
          site.write(document, this::render);
          return Map.<Path, Diagnostic>of();
        },
        (document, e) -> Map.of(document, Workers.fault(e, document, arguments, console)),
        faults -> {
          failed.addAll(faults.keySet());
          faults.values().forEach(messages::add);
        });
  }

  private Site.Rendered render(Path document, Consumer<Path> observer) {
    Input input = Input.of(document);
    List<Diagnostic> found = new ArrayList<>();
    observer.accept(document);
    Optional<Input> odd = Models.oddOf(input, arguments, found::add);
    if (!found.isEmpty()) {
      // The ODD that it names may yet turn up.
      Stream.concat(Stream.of(document.getParent()), arguments.folders(Flag.ODD_PATH).stream())
          .forEach(observer);
    }
    CompiledOdd model = models.of(odd);
    found.addAll(models.warnings(model));
    model.files().forEach(observer);
    Rendering rendering =
        new Rendering(model, input, Models.options(arguments), Format.WEB.outputName(), observer);
    XdmNode root = rendering.read();
    return new Site.Rendered(
        rendering.flow(root, null),
        rendering.facts(root),
        rendering.target(OutputStream.nullOutputStream()),
        () -> Stream.concat(found.stream(), rendering.warnings().stream()).toList());
  }
}
