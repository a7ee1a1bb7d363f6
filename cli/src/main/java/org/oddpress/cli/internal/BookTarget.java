package org.oddpress.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.render.Attachments;

/** Where a book is written. Each image is read as the document that shows it may read. */
final class BookTarget implements Target {
  /** The stream for the book, the file that it will become, and those to lie beside that. */
  record Result(OutputStream stream, @Nullable Path file, Attachments attachments) {}

  private final Result result;
  private final Function<URI, Target> owners;
  private final Report report = new Report();

  BookTarget(Result result, Function<URI, Target> owners) {
    this.result = result;
    this.owners = owners;
  }

  @Override
  public OutputStream stream() {
    return result.stream();
  }

  @Override
  public Optional<Path> file() {
    return Optional.ofNullable(result.file()).map(file -> file.toAbsolutePath().normalize());
  }

  @Override
  public byte[] read(URI location) throws IOException {
    return owners.apply(location).read(location);
  }

  @Override
  public void warn(Position position, String message) {
    report.warn(position, message);
  }

  @Override
  public boolean attach(String name, byte[] bytes) {
    file().ifPresent(book -> result.attachments().add(book, name, bytes));
    return file().isPresent();
  }

  List<Diagnostic> warnings() {
    return report.warnings();
  }
}
