package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.publisher.Application;
import org.oddpress.engine.internal.source.Words;
import org.oddpress.outputs.internal.site.Frame;
import org.oddpress.outputs.internal.site.Site;
import org.oddpress.outputs.internal.site.Source;

/** {@code oddpress site}. */
final class SiteCommand {
  /** A first run of so many documents may well be stopped, so it soon makes a site of a few. */
  private static final int MANY = 200;

  private static final int FIRST_SHARE = 20;

  /** So many documents are asked for the title of the site. */
  private static final int SAMPLED = 5;

  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Models models;
  private final RenderOptions options;
  private final Map<Path, Diagnostic> faults = new LinkedHashMap<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  /** The files that the user has named one by one. Each is a document, whatever it holds. */
  private final Set<Path> named = new HashSet<>();

  private Site.@Nullable Made written;

  SiteCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
    this.models = new Models(arguments);
    this.options = Models.options(arguments);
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
    arguments.applicationFolder().ifPresent(folder -> folder.introduce(messages));
    if (arguments.inputs().isEmpty()
        || arguments.inputs().contains("-")
        || Files.isRegularFile(root)) {
      throw new UsageException(
          "name the documents or their folders, here or as input in oddpress.properties, and with"
              + " -o a folder for the site");
    }
    Map<Path, String> files =
        new Inputs(arguments, console.in(), warnings::add).withAllFiles().named(arguments.inputs());
    SiteOptions.home(arguments).ifPresent(home -> files.putIfAbsent(home, "index"));
    SiteOptions.home(arguments).ifPresent(named::add);
    arguments.inputs().forEach(name -> named.add(Path.of(name).toAbsolutePath().normalize()));
    Site site =
        new Site(
            files,
            SiteOptions.settings(
                arguments, () -> defaultTitle(List.copyOf(files.keySet())), warnings::add),
            arguments.renderingKey() + new TreeMap<>(options.words()),
            language -> new Words(List.of(language), options.words()).ofDocument(),
            root,
            arguments.cache());
    List<Path> changed = new ArrayList<>();
    Site.Made made;
    try (site) {
      Optional<Site.Made> unchanged = site.unchanged();
      made = unchanged.isPresent() ? unchanged.get() : make(site, changed);
    }
    written = made;
    arguments.application().ifPresent(application -> warnings.addAll(application.warnings()));
    warnings.addAll(made.warnings());
    warnings.forEach(messages::add);
    messages.summary(summary(root, files.size(), made.firstPages().keySet(), changed));
    return faults.isEmpty() && (warnings.isEmpty() || !arguments.has(Flag.STRICT))
        ? Oddpress.DONE
        : Oddpress.FAULT;
  }

  /** Renders the documents that have changed, and adds them to the list. */
  private Site.Made make(Site site, List<Path> changed) throws IOException {
    changed.addAll(site.changed());
    if (changed.size() >= MANY && !site.isPublished()) {
      write(site, changed.subList(0, FIRST_SHARE));
      settle(site);
      site.publishFirst();
      write(site, changed.subList(FIRST_SHARE, changed.size()));
    } else {
      write(site, changed);
    }
    settle(site);
    faults.values().forEach(messages::add);
    if (site.documents().isEmpty() && faults.isEmpty()) {
      throw new InputException(
          Position.of(arguments.inputs().get(0)),
          "none of these files is a document that the ODD shows; name one for their vocabulary with"
              + " --odd");
    }
    return site.finish(!faults.isEmpty());
  }

  /** Brings the documents so far into line with one another. */
  private void settle(Site site) throws IOException {
    faults.keySet().removeAll(site.dropParts());
    write(site, site.outdated().stream().filter(file -> !faults.containsKey(file)).toList());
  }

  /** The site that {@link #run} has written. */
  Site.Made written() {
    return requireNonNull(written);
  }

  private String summary(Path root, int files, Set<Path> withPages, List<Path> changed) {
    Set<Path> documents = new HashSet<>(withPages);
    documents.addAll(faults.keySet());
    long tried = changed.stream().filter(documents::contains).count();
    int others = files - documents.size();
    return "The site of "
        + Messages.count(documents.size(), "document")
        + " begins at "
        + root.resolve("index.html")
        + ": "
        + Math.max(0, tried - faults.size())
        + " rendered, "
        + (documents.size() - tried)
        + " unchanged"
        + (faults.isEmpty() ? "." : ", " + faults.size() + " failed.")
        + (others == 0
            ? ""
            : " No page was made for " + Messages.count(others, "file") + " of parts or data.");
  }

  /**
   * The title of the front page, the application or the only document, else the series that most of
   * some documents name. Empty if there is none.
   */
  private String defaultTitle(List<Path> files) {
    try {
      Optional<Path> home = SiteOptions.home(arguments);
      if (arguments.application().isPresent() && home.isEmpty()) {
        return arguments.application().get().title();
      }
      if (home.isPresent() || files.size() == 1) {
        return source(home.orElse(files.get(0)), unused -> {}).main().flow().title();
      }
      int count = Math.min(SAMPLED, files.size());
      List<String> series = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        series.add(seriesOf(files.get(i * (files.size() - 1) / (count - 1))));
      }
      return series.stream()
          .filter(one -> 2 * Collections.frequency(series, one) > count)
          .findFirst()
          .orElse("");
    } catch (InputException e) {
      // The fault is reported when the document is rendered.
    }
    return "";
  }

  private String seriesOf(Path file) {
    try {
      return source(file, unused -> {}).cited("series");
    } catch (InputException e) {
      // The fault is reported when the document is rendered.
      return "";
    }
  }

  private void write(Site site, List<Path> documents) throws IOException {
    Workers.run(
        documents,
        console.showsProgress(arguments),
        document -> {
          site.write(document, this::open);
          return Map.<Path, Diagnostic>of();
        },
        (document, e) -> Map.of(document, Workers.fault(e, document, arguments, console)),
        faults::putAll);
  }

  private SiteSource source(Path file, Consumer<Path> observer) {
    return new SiteSource(file, false, models, arguments, options, observer);
  }

  private Optional<Source> open(Path file, Consumer<Path> observer) {
    SiteSource source = source(file, observer);
    Optional<Application> application =
        arguments.application().filter(unused -> !named.contains(file));
    if (application.isPresent()) {
      boolean isLeftOut = application.get().leavesOut(file);
      if (source.isList()
          && !application.get().isForm(file)
          && (isLeftOut || !source.hasOwnTemplate() || source.isDataFile())) {
        // An application shows its registers by code of its own, which the built-in ODD stands for.
        return Optional.of(new SiteSource(file, true, models, arguments, options, observer));
      }
      if (isLeftOut) {
        return Optional.empty();
      }
    }
    return !named.contains(file) && source.isDataFile() ? Optional.empty() : Optional.of(source);
  }
}
