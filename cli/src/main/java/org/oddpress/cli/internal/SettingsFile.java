package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.preview.internal.Editor;
import org.oddpress.preview.internal.workspace.Project;

/**
 * The file {@code oddpress.properties}.
 *
 * @param resolvesPaths whether the working folder may be another than that of the file
 */
record SettingsFile(Path file, boolean resolvesPaths) {
  /** The options that name a file or a folder, alone or after an equals sign. */
  private static final Set<Flag> PATHS =
      Set.of(
          Flag.ODD,
          Flag.CSS,
          Flag.WORDS,
          Flag.REFERENCE_DOC,
          Flag.FONT_DIR,
          Flag.ODD_PATH,
          Flag.CATALOG,
          Flag.ALLOW,
          Flag.P5,
          Flag.CACHE,
          Flag.HOME,
          Flag.TEMPLATE,
          Flag.IMAGES,
          Flag.MODULE,
          Flag.MAP);

  /**
   * This does not use {@link java.util.Properties}, which would lose a repeated key and the
   * backslashes of a path.
   */
  void read(BiConsumer<Flag, String> options, Consumer<String> inputs) throws IOException {
    List<String> lines = FileGate.trustedText(file).lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isEmpty() || lines.get(i).startsWith("#") || lines.get(i).startsWith("!")) {
        continue;
      }
      String[] parts = lines.get(i).split("\\s*[=:]\\s*", 2);
      String place = Project.SETTINGS + ":" + (i + 1) + ": ";
      if (parts[0].equals("input")) {
        if (parts.length < 2 || parts[1].isEmpty()) {
          throw new UsageException(place + "write input = FILE or FOLDER");
        }
        inputs.accept(file.resolveSibling(parts[1]).toString());
        continue;
      }
      Flag flag =
          Flag.named(parts[0])
              .orElseThrow(
                  () -> new UsageException(place + "there is no option '" + parts[0] + "'"));
      String value = parts.length > 1 ? parts[1] : "";
      boolean isSwitch = flag.argument.isEmpty();
      if (isSwitch ? !Set.of("", "true", "false").contains(value) : value.isEmpty()) {
        String expected = isSwitch ? "true or false" : flag.argument;
        throw new UsageException(place + "write " + parts[0] + " = " + expected);
      }
      if (!isSwitch || !value.equals("false")) {
        if (flag == Flag.EDITOR && !Editor.isLink(value)) {
          // The file may be someone else's, so it must not name a program to run.
          throw new UsageException(
              place
                  + "only a link can stand here; give a command with --editor on the command line");
        }
        options.accept(flag, resolvesPaths ? beside(flag, value) : value);
      }
    }
  }

  /**
   * An editor may start the language server in any folder, so a path is taken from that of the
   * settings.
   */
  private String beside(Flag flag, String value) {
    int start = flag.argument.contains("=") ? value.indexOf('=') + 1 : 0;
    String path = value.substring(start);
    boolean isPath =
        PATHS.contains(flag)
            || (flag == Flag.FONT && Files.isRegularFile(file.resolveSibling(path)));
    if (!isPath || path.equals(Models.BUILT_IN) || Uris.isOnWeb(path)) {
      return value;
    }
    return value.substring(0, start) + file.resolveSibling(path);
  }
}
