package org.oddpress.outputs.internal.site;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.outputs.internal.store.Blob;
import org.oddpress.outputs.internal.store.BlobFile;
import org.oddpress.outputs.internal.store.Journal;
import org.oddpress.outputs.internal.store.ValueReader;
import org.oddpress.outputs.internal.store.ValueWriter;

/**
 * What the cache keeps of a site's documents. Each record is stored as soon as it is made, so that
 * the run after an interrupted one goes on from there. Where the cache cannot be written, or
 * another run is using it, temporary files serve, and the next run only takes longer.
 */
final class RecordStore implements Closeable {
  /** Below this size, in bytes, the files are not worth tidying. */
  private static final int SMALL = 1 << 20;

  private final Path stem;
  private final String circumstances;
  private final BlobFile records;
  private final Journal journal;

  /** The long parts of records, which few runs need. */
  private final BlobFile details;

  /** The files that wait for their place in the site. */
  private final BlobFile drafts;

  /** The paths of the documents that the journal has records of. */
  private final Set<String> noted = ConcurrentHashMap.newKeySet();

  /** How many records and completions of them it has, outdated ones too. */
  private final AtomicInteger notes = new AtomicInteger();

  /** A record, and how long the file of details was when it was made. */
  private record Made(String path, DocumentRecord record, long details) {}

  private record Completed(String path, long surroundings, Map<String, String> files) {}

  private record Dropped(String path) {}

  /** The names of the files begin with the stem. */
  RecordStore(Path stem, String circumstances) throws IOException {
    this.stem = stem;
    this.circumstances = circumstances;
    Optional<FileChannel> own = FileGate.openForOneRun(withEnding(".records"));
    records = new BlobFile(own.isPresent() ? own.get() : FileGate.openTemporary());
    details = open(".details", own.isPresent());
    drafts = open(".drafts", own.isPresent());
    journal = new Journal(records);
    // Earlier releases kept the records here.
    stem.toFile().delete();
  }

  private Path withEnding(String ending) {
    return stem.resolveSibling(stem.getFileName() + ending);
  }

  private BlobFile open(String ending, boolean isKept) throws IOException {
    Optional<FileChannel> own =
        isKept ? FileGate.openForOneRun(withEnding(ending)) : Optional.empty();
    return new BlobFile(own.isPresent() ? own.get() : FileGate.openTemporary());
  }

  /** By the documents' paths; none if they were kept under other circumstances. */
  Map<String, DocumentRecord> load() throws IOException {
    Map<String, DocumentRecord> all = new HashMap<>();
    journal.read(note -> note instanceof String ? note.equals(circumstances) : take(note, all));
    noted.addAll(all.keySet());
    if (all.isEmpty()) {
      clear();
    }
    return all;
  }

  private boolean take(Object note, Map<String, DocumentRecord> all) {
    notes.incrementAndGet();
    if (note instanceof Made made) {
      if (made.details > details.size()) {
        return false;
      }
      all.put(made.path, made.record);
    } else if (note instanceof Completed done) {
      all.computeIfPresent(
          done.path, (path, record) -> record.completed(done.surroundings, done.files));
    } else {
      all.remove(((Dropped) note).path);
    }
    return true;
  }

  private void clear() throws IOException {
    journal.clear();
    details.truncate(0);
    drafts.truncate(0);
    notes.set(0);
    journal.add(circumstances);
  }

  void note(String path, DocumentRecord record) {
    attempt(
        () -> {
          details.flush();
          drafts.flush();
          return add(path, new Made(path, record, details.size()));
        });
  }

  void noteCompleted(String path, DocumentRecord record) {
    attempt(() -> add(path, new Completed(path, record.surroundings(), record.files())));
  }

  private boolean add(String path, Object note) throws IOException {
    journal.add(note);
    notes.incrementAndGet();
    return noted.add(path);
  }

  /** Many documents may have the same detail. */
  Blob addDetail(byte[] bytes) {
    return attempt(() -> details.addOnce(bytes));
  }

  /** For one that is its document's own. */
  Blob addOwnDetail(byte[] bytes) {
    return attempt(() -> details.add(bytes));
  }

  byte[] detail(Blob blob) {
    return attempt(() -> details.read(blob));
  }

  Blob addDraft(byte[] bytes) {
    return attempt(() -> drafts.add(bytes));
  }

  byte[] draft(Blob blob) {
    return attempt(() -> drafts.read(blob));
  }

  boolean hasDraft(Blob blob) {
    try {
      return drafts.read(blob).length == blob.length();
    } catch (IOException e) {
      return false;
    }
  }

  /** Once all drafts are in the site: forgets them, and the records of all other documents. */
  void keepOnly(Set<String> paths) throws IOException {
    drafts.truncate(0);
    for (String path : List.copyOf(noted)) {
      if (!paths.contains(path)) {
        journal.add(new Dropped(path));
        noted.remove(path);
      }
    }
  }

  /** At the end of a run: writes the files anew if most of what they hold is outdated. */
  void tidy(Map<String, DocumentRecord> all) throws IOException {
    if (notes.get() < 5 * all.size() || records.size() + details.size() < SMALL) {
      return;
    }
    Map<Blob, Blob> moved = new HashMap<>();
    ValueWriter writer =
        new ValueWriter(blob -> moved.computeIfAbsent(blob, unused -> addDraft(detail(blob))));
    Map<String, byte[]> written = new LinkedHashMap<>();
    all.forEach((path, record) -> written.put(path, writer.toBytes(record)));
    journal.clear();
    details.truncate(0);
    // The file of drafts was empty, so each detail has the same place in both.
    for (Blob blob : moved.values().stream().sorted(Comparator.comparingLong(Blob::at)).toList()) {
      details.add(drafts.read(blob));
    }
    drafts.truncate(0);
    journal.add(circumstances);
    ValueReader reader = new ValueReader();
    for (Map.Entry<String, byte[]> record : written.entrySet()) {
      note(record.getKey(), (DocumentRecord) reader.fromBytes(record.getValue()));
    }
  }

  private interface Access<T> {
    T run() throws IOException;
  }

  private <T> T attempt(Access<T> access) {
    try {
      return access.run();
    } catch (IOException e) {
      throw new InputException(
          Position.of(String.valueOf(stem.getParent())),
          "this folder of the cache cannot be used: "
              + e.getMessage()
              + "; delete it, or name another cache with --cache");
    }
  }

  @Override
  public void close() throws IOException {
    drafts.close();
    details.close();
    records.close();
  }
}
