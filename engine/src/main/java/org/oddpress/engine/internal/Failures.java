package org.oddpress.engine.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.xml.Folders;

/** Puts whatever has gone wrong into words. */
public final class Failures {
  private Failures() {}

  public static Diagnostic diagnostic(Throwable e) {
    if (e instanceof InputException fault) {
      return fault.diagnostic();
    }
    if (e instanceof UncheckedIOException wrapped) {
      return diagnostic(requireNonNull(wrapped.getCause()));
    }
    if (e instanceof InvalidPathException path) {
      return Diagnostic.error(
          Position.of(path.getInput()),
          "this cannot be a file's name here; if it has accents, start Java under a UTF-8 locale,"
              + " as with LC_ALL=C.UTF-8");
    }
    if (e instanceof FileSystemException failed && failed.getFile() != null) {
      return Diagnostic.error(Position.of(failed.getFile()), "it " + Folders.describe(failed));
    }
    return Diagnostic.error(
        Position.NOWHERE,
        e instanceof OutOfMemoryError
            ? "out of memory; give Java more, as with ODDPRESS_JAVA_OPTS=-Xmx4g"
            : e instanceof IOException
                ? String.valueOf(e.getMessage())
                : "oddpress itself has failed ("
                    + e
                    + "); please report it, with what --debug prints");
  }
}
