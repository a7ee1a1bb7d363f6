package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.preview.internal.workspace.Project;

/** {@code oddpress init}. */
final class InitCommand {
  private static final List<String> FILES =
      List.of("edition.odd", "edition.css", "letter.xml", Project.SETTINGS);

  private InitCommand() {}

  static int run(Arguments arguments, Console console, Messages messages) throws IOException {
    if (arguments.inputs().size() > 1) {
      throw new UsageException("name one folder, or none for the working folder");
    }
    Path folder =
        arguments.inputs().isEmpty()
            ? console.settingsFolder()
            : Path.of(arguments.inputs().get(0));
    boolean wrote = false;
    for (String name : FILES) {
      Path file = folder.resolve(name);
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        messages.add(
            Diagnostic.warning(
                Position.of(file.toString()), "this file is there already, and is left as it is"));
        continue;
      }
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      try (InputStream in =
          requireNonNull(
              InitCommand.class.getResourceAsStream("/org/oddpress/cli/starter/" + name))) {
        in.transferTo(content);
      }
      ResultFile.write(file, content);
      console.print("Wrote " + file + "\n");
      wrote = true;
    }
    if (!wrote) {
      throw new InputException(Position.NOWHERE, "nothing was written; name another folder");
    }
    console.print("In that folder, try: oddpress preview, oddpress site, oddpress render --book\n");
    return Oddpress.DONE;
  }
}
