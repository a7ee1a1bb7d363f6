package org.oddpress.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.Json;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.Validation;
import org.oddpress.schema.internal.Validator;

/** {@code oddpress validate}. */
final class ValidateCommand {
  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Map<Optional<Path>, Validator> schemas = new HashMap<>();
  private final Set<Optional<Path>> faultyOdds = new HashSet<>();
  private final Set<Diagnostic> shown = new HashSet<>();

  ValidateCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
  }

  int run() throws IOException {
    if (arguments.inputs().isEmpty() && arguments.has(Flag.FETCH)) {
      Schemas.of(Models.givenOdd(arguments), arguments, unused -> {})
          .writeSchematron(OutputStream.nullOutputStream())
          .forEach(messages::add);
      say("the TEI source is in the cache");
      return Oddpress.DONE;
    }
    List<Input> documents = new Inputs(arguments, console.in(), messages::add).all();
    int passed = 0;
    for (Input document : documents) {
      passed += validate(document) ? 1 : 0;
    }
    if (documents.size() > 1 && !arguments.has(Flag.JSON)) {
      say(
          documents.size()
              + " documents: "
              + passed
              + " passed, "
              + (documents.size() - passed)
              + " did not");
    }
    return passed == documents.size() ? Oddpress.DONE : Oddpress.FAULT;
  }

  private boolean validate(Input document) throws IOException {
    List<Diagnostic> findings = new ArrayList<>();
    Optional<Input> odd =
        Models.oddOf(
            document,
            arguments,
            missing ->
                findings.add(
                    Diagnostic.warning(
                        missing.position(),
                        missing.message().replace(", so the built-in one is used", ""))));
    Optional<Path> key = odd.map(Input::path);
    Validation result = new Validation(Validation.Verdict.UNCHECKED, "", List.of());
    try {
      if (!faultyOdds.contains(key)) {
        result =
            schemas
                .computeIfAbsent(key, unused -> Schemas.of(odd, arguments, file -> {}))
                .validate(document);
      }
    } catch (InputException e) {
      findings.add(e.diagnostic());
      key.ifPresent(unused -> faultyOdds.add(key));
    }
    findings.addAll(result.findings());
    // What is amiss in an ODD comes with every document.
    findings.stream().filter(finding -> !shown.contains(finding)).forEach(messages::add);
    shown.addAll(findings);
    messages.flush();
    long errors =
        findings.stream()
            .filter(finding -> finding.severity() == Diagnostic.Severity.ERROR)
            .count();
    String name = Positions.name(document.path());
    String verdict = result.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    say(
        arguments.has(Flag.JSON)
            ? Json.of(
                    "file",
                    name,
                    "verdict",
                    verdict,
                    "against",
                    result.against(),
                    "errors",
                    errors,
                    "warnings",
                    findings.size() - errors)
                .toString()
            : name
                + ": "
                + switch (result.verdict()) {
                  case VALID -> "valid against " + result.against();
                  case INVALID ->
                      "invalid"
                          + (result.against().isEmpty() ? "" : " against " + result.against())
                          + ": "
                          + Messages.count(errors, "error");
                  case PARTLY_CHECKED ->
                      "only partly checked: no error found with " + result.against();
                  case UNCHECKED -> "not checked";
                });
    return errors == 0
        && result.verdict() != Validation.Verdict.UNCHECKED
        && (findings.isEmpty() || !arguments.has(Flag.STRICT));
  }

  private void say(String line) throws IOException {
    if (!arguments.has(Flag.QUIET)) {
      console.print(line + "\n");
    }
  }
}
