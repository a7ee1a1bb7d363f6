package org.oddpress.preview.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.text.Json;

/** Positions and diagnostics as the page's script takes them. */
final class PositionJson {
  private static final int LINES_AROUND = 3;
  private static final int WIDEST = 200;

  private PositionJson() {}

  static boolean isBuiltIn(Position position) {
    return position.file().startsWith(FileGate.BUILT_IN + ":/");
  }

  static Path path(Position position) {
    return Path.of(position.file()).toAbsolutePath().normalize();
  }

  static Json of(Position position) {
    Object path = position.file().isEmpty() || isBuiltIn(position) ? "" : path(position);
    return Json.of(
        "file",
        position.file(),
        "path",
        path,
        "line",
        position.line(),
        "column",
        position.column());
  }

  static Json of(Diagnostic diagnostic) {
    String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
    String times = diagnostic.count() > 1 ? " (" + diagnostic.count() + " times)" : "";
    String message = diagnostic.message() + times;
    Json at = of(diagnostic.position());
    Json passage = diagnostic.occasion().file().isEmpty() ? at : of(diagnostic.occasion());
    return Json.of("severity", severity, "message", message, "at", at, "passage", passage);
  }

  /** The numbered lines around a fault; of a very long line, the part with the column. */
  static List<Json> excerpt(Position position) {
    List<Json> excerpt = new ArrayList<>();
    try {
      List<String> lines =
          position.line() < 1 || isBuiltIn(position)
              ? List.of()
              : FileGate.trustedText(path(position))
                  .lines()
                  .limit(position.line() + (long) LINES_AROUND)
                  .toList();
      for (int i = Math.max(0, position.line() - 1 - LINES_AROUND); i < lines.size(); i++) {
        String line = lines.get(i);
        boolean faulty = i + 1 == position.line();
        int from =
            faulty ? Math.max(0, Math.min(position.column(), line.length()) - WIDEST / 2) : 0;
        String text = line.substring(from, Math.min(line.length(), from + WIDEST));
        int column = faulty ? position.column() - from + Math.min(from, 1) : 0;
        excerpt.add(Json.of("line", i + 1, "text", from > 0 ? "…" + text : text, "column", column));
      }
    } catch (IOException e) {
      // The message says that the file is gone.
    }
    return excerpt;
  }
}
