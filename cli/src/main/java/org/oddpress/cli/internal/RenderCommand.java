package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;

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
    List<Job> jobs =
        Job.plan(arguments, format, new Inputs(arguments, console.in(), messages::add));
    boolean showsProgress = console.showsProgress(arguments);
    Output output = format.output(arguments, showsProgress && jobs.size() == 1);
    Map<Path, Path> results = new HashMap<>();
    for (Job job : jobs) {
      if (job.result() != null) {
        results.put(job.input().path(), job.result());
      }
    }
    RenderOptions options =
        Models.options(arguments).withResults(jobs.size() > 1 ? results : Map.of());
    ResultFile.refuseToOverwrite(
        results.values(),
        Stream.concat(jobs.stream().map(job -> job.input().path()), arguments.files()).toList());
    if (jobs.size() > 1 && !format.isBinary() && replacesFilesAmongInputs(jobs)) {
      ResultFile.refuseToOverwrite(results.values(), included(jobs, output));
    }
    if (format.isBinary() && console.isTerminal() && jobs.get(0).result() == null) {
      throw new UsageException(
          "a ." + format.ending + " file cannot be shown in a terminal; name a file with -o");
    }
    Workers.run(
        jobs,
        showsProgress,
        job -> render(job, output, options),
        (job, e) -> List.of(Workers.fault(e, job.input().path(), arguments, console)),
        findings -> {
          findings.stream().filter(finding -> !models.isRepeat(finding)).forEach(messages::add);
          failed += Messages.errors(findings) > 0 ? 1 : 0;
        });
    arguments.application().ifPresent(application -> application.warnings().forEach(messages::add));
    if (jobs.size() > 1) {
      String share = (jobs.size() - failed) + " of " + jobs.size();
      String end = failed > 0 ? "; " + failed + " failed." : ".";
      messages.summary(
          "Rendered " + share + " documents into " + arguments.one(Flag.OUT).orElse("") + end);
    }
    return failed == 0 ? Oddpress.DONE : Oddpress.FAULT;
  }

  private static boolean replacesFilesAmongInputs(List<Job> jobs) {
    Set<Path> folders =
        jobs.stream().map(job -> requireNonNull(job.input().path().getParent())).collect(toSet());
    return jobs.stream()
        .flatMap(job -> Stream.ofNullable(job.result()))
        .filter(Files::exists)
        .anyMatch(
            result -> folders.stream().anyMatch(result.toAbsolutePath().normalize()::startsWith));
  }

  /** All that the documents include: one's result must not replace what another has yet to read. */
  private Set<Path> included(List<Job> jobs, Output output) throws IOException {
    Set<Path> all = new HashSet<>();
    Workers.run(
        jobs,
        false,
        job -> {
          Set<Path> read = new HashSet<>();
          try {
            CompiledOdd model = models.of(job.input(), unused -> {});
            new Rendering(model, job.input(), RenderOptions.DEFAULT, output.name(), read::add)
                .read();
          } catch (InputException e) {
            // Rendering it will report that.
          }
          return read;
        },
        (job, e) -> Set.<Path>of(),
        all::addAll);
    return all;
  }

  private List<Diagnostic> render(Job job, Output output, RenderOptions options)
      throws IOException {
    List<Diagnostic> findings = new ArrayList<>();
    Path file = job.result();
    try {
      CompiledOdd model = models.of(job.input(), findings::add);
      Set<Path> read = new HashSet<>(model.files());
      ByteArrayOutputStream result = new ByteArrayOutputStream();
      RenderOptions own = file == null ? options : options.withFile(file);
      Rendering rendering = new Rendering(model, job.input(), own, output.name(), read::add);
      findings.addAll(rendering.write(output, result));
      if (arguments.has(Flag.STRICT) && !findings.isEmpty()) {
        findings.add(
            Diagnostic.error(
                Position.NOWHERE,
                "nothing is written for "
                    + job.input().path().getFileName()
                    + ", because --strict lets no warning pass"));
      } else {
        ResultFile.deliver(result, file, read, console);
        rendering.attachments().write();
      }
    } catch (InputException e) {
      // The warnings so far may explain it.
      findings.add(Workers.fault(e, job.input().path(), arguments, console));
    }
    return findings;
  }
}
