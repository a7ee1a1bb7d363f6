package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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
import org.oddpress.preview.internal.workspace.Project;
import org.oddpress.preview.internal.workspace.Workspace;
import org.oddpress.schema.internal.edition.EditionIds;
import org.oddpress.schema.internal.generate.Validator;

/** Makes what the preview and the language server need, as the options say. */
final class CommandLineProject implements Project {
  private final Arguments arguments;
  private final Console console;
  private final Models models;
  private final Schemas schemas;
  private final Map<String, Output> outputs = new ConcurrentHashMap<>();

  CommandLineProject(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    this.models = new Models(arguments);
    this.schemas = new Schemas(arguments);
  }

  /**
   * A workspace whose options are the command line, laid over the settings in a folder as they
   * change.
   */
  static Workspace workspace(Arguments arguments, Path folder, Console console) {
    Path settings = folder.resolve(SETTINGS);
    return new Workspace(
        settings,
        () -> {
          try {
            CommandLineProject project =
                new CommandLineProject(arguments.readAgainIn(folder), console);
            project.checkOptions();
            return project;
          } catch (UsageException e) {
            throw new InputException(Position.NOWHERE, String.valueOf(e.getMessage()));
          }
        });
  }

  void checkOptions() {
    options();
    models.settings(Optional.empty());
    port();
    editor();
  }

  @Override
  public OptionalInt port() {
    Optional<String> port = arguments.one(Flag.PORT);
    if (port.isPresent()
        && (!port.get().matches("\\d{1,5}") || Integer.parseInt(port.get()) > 0xFFFF)) {
      throw new UsageException("--port takes a number from 0 to 65535, not '" + port.get() + "'");
    }
    return port.stream().mapToInt(Integer::parseInt).findFirst();
  }

  @Override
  public String editor() {
    String template = arguments.one(Flag.EDITOR).orElse(Editor.VS_CODE.template());
    if (!template.contains("{file}") && !template.contains("{url}")) {
      throw new UsageException(
          "--editor needs {file} where the file's name goes, as in " + Editor.VS_CODE.template());
    }
    return template;
  }

  @Override
  public boolean opensBrowser() {
    return !arguments.has(Flag.NO_OPEN);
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
  public EditionIds edition() {
    return schemas.edition();
  }

  @Override
  public Path cache() {
    return arguments.cache();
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

  @Override
  public BuiltSite site(Path input, Path root) throws IOException {
    Messages messages = Messages.collecting();
    SiteCommand command = new SiteCommand(arguments.forSite(input, root), console, messages);
    try {
      command.run();
    } catch (UsageException e) {
      throw new InputException(Position.NOWHERE, String.valueOf(e.getMessage()));
    }
    return new BuiltSite(
        command.written().firstPages(), command.written().filesRead(), messages.collected());
  }
}
