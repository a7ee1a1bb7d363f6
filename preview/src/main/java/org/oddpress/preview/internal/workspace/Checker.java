package org.oddpress.preview.internal.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.schema.Validation;
import org.oddpress.schema.internal.generate.Validator;
import org.oddpress.schema.internal.validate.Finding;

/** Validates documents and checks ODDs, one at a time, and keeps the results. */
final class Checker {
  private final Workspace workspace;
  private final Map<Path, Checked> known = new ConcurrentHashMap<>();

  Checker(Workspace workspace) {
    this.workspace = workspace;
  }

  void forget(Path file) {
    known.remove(file);
  }

  /** It waits for a check that is under way, whose result would be outdated too. */
  synchronized void forgetAll() {
    known.clear();
  }

  synchronized Checked check(Path file, Consumer<List<Finding>> early) {
    Checked kept = known.get(file);
    if (kept != null && !kept.watch().hasChanged()) {
      return kept;
    }
    FileWatch watch = new FileWatch();
    watch.add(file);
    watch.add(workspace.settingsFile());
    Checked checked;
    try {
      checked = Watchdog.supervise(() -> examine(file, watch, early));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Diagnostic fault = Failures.diagnostic(e);
      watch.addFileOf(fault.position());
      checked = new Checked(List.of(Finding.of(fault)), "", true, watch);
    }
    known.put(file, checked);
    return checked;
  }

  private Checked examine(Path file, FileWatch watch, Consumer<List<Finding>> early) {
    Path whole = workspace.wholeOf(file);
    watch.add(whole);
    if (workspace
        .tagsIfItHas(whole, "Spec")
        .filter(tree -> Workspace.isOdd(whole, tree))
        .isPresent()) {
      return odd(whole, watch);
    }
    // A part that its schema takes as a whole document is checked alone.
    Validator.Examination result = validate(file, watch, whole.equals(file) ? early : unused -> {});
    boolean isPart =
        !whole.equals(file)
            && (result.verdict() == Validation.Verdict.UNCHECKED
                || result.findings().stream()
                    .anyMatch(finding -> finding.part() == Finding.Part.ROOT));
    if (isPart) {
      result = validate(whole, watch, early);
    }
    List<Finding> findings = new ArrayList<>(result.findings());
    String unchecked = "";
    // Many editions have no schema, and that is no fault of the text.
    if (result.verdict() == Validation.Verdict.UNCHECKED) {
      unchecked = findings.remove(findings.size() - 1).diagnostic().message();
    } else {
      result.ofSchema().stream().map(Finding::of).forEach(findings::add);
    }
    return new Checked(
        findings, unchecked, result.against().isEmpty() && unchecked.isEmpty(), watch);
  }

  private Validator.Examination validate(
      Path file, FileWatch watch, Consumer<List<Finding>> early) {
    Input input = workspace.repaired(file);
    return workspace
        .odds()
        .withValidator(
            workspace.project().schemaOf(input),
            watch,
            validator -> validator.examine(input, watch::add, early));
  }

  /** What the check command finds, and what merging the ODD with its source does. */
  private Checked odd(Path file, FileWatch watch) {
    Optional<Input> odd = Optional.of(Input.of(file));
    OddCache.Compiled compiled = workspace.odds().model(odd);
    watch.addAll(compiled.watch());
    List<Diagnostic> faults = new ArrayList<>(workspace.odds().faults(compiled.model()));
    Set<Position> places = new HashSet<>(faults.stream().map(Diagnostic::position).toList());
    try {
      workspace.odds().withValidator(odd, watch, Validator::faultsOfOdd).stream()
          .filter(fault -> !places.contains(fault.position()))
          .forEach(faults::add);
    } catch (InputException e) {
      faults.add(e.diagnostic());
    }
    List<Finding> findings = new ArrayList<>(faults.stream().map(Finding::of).toList());
    faults.forEach(fault -> places.add(fault.position()));
    // An ODD may use more than the TEI allows, so of the TEI's findings only misspellings count.
    Validator.Examination asTei =
        workspace
            .odds()
            .withValidator(
                Optional.empty(),
                watch,
                validator -> validator.examine(odd.get(), watch::add, unused -> {}));
    asTei.findings().stream()
        .filter(
            finding ->
                !finding.meant().isEmpty()
                    && finding.part() != Finding.Part.VALUE
                    && !places.contains(finding.diagnostic().position()))
        .forEach(findings::add);
    return new Checked(findings, "", false, watch);
  }
}
