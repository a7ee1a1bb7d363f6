package org.oddpress.engine.internal.render;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.Target;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;

/**
 * What an output gets of one rendering.
 *
 * @param document the place of a warning that has none of its own
 */
record StreamTarget(
    OutputStream stream,
    RenderOptions options,
    FileGate gate,
    Report report,
    Position document,
    Attachments attachments)
    implements Target {
  @Override
  public Optional<Path> file() {
    return options.file().map(file -> file.toAbsolutePath().normalize());
  }

  @Override
  public Optional<Path> resultOf(Path other) {
    return Optional.ofNullable(options.results().get(other));
  }

  @Override
  public byte[] read(URI location) throws IOException {
    return gate.read(location);
  }

  @Override
  public void warn(Position position, String message) {
    report.warn(position.file().isEmpty() ? document : position, message);
  }

  @Override
  public boolean attach(String name, byte[] bytes) {
    file().ifPresent(result -> attachments.add(result, name, bytes));
    return file().isPresent();
  }
}
