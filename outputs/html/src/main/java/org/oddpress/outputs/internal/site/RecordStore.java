package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.WholeFile;

/**
 * Keeps the records of a site's documents in the cache. Each goes into a journal as soon as it is
 * made, so that the run after an interrupted one goes on from there. Where nothing can be written,
 * the next run only takes longer.
 */
final class RecordStore {
  private final Path file;
  private final Path journalFile;
  private final String circumstances;

  /** What an interrupted run has left, which the new journal must hold too. */
  private final Map<String, DocumentRecord> left = new HashMap<>();

  private @Nullable ObjectOutputStream journal;
  private boolean hasFailed;

  interface Content {
    void writeTo(ObjectOutputStream out) throws IOException;
  }

  RecordStore(Path file, String circumstances) {
    this.file = file;
    this.journalFile = file.resolveSibling(file.getFileName() + ".journal");
    this.circumstances = circumstances;
  }

  static ObjectInputStream open(Path file) throws IOException {
    InputStream bytes = new BufferedInputStream(FileGate.openTrusted(file), 1 << 16);
    try {
      ObjectInputStream in = new ObjectInputStream(bytes);
      in.setObjectInputFilter(
          ObjectInputFilter.Config.createFilter("java.lang.*;java.util.*;org.oddpress.**;!*"));
      return in;
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  static void write(Path file, Content content) {
    try {
      WholeFile.write(
          file,
          bytes -> {
            ObjectOutputStream out =
                new ObjectOutputStream(new BufferedOutputStream(bytes, 1 << 16));
            content.writeTo(out);
            out.flush();
          });
    } catch (IOException e) {
      // The next run does without it.
    }
  }

  /** By the documents' paths; none if they were kept under other circumstances. */
  Map<String, DocumentRecord> load() {
    Map<String, DocumentRecord> all = read(file);
    left.putAll(read(journalFile));
    all.putAll(left);
    return all;
  }

  private Map<String, DocumentRecord> read(Path from) {
    Map<String, DocumentRecord> all = new HashMap<>();
    try (ObjectInputStream in = open(from)) {
      boolean isOurs = in.readUTF().equals(circumstances);
      while (isOurs && in.readBoolean()) {
        all.put(in.readUTF(), (DocumentRecord) in.readObject());
      }
    } catch (IOException | ClassNotFoundException | ClassCastException e) {
      // A journal ends wherever its run has ended. What stands before that holds.
    }
    return all;
  }

  private static void put(String path, DocumentRecord record, ObjectOutputStream out)
      throws IOException {
    out.writeBoolean(true);
    out.writeUTF(path);
    out.writeObject(record);
  }

  synchronized void note(String path, DocumentRecord record) {
    if (hasFailed) {
      return;
    }
    try {
      if (journal == null) {
        Files.createDirectories(requireNonNull(journalFile.getParent()));
        journal =
            new ObjectOutputStream(
                new BufferedOutputStream(Files.newOutputStream(journalFile), 1 << 16));
        journal.writeUTF(circumstances);
        for (Map.Entry<String, DocumentRecord> earlier : left.entrySet()) {
          put(earlier.getKey(), earlier.getValue(), journal);
        }
      }
      put(path, record, journal);
      journal.flush();
    } catch (IOException e) {
      hasFailed = true;
    }
  }

  /** Keeps just these, at the end of a run. */
  synchronized void store(Map<String, DocumentRecord> all) throws IOException {
    write(
        file,
        out -> {
          out.writeUTF(circumstances);
          for (Map.Entry<String, DocumentRecord> entry : all.entrySet()) {
            put(entry.getKey(), entry.getValue(), out);
          }
          out.writeBoolean(false);
        });
    if (journal != null && !hasFailed) {
      journal.close();
    }
    journalFile.toFile().delete();
  }
}
