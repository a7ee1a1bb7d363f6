package org.oddpress.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.outputs.web.WebOutput;
import org.oddpress.schema.internal.generate.SchemaFiles;
import org.oddpress.schema.internal.generate.Validator;

/** {@code oddpress schema}. */
record SchemaCommand(Arguments arguments, Console console, Messages messages) {
  int run() throws IOException {
    Optional<Input> odd = odd();
    Optional<String> out = arguments.one(Flag.OUT).filter(name -> !name.equals("-"));
    Optional<Path> file = out.map(Path::of);
    boolean isFolder =
        out.filter(name -> name.endsWith("/") || Files.isDirectory(Path.of(name))).isPresent();
    String format =
        arguments
            .one(Flag.TO)
            .or(() -> out.map(name -> isFolder ? "html" : name.replaceFirst(".*\\.", "")))
            .orElse("")
            .toLowerCase(Locale.ROOT);
    Set<Path> read = ConcurrentHashMap.newKeySet();
    arguments.files().forEach(read::add);
    Validator validator = new Schemas(arguments).of(odd, read::add);
    SchemaFiles schema = validator.files();
    boolean isReference = Set.of("html", "htm", "web").contains(format);
    if (isReference && isFolder) {
      Map<String, String> pages = schema.referencePages();
      report(schema.warnings(), validator);
      return site(pages, file.orElseThrow());
    }
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    if (isReference) {
      RenderOptions options =
          file.map(Models.options(arguments)::withFile).orElse(Models.options(arguments));
      report(schema.writeReference(new WebOutput(), options, result), validator);
      ResultFile.deliver(result, file.orElse(null), read, console);
      return Oddpress.DONE;
    }
    List<Map.Entry<Optional<Path>, String>> texts = texts(schema, format, file);
    report(schema.warnings(), validator);
    for (Map.Entry<Optional<Path>, String> text : texts) {
      result.reset();
      result.writeBytes(text.getValue().getBytes(UTF_8));
      ResultFile.deliver(result, text.getKey().orElse(null), read, console);
    }
    return Oddpress.DONE;
  }

  private Optional<Input> odd() throws IOException {
    if (arguments.inputs().size() > 1) {
      throw new UsageException("a schema is made of one ODD; name it with --odd");
    }
    Optional<Input> odd =
        arguments.inputs().isEmpty()
            ? Models.givenOdd(arguments)
            : Optional.of(
                new Inputs(arguments, console.in(), messages::add).one(arguments.inputs().get(0)));
    if (odd.isEmpty() && !arguments.has(Flag.P5) && !arguments.has(Flag.FETCH)) {
      throw new UsageException("name the ODD with --odd");
    }
    return odd;
  }

  /** Each text with its file; no file means standard output. */
  private List<Map.Entry<Optional<Path>, String>> texts(
      SchemaFiles schema, String format, Optional<Path> file) {
    Path folder =
        file.map(name -> name.toAbsolutePath().normalize().getParent())
            .orElse(Path.of("").toAbsolutePath());
    if (format.equals("xsd")) {
      Path main =
          file.orElseThrow(
              () ->
                  new UsageException(
                      "XML Schema needs a file for each namespace; name the main one with -o, as in"
                          + " -o my.xsd"));
      Map<String, String> files = schema.xmlSchema(String.valueOf(main.getFileName()));
      if (files.size() > 1) {
        messages.summary("The schema consists of " + String.join(", ", files.keySet()) + ".");
      }
      return files.entrySet().stream()
          .map(part -> Map.entry(Optional.of(main.resolveSibling(part.getKey())), part.getValue()))
          .toList();
    }
    String text =
        switch (format) {
          case "rng" -> schema.relaxNg();
          case "rnc" -> schema.compactSyntax();
          case "sch" -> schema.schematron();
          case "odd" -> schema.compiledOdd(folder);
          default ->
              throw new UsageException(
                  "say what to write with --to: rng, rnc, xsd, sch, odd or html");
        };
    return List.of(Map.entry(file, text));
  }

  private void report(List<Diagnostic> warnings, Validator validator) {
    warnings.forEach(messages::add);
    if (!validator.credit().isEmpty()) {
      messages.summary("The schema is made with " + validator.credit() + ".");
    }
    if (arguments.has(Flag.STRICT) && !warnings.isEmpty()) {
      throw new InputException(
          Position.NOWHERE, "nothing is written, because --strict lets no warning pass");
    }
  }

  /** The pages are TEI documents, which are published as any edition's are. */
  private int site(Map<String, String> pages, Path root) throws IOException {
    try (ScratchFolder sources = new ScratchFolder()) {
      for (Map.Entry<String, String> page : pages.entrySet()) {
        Files.writeString(sources.path().resolve(page.getKey()), page.getValue());
      }
      Path home = sources.path().resolve(pages.keySet().iterator().next());
      List<String> words =
          new ArrayList<>(
              List.of(
                  sources.path().toString(),
                  "-o",
                  root.toString(),
                  "--home",
                  home.toString(),
                  "--depth",
                  "0",
                  "--odd",
                  Models.BUILT_IN));
      words.addAll(
          List.of(
              "--css",
              copied("reference.css", sources),
              "--words",
              copied("words.properties", sources)));
      for (Flag flag : List.of(Flag.PARAM, Flag.CSS, Flag.CACHE, Flag.TITLE, Flag.BASE_URL)) {
        arguments.all(flag).forEach(value -> words.addAll(List.of(flag.toString(), value)));
      }
      // The lines of a warning would be those of documents that the user never sees.
      Messages errors = new Messages(console.err(), arguments.has(Flag.JSON), true);
      int status =
          new SiteCommand(Arguments.parse(Subcommand.SITE, words, sources.path()), console, errors)
              .run();
      errors.flush();
      messages.summary(
          "The reference of "
              + Messages.count(pages.size(), "page")
              + " begins at "
              + root.resolve("index.html")
              + ".");
      return status;
    }
  }

  private static String copied(String resource, ScratchFolder folder) throws IOException {
    Path copy = folder.path().resolve(resource);
    try (InputStream in =
        requireNonNull(
            SchemaCommand.class.getResourceAsStream("/org/oddpress/cli/reference/" + resource))) {
      Files.copy(in, copy);
    }
    return copy.toString();
  }
}
