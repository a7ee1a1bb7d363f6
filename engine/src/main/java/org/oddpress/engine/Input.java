package org.oddpress.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.odd.NamedOdd;

/** An XML file to read: a document or an ODD. */
public final class Input {
  private final URI uri;
  private final byte @Nullable [] bytes;

  private final boolean namedByDocument;

  private Input(Path file, byte @Nullable [] bytes, boolean namedByDocument) {
    this.namedByDocument = namedByDocument;
    this.uri = file.toAbsolutePath().normalize().toUri();
    this.bytes = bytes;
  }

  /** A file. */
  public static Input of(Path file) {
    return new Input(file, null, false);
  }

  /** XML held in memory, read as though it stood in the file {@code location}. */
  public static Input of(byte[] bytes, Path location) {
    return new Input(location, bytes.clone(), false);
  }

  /** Where the input is, or is taken to be. */
  public Path path() {
    return Path.of(uri);
  }

  /** Opens the input. */
  public InputStream open() throws IOException {
    return bytes == null ? FileGate.openTrusted(path()) : new ByteArrayInputStream(bytes);
  }

  /**
   * The ODD that this document names: in an {@code xml-model} or {@code teipublisher} instruction,
   * a {@code schemaRef}, or as a {@code schemaSpec} in its own header.
   *
   * @param oddPath folders to look in, beside the document's own
   * @param warnings told if the named ODD cannot be found
   */
  public Optional<Input> namedOdd(List<Path> oddPath, Consumer<Diagnostic> warnings) {
    return NamedOdd.find(this, oddPath, warnings)
        .map(odd -> new Input(odd.path(), odd.bytes, true));
  }

  /**
   * Whether this is an ODD that {@link #namedOdd} gave, and so is trusted no more than its
   * document.
   */
  public boolean isNamedByDocument() {
    return namedByDocument;
  }
}
