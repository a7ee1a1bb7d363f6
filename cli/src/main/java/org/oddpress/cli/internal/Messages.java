package org.oddpress.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.Json;

/** Writes diagnostics to standard error. A warning that several documents raise is shown once. */
final class Messages {
  /** How many warnings are shown that differ only in the names that they quote. */
  private static final int MOST_OF_A_KIND = 10;

  /** A warning that more files than this raise in the same words is shown for the first alone. */
  private static final int MOST_FILES = 3;

  private final PrintStream err;
  private final boolean json;
  private final boolean quiet;
  private final Set<Diagnostic> errors = new LinkedHashSet<>();
  private final Map<List<Object>, Diagnostic> pending = new LinkedHashMap<>();

  Messages(PrintStream err, boolean json, boolean quiet) {
    this.err = err;
    this.json = json;
    this.quiet = quiet;
  }

  void add(Diagnostic diagnostic) {
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errors.add(diagnostic);
    }
    if (!quiet || diagnostic.severity() == Diagnostic.Severity.ERROR) {
      // An expression that fails is one fault, whatever the values that it has failed on.
      String fault =
          diagnostic.occasion().file().isEmpty()
              ? diagnostic.message()
              : diagnostic.message().replaceFirst("(?s)(\" failed and [^:]*):.*", "$1");
      pending.merge(List.of(diagnostic.position(), fault), diagnostic, Diagnostic::plus);
    }
  }

  /** Messages that are kept, and shown to nobody. */
  static Messages collecting() {
    return new Messages(
        new PrintStream(OutputStream.nullOutputStream(), false, UTF_8), false, true);
  }

  /** The errors so far. */
  List<Diagnostic> collected() {
    return List.copyOf(errors);
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static long errors(Collection<Diagnostic> findings) {
    return findings.stream().filter(one -> one.severity() == Diagnostic.Severity.ERROR).count();
  }

  /** Closes a run of many documents. */
  void summary(String line) {
    flush();
    if (!quiet && !json) {
      err.println(line);
    }
  }

  /** Writes every message, for a command whose result they are. */
  void flushAll() {
    pending.values().forEach(diagnostic -> err.println(json ? json(diagnostic) : diagnostic));
    pending.clear();
  }

  void flush() {
    Map<String, Integer> kinds = new LinkedHashMap<>();
    for (Diagnostic diagnostic : json ? pending.values() : withoutEchoes(pending.values())) {
      String kind = diagnostic.message().replaceAll("'[^']*'", "'...'");
      if (json
          || diagnostic.severity() == Diagnostic.Severity.ERROR
          || kinds.merge(kind, 1, Integer::sum) <= MOST_OF_A_KIND) {
        err.println(json ? json(diagnostic) : diagnostic);
      }
    }
    kinds.forEach(
        (kind, count) -> {
          if (count > MOST_OF_A_KIND) {
            err.println(
                Diagnostic.warning(
                    Position.NOWHERE,
                    (count - MOST_OF_A_KIND) + " more like this, which --json lists: " + kind));
          }
        });
    pending.clear();
  }

  /** Leaves the first of the warnings that many files raise, and lets it count the others. */
  private static List<Diagnostic> withoutEchoes(Collection<Diagnostic> diagnostics) {
    Map<String, Set<String>> filesByWarning = new HashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Diagnostic.Severity.WARNING) {
        filesByWarning
            .computeIfAbsent(diagnostic.message(), unused -> new HashSet<>())
            .add(diagnostic.position().file());
      }
    }
    Set<String> said = new HashSet<>();
    List<Diagnostic> shown = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      int files = filesByWarning.getOrDefault(diagnostic.message(), Set.of()).size();
      if (files <= MOST_FILES || diagnostic.severity() == Diagnostic.Severity.ERROR) {
        shown.add(diagnostic);
      } else if (said.add(diagnostic.message())) {
        String others = " (also in " + (files - 1) + " more files, which --json lists)";
        shown.add(Diagnostic.warning(diagnostic.position(), diagnostic.message() + others));
      }
    }
    return shown;
  }

  private static Json json(Diagnostic diagnostic) {
    Map<String, Object> members = members(diagnostic.position());
    members.put("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
    members.put("message", diagnostic.message());
    members.put("count", diagnostic.count());
    if (!diagnostic.occasion().file().isEmpty()) {
      members.put("occasion", members(diagnostic.occasion()));
    }
    return Json.value(members);
  }

  /** A position as the first members of a JSON object. */
  static Map<String, Object> members(Position position) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("file", position.file());
    members.put("line", position.line());
    members.put("column", position.column());
    return members;
  }
}
