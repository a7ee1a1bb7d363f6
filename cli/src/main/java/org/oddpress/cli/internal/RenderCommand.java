package org.oddpress.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;

/** {@code oddpress render}. */
final class RenderCommand {
  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Models models;

  RenderCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
    this.models = new Models(arguments);
  }

  int run() throws IOException {
    Format format = Format.of(arguments);
    Output output = format.output(arguments, console);
    RenderOptions options = options();
    List<Job> jobs = Job.plan(arguments, format, console.in());
    refuseToOverwrite(jobs);
    if (format == Format.PRINT && console.isTerminal() && jobs.get(0).result() == null) {
      throw new UsageException("a PDF cannot be shown in a terminal; name a file with -o");
    }
    int status = Oddpress.DONE;
    for (Job job : jobs) {
      try {
        status = render(job, output, options) ? status : Oddpress.FAULT;
      } catch (InputException e) {
        messages.add(e.diagnostic());
        if (arguments.has(Flag.DEBUG)) {
          e.printStackTrace(console.err());
        }
        status = Oddpress.FAULT;
      }
    }
    return status;
  }

  private RenderOptions options() {
    RenderOptions options =
        RenderOptions.DEFAULT
            .withSelection(arguments.one(Flag.SELECT).orElse(""))
            .withOutputs(
                Arrays.stream(arguments.one(Flag.FOR).orElse("").split("[,\\s]+"))
                    .filter(name -> !name.isEmpty())
                    .toList());
    for (Map.Entry<String, String> parameter : arguments.pairs(Flag.PARAM).entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    for (String css : arguments.all(Flag.CSS)) {
      options = options.withStylesheet(Path.of(css));
    }
    return options;
  }

  private void refuseToOverwrite(List<Job> jobs) throws IOException {
    Set<Path> inputs = new HashSet<>();
    for (Path file :
        Stream.concat(
                jobs.stream().map(job -> job.input().path()),
                Stream.of(Flag.ODD, Flag.CSS)
                    .flatMap(flag -> arguments.all(flag).stream())
                    .map(Path::of))
            .toList()) {
      if (Files.isRegularFile(file)) {
        inputs.add(file.toRealPath());
      }
    }
    for (Job job : jobs) {
      Path result = job.result();
      if (result != null && Files.isRegularFile(result) && inputs.contains(result.toRealPath())) {
        throw new UsageException(
            "'" + result + "' is an input and would be overwritten; give -o another name");
      }
    }
  }

  private boolean render(Job job, Output output, RenderOptions options) throws IOException {
    List<Diagnostic> warnings = new ArrayList<>();
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    Path file = job.result();
    try {
      ProcessingModel model = models.of(job.input(), warnings::add);
      warnings.addAll(
          model.render(
              job.input(), output, file == null ? options : options.withFile(file), result));
    } finally {
      warnings.stream().filter(warning -> !models.isRepeat(warning)).forEach(messages::add);
    }
    if (arguments.has(Flag.STRICT) && !warnings.isEmpty()) {
      messages.add(
          Diagnostic.error(
              Position.NOWHERE,
              "nothing is written for "
                  + job.input().path().getFileName()
                  + ", because --strict lets no warning pass"));
      return false;
    }
    if (file != null) {
      ResultFile.write(file, result);
      return true;
    }
    try {
      result.writeTo(console.out());
      console.out().flush();
    } catch (IOException e) {
      // A reader that has seen enough, such as head, is no fault.
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        throw new IOException(
            "the result cannot be written to standard output: " + e.getMessage(), e);
      }
    }
    return true;
  }
}
