package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.oddpress.preview.internal.Browser;
import org.oddpress.preview.internal.PreviewServer;
import org.oddpress.preview.internal.workspace.Workspace;

/** {@code oddpress preview}. */
record PreviewCommand(Arguments arguments, Console console, Messages messages) {
  int run() throws IOException {
    arguments.applicationFolder().ifPresent(folder -> folder.introduce(messages));
    // Of a profile's documents, those in its own folder are shown.
    if (arguments.inputs().isEmpty()
        || arguments.namedInputs().size() > 1
        || arguments.inputs().get(0).equals("-")) {
      throw new UsageException("name one document or folder to preview");
    }
    Path input = Path.of(arguments.inputs().get(0));
    if (!Files.exists(input)) {
      throw new NoSuchFileException(input.toString());
    }
    // This throws if an option is wrong, which is better said here than on the page.
    new CommandLineProject(arguments, console).checkOptions();
    if (Files.isDirectory(input)) {
      new Inputs(arguments, console.in(), messages::add).documents(input);
    }
    try (Workspace workspace =
            CommandLineProject.workspace(arguments, console.settingsFolder(), console);
        PreviewServer server = PreviewServer.start(input, workspace, messages::add)) {
      console.print("Previewing " + input + " at " + server.address() + "\nStop it with Ctrl+C.\n");
      messages.flush();
      if (workspace.project().opensBrowser()) {
        Browser.open(server.address());
      }
      Thread.currentThread().join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Oddpress.DONE;
  }
}
