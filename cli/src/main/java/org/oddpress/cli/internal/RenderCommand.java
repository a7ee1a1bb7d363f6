package org.oddpress.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    RenderOptions options = Models.options(arguments);
    List<Job> jobs = Job.plan(arguments, format, console.in());
    ResultFile.refuseToOverwrite(
        jobs.stream().map(Job::result).filter(Objects::nonNull).toList(),
        jobs.stream().map(Job::input).toList(),
        arguments);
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
    console.write(result.toByteArray());
    return true;
  }
}
