package org.oddpress.preview.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What opens a line in the user's editor.
 *
 * @param template a link, which the browser follows, or a command, which the server runs
 */
public record Editor(String template) {
  public static final Editor VS_CODE = new Editor("vscode://file/{file}:{line}:{column}");

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  public static boolean isLink(String template) {
    return template.matches("(?i)(?!javascript:|data:)[a-z][a-z0-9+.-]+:\\S+");
  }

  /** No shell is involved, so a file's name stays one word whatever is in it. */
  List<String> command(Path file, int line, int column) {
    return WORD.matcher(template)
        .results()
        .map(
            word ->
                Stream.of(word.group(1), word.group(2), word.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow())
        .map(
            word ->
                word.replace("{line}", String.valueOf(line))
                    .replace("{column}", String.valueOf(column))
                    .replace("{url}", file.toUri().toString())
                    .replace("{file}", file.toString()))
        .toList();
  }

  void open(Path file, int line, int column) throws IOException {
    new ProcessBuilder(command(file, line, column))
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
