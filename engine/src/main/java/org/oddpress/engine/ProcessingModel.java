package org.oddpress.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.odd.OddSettings;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;

/**
 * A compiled ODD. Compile it once and render any number of documents, from any number of threads.
 *
 * <pre>{@code
 * ProcessingModel model = ProcessingModel.compile(Path.of("edition.odd"));
 * List<Diagnostic> warnings = model.render(Path.of("letter.xml"), new PrintOutput(), out);
 * }</pre>
 *
 * <p>A fault that stops the work is an {@link InputException}.
 */
public final class ProcessingModel {

  private final CompiledOdd compiled;

  private ProcessingModel(CompiledOdd compiled) {
    this.compiled = compiled;
  }

  /** Compiles an ODD and those that it builds on. */
  public static ProcessingModel compile(Path odd) {
    return builder().odd(odd).compile();
  }

  /** The built-in ODD alone. */
  public static ProcessingModel builtIn() {
    return builder().compile();
  }

  /** Starts on a model with further settings. */
  public static Builder builder() {
    return new Builder();
  }

  /** What was found amiss while reading the ODD. */
  public List<Diagnostic> warnings() {
    return compiled.warnings();
  }

  /** Renders a file and returns the warnings. The stream is left open. */
  public List<Diagnostic> render(Path document, Output output, OutputStream out)
      throws IOException {
    return render(Input.of(document), output, RenderOptions.DEFAULT, out);
  }

  /** Renders a document and returns the warnings. The stream is left open. */
  public List<Diagnostic> render(
      Input document, Output output, RenderOptions options, OutputStream out) throws IOException {
    Rendering rendering = new Rendering(compiled, document, options, output.name(), unused -> {});
    List<Diagnostic> warnings = rendering.write(output, out);
    rendering.attachments().write();
    return warnings;
  }

  /** Collects the settings of a {@link ProcessingModel}. */
  public static final class Builder {
    private @Nullable Input odd;
    private @Nullable Dialect dialect;
    private boolean base = true;
    private final List<Path> oddPath = new ArrayList<>();
    private final List<Path> allowed = new ArrayList<>();
    private final List<Path> catalogs = new ArrayList<>();
    private final Map<String, Behaviour> behaviours = new HashMap<>();
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, Path> modules = new HashMap<>();
    private final Map<String, Path> mappings = new HashMap<>();

    private Builder() {}

    /** The ODD; without one, the built-in ODD is used. */
    public Builder odd(Path file) {
      return odd(Input.of(file));
    }

    /** The ODD; without one, the built-in ODD is used. */
    public Builder odd(Input input) {
      odd = input;
      return this;
    }

    /** One more folder in which to look for an ODD named by {@code @source}. */
    public Builder oddPath(Path folder) {
      oddPath.add(folder);
      return this;
    }

    /** Overrides the dialect that is detected from the ODD. */
    public Builder dialect(Dialect chosen) {
      dialect = chosen;
      return this;
    }

    /** Never puts the built-in ODD under the given one. */
    public Builder noBase() {
      base = false;
      return this;
    }

    /** Adds a behaviour, or replaces the one of that name. */
    public Builder behaviour(String name, Behaviour behaviour) {
      behaviours.put(name, behaviour);
      return this;
    }

    /** Sets a variable for the ODD's expressions, named as there: {@code global:data-root}. */
    public Builder variable(String name, String value) {
      variables.put(name, value);
      return this;
    }

    /** Makes an XQuery library module's functions and variables known under a prefix. */
    public Builder module(String prefix, Path file) {
      modules.put(prefix, file);
      return this;
    }

    /** Lets a folder stand for a database path or a URL, such as {@code /db/apps/x}. */
    public Builder map(String uri, Path folder) {
      mappings.put(uri, folder);
      return this;
    }

    /** One more folder that documents and ODDs may read from. */
    public Builder allow(Path folder) {
      allowed.add(folder);
      return this;
    }

    /** One more XML catalog, which says what local files stand for addresses on the web. */
    public Builder catalog(Path file) {
      catalogs.add(file);
      return this;
    }

    /** Reads the ODD. */
    public ProcessingModel compile() {
      return new ProcessingModel(
          new CompiledOdd(
              new OddSettings(
                  odd,
                  List.copyOf(oddPath),
                  dialect,
                  base,
                  Map.copyOf(behaviours),
                  Map.copyOf(variables),
                  Map.copyOf(modules),
                  Map.copyOf(mappings),
                  List.copyOf(allowed),
                  List.copyOf(catalogs))));
    }
  }
}
