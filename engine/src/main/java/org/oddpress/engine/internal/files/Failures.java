package org.oddpress.engine.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.limits.Limits;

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
      return Diagnostic.error(Position.of(failed.getFile()), "it " + Failures.describe(failed));
    }
    if (e instanceof OutOfMemoryError) {
      return Diagnostic.error(
          Position.NOWHERE, "out of memory; give Java more, as with ODDPRESS_JAVA_OPTS=-Xmx4g");
    }
    if (e instanceof IOException) {
      return Diagnostic.error(Position.NOWHERE, String.valueOf(e.getMessage()));
    }
    return Diagnostic.error(
        Position.NOWHERE,
        "oddpress itself has failed (" + e + "); please report it, with what --debug prints");
  }

  /** Why a file could not be opened, in words that follow its name. */
  public static String describe(IOException e) {
    if (e instanceof Limits.TooLarge) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof NoSuchFileException) {
      return "does not exist; check the name and the folder";
    }
    if (e instanceof AccessDeniedException) {
      return "may not be read; check its permissions";
    }
    return "cannot be read: " + e.getMessage();
  }
}
