package org.oddpress.outputs.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.Fingerprints;

/**
 * A file of values, to which each is added as soon as it is known. Wherever a run has been stopped,
 * the values before that place hold.
 */
public final class Journal {
  /**
   * Before each value: its length and its checksum. An empty one stands before each writer's first.
   */
  private static final int HEAD = Integer.BYTES + Long.BYTES;

  /** A writer that remembers more values than this makes way for a new one. */
  private static final int MOST_REMEMBERED = 400_000;

  private final BlobFile file;
  private @Nullable ValueWriter writer;

  public Journal(BlobFile file) {
    this.file = file;
  }

  /** Hands the values to a reader for as long as that takes them, and drops all that follow. */
  public synchronized void read(Predicate<Object> reader) throws IOException {
    ValueReader values = new ValueReader();
    long at = 0;
    try {
      while (at < file.size()) {
        ByteBuffer head = ByteBuffer.wrap(file.read(at, HEAD));
        Blob value = new Blob(at + HEAD, head.getInt(), head.getLong());
        if (value.length() == 0) {
          values = new ValueReader();
        } else if (!reader.test(values.fromBytes(file.read(value)))) {
          break;
        }
        at = value.at() + value.length();
      }
    } catch (IOException e) {
      // The run that wrote it has been stopped here.
    }
    file.truncate(at);
  }

  public synchronized void add(Object value) throws IOException {
    if (writer == null || writer.remembered() > MOST_REMEMBERED) {
      writer = new ValueWriter();
      file.add(new byte[HEAD]);
    }
    byte[] bytes = writer.toBytes(value);
    file.add(
        ByteBuffer.allocate(HEAD)
            .putInt(bytes.length)
            .putLong(Fingerprints.checksum(bytes))
            .array());
    file.add(bytes);
    file.flush();
  }

  public synchronized void clear() throws IOException {
    file.truncate(0);
    writer = null;
  }
}
