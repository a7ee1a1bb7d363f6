package org.oddpress.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.Internals;

/** {@code oddpress render}. */
final class RenderCommand {
  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Models models;
  private int failed;

  RenderCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
    this.models = new Models(arguments);
  }

  int run() throws IOException {
    Format format = Format.of(arguments);
    List<Job> jobs = Job.plan(arguments, format, console.in());
    boolean showsProgress = console.showsProgress(arguments);
    Output output = format.output(arguments, showsProgress && jobs.size() == 1);
    Map<Path, Path> results = new HashMap<>();
    jobs.forEach(
        job ->
            Optional.ofNullable(job.result())
                .ifPresent(result -> results.put(job.input().path(), result)));
    RenderOptions options =
        Models.options(arguments).withResults(jobs.size() > 1 ? results : Map.of());
    ResultFile.refuseToOverwrite(
        results.values(),
        Stream.concat(jobs.stream().map(job -> job.input().path()), arguments.files()).toList());
    if (format.isBinary() && console.isTerminal() && jobs.get(0).result() == null) {
      throw new UsageException(
          (format == Format.PRINT ? "a PDF" : "an EPUB")
              + " cannot be shown in a terminal; name a file with -o");
    }
    Workers.run(
        jobs,
        showsProgress,
        job -> render(job, output, options),
        findings -> {
          findings.stream().filter(finding -> !models.isRepeat(finding)).forEach(messages::add);
          failed +=
              findings.stream().anyMatch(finding -> finding.severity() == Diagnostic.Severity.ERROR)
                  ? 1
                  : 0;
        });
    if (jobs.size() > 1) {
      messages.summary(
          "Rendered "
              + (jobs.size() - failed)
              + " of "
              + jobs.size()
              + " documents into "
              + arguments.one(Flag.OUT).orElse("")
              + (failed > 0 ? "; " + failed + " failed." : "."));
    }
    return failed == 0 ? Oddpress.DONE : Oddpress.FAULT;
  }

  private List<Diagnostic> render(Job job, Output output, RenderOptions options) {
    List<Diagnostic> findings = new ArrayList<>();
    Path file = job.result();
    try {
      ProcessingModel model = models.of(job.input(), findings::add);
      Set<Path> read = new HashSet<>(Internals.edition(model).files());
      ByteArrayOutputStream result = new ByteArrayOutputStream();
      findings.addAll(
          Internals.rendering(
                  model,
                  job.input(),
                  output,
                  file == null ? options : options.withFile(file),
                  read::add)
              .write(output, result));
      if (arguments.has(Flag.STRICT) && !findings.isEmpty()) {
        findings.add(
            Diagnostic.error(
                Position.NOWHERE,
                "nothing is written for "
                    + job.input().path().getFileName()
                    + ", because --strict lets no warning pass"));
      } else if (file == null) {
        console.write(result);
      } else {
        ResultFile.refuseToOverwrite(List.of(file), read);
        ResultFile.write(file, result);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      findings.add(Workers.fault(e, job.input().path(), arguments, console));
    }
    return findings;
  }
}
