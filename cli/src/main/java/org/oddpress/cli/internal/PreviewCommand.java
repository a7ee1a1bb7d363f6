package org.oddpress.cli.internal;

import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.outputs.web.WebOutput;
import org.oddpress.preview.internal.Editor;
import org.oddpress.preview.internal.PreviewServer;
import org.oddpress.preview.internal.Project;
import org.oddpress.schema.internal.generate.Validator;

/** {@code oddpress preview}. */
final class PreviewCommand implements Project {
  private static final int USUAL_PORT = 8642;

  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Models models;
  private final Schemas schemas;
  private final Map<String, Output> outputs = new ConcurrentHashMap<>();

  PreviewCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
    this.models = new Models(arguments);
    this.schemas = new Schemas(arguments);
  }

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
    // These throw if an option is wrong, which is better said here than on the page.
    options();
    models.settings(Optional.empty());

    if (Files.isDirectory(input)) {
      new Inputs(arguments, console.in(), messages::add).documents(input);
    }
    try (PreviewServer server = start(input)) {
      console.print("Previewing " + input + " at " + server.address() + "\nStop it with Ctrl+C.\n");
      messages.flush();
      if (!arguments.has(Flag.NO_OPEN)) {
        openBrowser(server.address());
      }
      Thread.currentThread().join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Oddpress.DONE;
  }

  private PreviewServer start(Path input) throws IOException {
    String port = arguments.one(Flag.PORT).orElse(String.valueOf(USUAL_PORT));
    if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 0xFFFF) {
      throw new UsageException("--port takes a number from 0 to 65535, not '" + port + "'");
    }
    Editor editor = arguments.one(Flag.EDITOR).map(Editor::new).orElse(Editor.VS_CODE);
    if (!editor.template().contains("{file}") && !editor.template().contains("{url}")) {
      throw new UsageException(
          "--editor needs {file} where the file's name goes, as in " + Editor.VS_CODE.template());
    }
    try {
      return new PreviewServer(input, this, editor, Integer.parseInt(port));
    } catch (BindException e) {
      String problem =
          "port "
              + port
              + (String.valueOf(e.getMessage()).contains("denied")
                  ? " may not be used"
                  : " is already in use, perhaps by another preview");
      if (arguments.has(Flag.PORT)) {
        throw new InputException(
            Position.NOWHERE, problem + "; choose another with --port, or --port 0 for any");
      }
      messages.add(Diagnostic.warning(Position.NOWHERE, problem + ", so another is taken"));
      return new PreviewServer(input, this, editor, 0);
    }
  }

  private static void openBrowser(URI address) {
    String system = System.getProperty("os.name");
    List<String> command =
        List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
    if (system.startsWith("Windows")) {
      command = List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
    }
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      // The address has been printed.
    }
  }

  @Override
  public Optional<Input> oddOf(Input document, Consumer<Diagnostic> warnings) {
    arguments.applicationFolder().ifPresent(ApplicationFolder::refresh);
    return Models.oddOf(document, arguments, warnings);
  }

  @Override
  public CompiledOdd compile(Optional<Input> odd) {
    arguments.applicationFolder().ifPresent(ApplicationFolder::refresh);
    return models.compile(odd);
  }

  @Override
  public Optional<Input> schemaOf(Input document) {
    return Models.schemaOf(document, arguments, unused -> {});
  }

  @Override
  public Validator validator(Optional<Input> odd, Consumer<Path> observer) {
    return schemas.of(odd, observer);
  }

  @Override
  public Output output(String view) {
    return view.equals("web")
        ? new WebOutput()
        : outputs.computeIfAbsent(
            view, unused -> Format.valueOf(view.toUpperCase(Locale.ROOT)).output(arguments, false));
  }

  @Override
  public RenderOptions options() {
    return Models.options(arguments);
  }

  @Override
  public Map<String, String> parameters() {
    return arguments.pairs(Flag.PARAM);
  }

  @Override
  public List<Path> documents(Path folder) throws IOException {
    return new Inputs(arguments, console.in(), unused -> {}).documents(folder);
  }
}
