package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.schema.Validation;
import org.oddpress.schema.internal.generate.Validator;

/** {@code oddpress validate}. */
final class ValidateCommand {
  private static final Validation UNCHECKED =
      new Validation(Validation.Verdict.UNCHECKED, "", List.of());

  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Schemas schemas;

  /** By the ODD's path; empty for an ODD that has proved faulty. */
  private final Map<Optional<Path>, Optional<Validator>> validators = new HashMap<>();

  private final Set<Diagnostic> shown = new HashSet<>();
  private int passed;
  private int partlyChecked;

  ValidateCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
    this.schemas = new Schemas(arguments);
  }

  int run() throws IOException {
    if (arguments.inputs().isEmpty() && arguments.has(Flag.FETCH)) {
      return fetch();
    }
    List<Input> documents = new Inputs(arguments, console.in(), messages::add).withAllFiles().all();
    for (Input document : documents) {
      validate(document);
    }
    if (documents.size() > 1 && !arguments.has(Flag.JSON)) {
      int failed = documents.size() - passed;
      String counts =
          documents.size() + " documents: " + passed + " passed, " + failed + " did not";
      String partly = "; " + partlyChecked + " only partly checked" + strictness();
      say(partlyChecked == 0 ? counts : counts + partly);
    }
    return passed == documents.size() ? Oddpress.DONE : Oddpress.FAULT;
  }

  private int fetch() throws IOException {
    Validator validator = schemas.of(Models.givenOdd(arguments), unused -> {});
    List<Diagnostic> warnings = validator.fetch();
    warnings.forEach(messages::add);
    messages.flush();
    if (arguments.has(Flag.P5)) {
      say("nothing is fetched, since --p5 names the TEI source");
    } else if (validator.credit().isEmpty()) {
      say("the TEI source is in the cache");
    }
    return warnings.isEmpty() || !arguments.has(Flag.STRICT) ? Oddpress.DONE : Oddpress.FAULT;
  }

  private void validate(Input document) throws IOException {
    List<Diagnostic> findings = new ArrayList<>();
    Validation result = validation(document, findings);
    findings.addAll(result.findings());
    // What is amiss in an ODD comes with every document.
    findings.stream().filter(finding -> !shown.contains(finding)).forEach(messages::add);
    shown.addAll(findings);
    messages.flush();

    long errors = Messages.errors(findings);
    String name = FileNames.of(document.path());
    if (arguments.has(Flag.JSON)) {
      String verdict = result.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("file", name);
      members.put("verdict", verdict);
      members.put("against", result.against());
      members.put("errors", errors);
      members.put("warnings", findings.size() - errors);
      say(Json.value(members).toString());
    } else {
      say(name + ": " + verdict(result, errors));
    }
    if (result.verdict() == Validation.Verdict.PARTLY_CHECKED) {
      partlyChecked++;
    }
    if (errors == 0
        && result.verdict() != Validation.Verdict.UNCHECKED
        && (findings.isEmpty() || !arguments.has(Flag.STRICT))) {
      passed++;
    }
  }

  /** What keeps a document from being checked is added to the findings. */
  private Validation validation(Input document, List<Diagnostic> findings) throws IOException {
    Optional<Input> odd =
        Models.schemaOf(document, arguments, missing -> findings.add(withoutFallback(missing)));
    Optional<Validator> validator =
        validators.computeIfAbsent(odd.map(Input::path), unused -> prepared(odd, findings));
    try {
      return validator.isEmpty()
          ? UNCHECKED
          : Watchdog.supervise(() -> validator.get().validate(document));
    } catch (InputException | OutOfMemoryError e) {
      findings.add(Failures.diagnostic(e));
      return UNCHECKED;
    }
  }

  /** A missing ODD is replaced by the built-in one for rendering, but not for validation. */
  private static Diagnostic withoutFallback(Diagnostic missing) {
    return Diagnostic.warning(
        missing.position(), missing.message().replace(", so the built-in one is used", ""));
  }

  private Optional<Validator> prepared(Optional<Input> odd, List<Diagnostic> findings) {
    try {
      Validator validator = schemas.of(odd, unused -> {});
      validator.prepare();
      return Optional.of(validator);
    } catch (InputException e) {
      findings.add(e.diagnostic());
      return Optional.empty();
    }
  }

  private String verdict(Validation result, long errors) {
    String against = result.against().isEmpty() ? "" : " against " + result.against();
    return switch (result.verdict()) {
      case VALID -> "valid" + against;
      case INVALID -> "invalid" + against + ": " + Messages.count(errors, "error");
      case PARTLY_CHECKED ->
          "only partly checked: no error found with " + result.against() + strictness();
      case UNCHECKED -> "not checked";
    };
  }

  private String strictness() {
    return arguments.has(Flag.STRICT)
        ? " (which fails under --strict)"
        : " (add --strict to let a partial check fail)";
  }

  private void say(String line) throws IOException {
    if (!arguments.has(Flag.QUIET)) {
      console.print(line + "\n");
    }
  }
}
