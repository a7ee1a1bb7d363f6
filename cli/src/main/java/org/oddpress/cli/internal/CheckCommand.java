package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.inspect.Coverage;
import org.oddpress.engine.internal.inspect.CssCheck;
import org.oddpress.engine.internal.inspect.OddCheck;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;

/** {@code oddpress check}. */
final class CheckCommand {

  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Models models;
  private final Map<CompiledOdd, Coverage> checked = new LinkedHashMap<>();
  private final Set<Diagnostic> findings = new LinkedHashSet<>();

  CheckCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
    this.models = new Models(arguments);
  }

  int run() throws IOException {
    List<Input> inputs =
        arguments.inputs().isEmpty()
            ? List.of()
            : new Inputs(arguments, console.in(), messages::add).all();
    List<Input> odds =
        inputs.stream()
            .filter(input -> input.path().toString().toLowerCase(Locale.ROOT).endsWith(".odd"))
            .toList();
    List<Input> documents = inputs.stream().filter(input -> !odds.contains(input)).toList();
    if (inputs.isEmpty() && !arguments.has(Flag.ODD)) {
      throw new UsageException("name the ODD to check, or documents that name it");
    }
    if (arguments.has(Flag.ODD)) {
      coverageOf(models.of(Models.givenOdd(arguments)));
    }
    odds.forEach(odd -> coverageOf(models.of(Optional.of(odd))));
    for (String css : arguments.all(Flag.CSS)) {
      findings.addAll(CssCheck.stylesheet(FileGate.trustedText(Path.of(css)), css));
    }
    Set<CompiledOdd> used = new LinkedHashSet<>();
    boolean hasFailed = false;
    for (Input document : documents) {
      try {
        CompiledOdd model =
            odds.size() == 1 && !arguments.has(Flag.ODD)
                ? models.of(Optional.of(odds.get(0)))
                : models.of(document, findings::add);
        Watchdog.supervise(
            () -> {
              cover(document, model);
              return used.add(model);
            });
      } catch (InputException e) {
        findings.add(e.diagnostic());
        hasFailed = true;
      }
    }
    for (CompiledOdd model : used) {
      findings.addAll(coverageOf(model).findings());
      // A document that has failed may be the one in which a rule fires.
      if (!hasFailed) {
        findings.addAll(coverageOf(model).idleRules());
      }
    }
    findings.forEach(messages::add);
    messages.flushAll();
    long errors = Messages.errors(findings);
    if (!arguments.has(Flag.QUIET) && !arguments.has(Flag.JSON)) {
      listUnreadAttributes(used);
      console.print(
          findings.isEmpty()
              ? "No faults found in the processing models.\n"
              : Messages.count(errors, "error")
                  + ", "
                  + Messages.count(findings.size() - errors, "warning")
                  + ".\n");
    }
    return errors > 0 || (arguments.has(Flag.STRICT) && !findings.isEmpty())
        ? Oddpress.FAULT
        : Oddpress.DONE;
  }

  /** These are no faults, since an edition may keep data that it does not mean to show. */
  private void listUnreadAttributes(Set<CompiledOdd> used) throws IOException {
    Map<String, Integer> counts = new TreeMap<>();
    used.forEach(
        model ->
            coverageOf(model)
                .unreadAttributes()
                .forEach((name, count) -> counts.merge(name, count, Integer::sum)));
    if (!counts.isEmpty()) {
      StringBuilder list =
          new StringBuilder(
              "No rule reads these attributes, so readers learn nothing from them:\n");
      counts.forEach(
          (name, count) -> list.append("  ").append(name).append(" (").append(count).append(")\n"));
      console.print(list.toString());
    }
  }

  private Coverage coverageOf(CompiledOdd model) {
    return checked.computeIfAbsent(
        model,
        unused -> {
          findings.addAll(OddCheck.of(model));
          return new Coverage(model);
        });
  }

  private void cover(Input document, CompiledOdd model) {
    Coverage coverage = coverageOf(model);
    List<Format> formats =
        arguments.has(Flag.TO) || arguments.has(Flag.FOR)
            ? List.of(Format.of(arguments))
            : List.of(Format.values());
    RenderOptions options = Models.options(arguments);

    List<Rendering> renderings =
        formats.stream()
            .map(
                format ->
                    new Rendering(model, document, options, format.outputName(), unused -> {}))
            .toList();
    coverage.add(renderings);
    Set<Position> known =
        findings.stream()
            .filter(finding -> finding.severity() == Diagnostic.Severity.ERROR)
            .map(Diagnostic::position)
            .collect(Collectors.toSet());
    renderings.get(0).warnings().stream()
        .filter(warning -> !known.contains(warning.position()))
        .forEach(findings::add);
  }
}
