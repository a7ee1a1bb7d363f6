package org.oddpress.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.outputs.web.WebOutput;
import org.oddpress.schema.internal.generate.Validator;

/** {@code oddpress schema}. */
record SchemaCommand(Arguments arguments, Console console, Messages messages) {

  int run() throws IOException {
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
    Optional<Path> file = arguments.one(Flag.OUT).filter(name -> !name.equals("-")).map(Path::of);
    String format =
        arguments
            .one(Flag.TO)
            .or(() -> file.map(name -> name.toString().replaceFirst(".*\\.", "")))
            .orElse("")
            .toLowerCase(Locale.ROOT);
    Set<Path> read = ConcurrentHashMap.newKeySet();
    arguments.files().forEach(read::add);
    Validator schema = new Schemas(arguments).of(odd, read::add);
    ByteArrayOutputStream result = new ByteArrayOutputStream();

    RenderOptions options =
        file.map(Models.options(arguments)::withFile).orElse(Models.options(arguments));
    List<Diagnostic> warnings =
        switch (format) {
          case "rng" -> schema.writeRelaxNg(result);
          case "sch" -> schema.writeSchematron(result);
          case "html", "htm", "web" -> schema.writeReference(new WebOutput(), options, result);
          default -> throw new UsageException("say what to write: --to rng, --to sch or --to html");
        };
    warnings.forEach(messages::add);
    if (!schema.credit().isEmpty()) {
      messages.summary("The schema is made with " + schema.credit() + ".");
    }
    if (arguments.has(Flag.STRICT) && !warnings.isEmpty()) {
      throw new InputException(
          Position.NOWHERE, "nothing is written, because --strict lets no warning pass");
    }
    ResultFile.deliver(result, file.orElse(null), read, console);
    return Oddpress.DONE;
  }
}
