package org.oddpress.cli.internal;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;

/** Writes diagnostics to standard error. A warning that several documents raise is shown once. */
final class Messages {
  private final PrintStream err;
  private final boolean json;
  private final boolean quiet;
  private final Map<List<Object>, Diagnostic> pending = new LinkedHashMap<>();

  Messages(PrintStream err, boolean json, boolean quiet) {
    this.err = err;
    this.json = json;
    this.quiet = quiet;
  }

  void add(Diagnostic diagnostic) {
    if (!quiet || diagnostic.severity() == Diagnostic.Severity.ERROR) {
      pending.merge(
          List.of(diagnostic.position(), diagnostic.message()), diagnostic, Diagnostic::plus);
    }
  }

  void flush() {
    pending.values().forEach(diagnostic -> err.println(json ? json(diagnostic) : diagnostic));
    pending.clear();
  }

  private static String json(Diagnostic diagnostic) {
    String occasion =
        diagnostic.occasion().file().isEmpty()
            ? ""
            : ",\"occasion\":{" + json(diagnostic.occasion()) + "}";
    return "{"
        + json(diagnostic.position())
        + ",\"severity\":"
        + quoted(diagnostic.severity().name().toLowerCase(Locale.ROOT))
        + ",\"message\":"
        + quoted(diagnostic.message())
        + ",\"count\":"
        + diagnostic.count()
        + occasion
        + "}";
  }

  private static String json(Position position) {
    return "\"file\":"
        + quoted(position.file())
        + ",\"line\":"
        + position.line()
        + ",\"column\":"
        + position.column();
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    text.chars()
        .forEach(
            c ->
                json.append(
                    c < ' '
                        ? String.format("\\u%04x", c)
                        : (c == '"' || c == '\\' ? "\\" : "") + (char) c));
    return json.append('"').toString();
  }
}
