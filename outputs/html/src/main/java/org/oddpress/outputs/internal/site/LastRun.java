package org.oddpress.outputs.internal.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.WholeFile;
import org.oddpress.outputs.internal.store.Recipe;
import org.oddpress.outputs.internal.store.ValueReader;
import org.oddpress.outputs.internal.store.ValueWriter;

/**
 * What the last whole run has read and made. If all of it is as it was, the next has nothing to do.
 *
 * @param documents the fingerprint of the list of documents and their names
 * @param inputs by their paths
 * @param outputs the stamp of each file of the site, by its name
 * @param products the files that belong to no one document, in groups that have names
 * @param firstPages the address of each document that has pages, by its path
 */
record LastRun(
    String circumstances,
    String documents,
    Map<String, Seen> inputs,
    Map<String, Long> outputs,
    Map<String, Product> products,
    Map<String, String> firstPages,
    List<Diagnostic> warnings) {
  static final LastRun NONE =
      new LastRun("", "", Map.of(), Map.of(), Map.of(), Map.of(), List.of());

  /**
   * A file as it was read.
   *
   * @param stamp empty if it cannot be relied on
   */
  record Seen(String stamp, String fingerprint) {}

  /** Some files, and the sum of their {@link Recipe}. */
  record Product(long recipe, List<String> files) {}

  /** Looks at a file, and reads it only if its stamp is not the one that it had. */
  Seen look(String path) {
    Path file = Path.of(path);
    String stamp = Fingerprints.settledStamp(file);
    Seen before = inputs.get(path);
    return before != null && !stamp.isEmpty() && stamp.equals(before.stamp())
        ? before
        : new Seen(stamp, Fingerprints.of(file));
  }

  /** None if it was made under other circumstances. */
  static LastRun load(Path file, String circumstances) {
    try {
      return new ValueReader().fromBytes(FileGate.readTrusted(file)) instanceof LastRun last
              && last.circumstances.equals(circumstances)
          ? last
          : NONE;
    } catch (IOException e) {
      return NONE;
    }
  }

  void store(Path file) {
    try {
      WholeFile.write(file, new ValueWriter().toBytes(this));
    } catch (IOException e) {
      // The next run does without it.
    }
  }
}
