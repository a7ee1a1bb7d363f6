package org.oddpress.preview.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Output;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.schema.internal.generate.Validator;

/** What the preview is told by the command line: how to make the things that it shows. */
public interface Project {
  /** The ODD for a document; none for the built-in one. */
  Optional<Input> oddOf(Input document, Consumer<Diagnostic> warnings);

  /** The ODD that a document is validated against; none if it names none. */
  Optional<Input> schemaOf(Input document);

  CompiledOdd compile(Optional<Input> odd);

  Validator validator(Optional<Input> odd, Consumer<Path> observer);

  /** The output of a view: web, print or plain. */
  Output output(String view);

  RenderOptions options();

  /** The entries of {@code $parameters} that the options set. */
  Map<String, String> parameters();

  /** The documents in a folder. */
  List<Path> documents(Path folder) throws IOException;
}
