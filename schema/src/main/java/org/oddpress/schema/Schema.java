package org.oddpress.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Output;
import org.oddpress.engine.RenderOptions;
import org.oddpress.schema.internal.edition.EditionIds;
import org.oddpress.schema.internal.generate.SchemaFiles;
import org.oddpress.schema.internal.generate.SchemaSettings;
import org.oddpress.schema.internal.generate.Validator;
import org.oddpress.schema.internal.releases.Releases;

/**
 * What an ODD allows. Make it once and validate any number of documents, from any number of
 * threads.
 *
 * <pre>{@code
 * Schema schema = Schema.builder().odd(Path.of("edition.odd")).p5(Path.of("p5subset.xml")).build();
 * Validation result = schema.validate(Input.of(Path.of("letter.xml")));
 * }</pre>
 *
 * <p>The ODD is read when it is first needed; a fault in it is an {@link
 * org.oddpress.engine.InputException}.
 */
public final class Schema {
  private final Validator validator;

  private Schema(Validator validator) {
    this.validator = validator;
  }

  /** Starts on a schema. */
  public static Builder builder() {
    return new Builder();
  }

  /** Checks a document. One that is not well-formed is invalid. */
  public Validation validate(Input document) {
    return validator.validate(document);
  }

  /** Writes RELAX NG with the Schematron embedded, and returns the warnings. */
  public List<Diagnostic> writeRelaxNg(OutputStream out) throws IOException {
    return write(SchemaFiles::relaxNg, out);
  }

  /** Writes the Schematron, and returns the warnings. */
  public List<Diagnostic> writeSchematron(OutputStream out) throws IOException {
    return write(SchemaFiles::schematron, out);
  }

  private List<Diagnostic> write(Function<SchemaFiles, String> schema, OutputStream out)
      throws IOException {
    SchemaFiles files = validator.files();
    out.write(schema.apply(files).getBytes(UTF_8));
    return files.warnings();
  }

  /** Renders the reference documentation, and returns the warnings. */
  public List<Diagnostic> writeReference(Output output, RenderOptions options, OutputStream out)
      throws IOException {
    return validator.files().writeReference(output, options, out);
  }

  /** Collects what a {@link Schema} is made from. */
  public static final class Builder {
    private @Nullable Input odd;
    private @Nullable Path p5;
    private @Nullable URI vault;
    private Path cache = SchemaSettings.defaultCache();
    private final List<Path> oddPath = new ArrayList<>();
    private final List<Path> allowed = new ArrayList<>();
    private final List<Path> catalogs = new ArrayList<>();
    private final Map<String, Path> mappings = new HashMap<>();

    private Builder() {}

    /**
     * The ODD. Without one, a document is checked against the schemas that it names, or else all of
     * the TEI.
     */
    public Builder odd(Path file) {
      return odd(Input.of(file));
    }

    /** The ODD, which may be held in memory. */
    public Builder odd(Input input) {
      odd = input;
      return this;
    }

    /** The TEI source, {@code p5subset.xml}, in place of whichever release the ODD names. */
    public Builder p5(Path file) {
      p5 = file.toAbsolutePath().normalize();
      return this;
    }

    /**
     * Downloads the release that the ODD names into the cache, from the TEI's vault or a mirror of
     * it.
     */
    public Builder fetch(URI vault) {
      this.vault = vault;
      return this;
    }

    /** Where releases and generated schemas are kept, in place of the user's cache. */
    public Builder cache(Path folder) {
      cache = folder;
      return this;
    }

    /** One more folder in which to look for an ODD named by {@code @source}. */
    public Builder oddPath(Path folder) {
      oddPath.add(folder);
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

    /** Lets a folder stand for a URL. */
    public Builder map(String uri, Path folder) {
      mappings.put(uri, folder);
      return this;
    }

    /** Makes the schema. */
    public Schema build() {
      return new Schema(
          new Validator(
              new SchemaSettings(
                  odd,
                  new Releases(p5, cache, vault),
                  cache,
                  List.copyOf(oddPath),
                  List.copyOf(allowed),
                  List.copyOf(catalogs),
                  Map.copyOf(mappings)),
              new EditionIds(List.of()),
              unused -> {}));
    }
  }
}
