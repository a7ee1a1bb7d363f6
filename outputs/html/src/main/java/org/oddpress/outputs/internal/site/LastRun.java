package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.files.Fingerprints;

/**
 * What the last whole run has read and made. If all of it is as it was, the next has nothing to do.
 *
 * @param documents the fingerprint of the list of documents and their names
 * @param inputs by their paths
 * @param outputs the stamp of each file of the site, by its name
 * @param firstPages the address of each document that has pages, by its path
 */
record LastRun(
    String circumstances,
    String documents,
    Map<String, Seen> inputs,
    Map<String, String> outputs,
    Map<String, String> firstPages,
    List<Diagnostic> warnings)
    implements Serializable {
  static final LastRun NONE = new LastRun("", "", Map.of(), Map.of(), Map.of(), List.of());

  /**
   * A file as it was read.
   *
   * @param stamp empty if it cannot be relied on
   */
  record Seen(String stamp, String fingerprint) implements Serializable {}

  /** Looks at a file, and reads it only if its stamp is not the one that it had. */
  Seen look(String path) {
    Path file = Path.of(path);
    String stamp = Fingerprints.settledStamp(file);
    Seen before = inputs.get(path);
    boolean isSame = before != null && !stamp.isEmpty() && stamp.equals(before.stamp());
    return new Seen(stamp, isSame ? requireNonNull(before).fingerprint() : Fingerprints.of(file));
  }

  /** None if it was made under other circumstances. */
  static LastRun load(Path file, String circumstances) {
    try (ObjectInputStream in = RecordStore.open(file)) {
      LastRun last = (LastRun) in.readObject();
      return last.circumstances.equals(circumstances) ? last : NONE;
    } catch (IOException | ClassNotFoundException | ClassCastException e) {
      return NONE;
    }
  }

  void store(Path file) {
    RecordStore.write(file, out -> out.writeObject(this));
  }
}
