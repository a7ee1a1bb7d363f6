package org.oddpress.preview.internal.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Output;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.schema.internal.edition.EditionIds;
import org.oddpress.schema.internal.generate.Validator;

/** What the command line and the settings say: how to make the things that a workspace needs. */
public interface Project {
  /** The name of the file of settings. */
  String SETTINGS = "oddpress.properties";

  /**
   * A site that has been written.
   *
   * @param pages the address of each document's first page, from the site's root
   */
  record BuiltSite(Map<Path, String> pages, Set<Path> filesRead, List<Diagnostic> findings) {}

  /** Writes the site of a document or a folder, or what has changed of it. */
  BuiltSite site(Path input, Path root) throws IOException;

  EditionIds edition();

  Path cache();

  /** The port that the preview must have, if one is named. */
  OptionalInt port();

  /** The link or the command that opens a line in the user's editor. */
  String editor();

  boolean opensBrowser();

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
