package org.oddpress.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.oddpress.engine.internal.files.FileGate;

/**
 * The launcher's archive of classes, which serves only the Java that has made it. The launcher
 * notices most changes of Java by itself, but not one behind a script that chooses among several.
 */
public final class ClassArchive {
  /** Names the file that says which Java has made the archive. */
  private static final String PROPERTY = "oddpress.archive.maker";

  private ClassArchive() {}

  private static String thisJava() {
    return System.getProperty("java.vm.version") + " " + System.getProperty("java.home");
  }

  static void recordMaker() throws IOException {
    String file = System.getProperty(PROPERTY);
    if (file != null) {
      Files.writeString(Path.of(file), thisJava());
    }
  }

  /** Without the record, the launcher makes the archive again at its next start. */
  public static void discardIfForOtherJava() {
    String file = System.getProperty(PROPERTY);
    try {
      if (file != null && !FileGate.trustedText(Path.of(file)).equals(thisJava())) {
        Files.delete(Path.of(file));
      }
    } catch (IOException | InvalidPathException e) {
      // Runs only start more slowly.
    }
  }
}
