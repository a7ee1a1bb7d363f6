package org.oddpress.outputs.internal.store;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import org.oddpress.engine.internal.files.Fingerprints;

/**
 * A file to which bytes are only added, so that they need not be held in memory. All threads share
 * it.
 */
public final class BlobFile implements Closeable {
  private final FileChannel channel;
  private final ByteBuffer waiting = ByteBuffer.allocate(1 << 16);
  private final Map<Long, Blob> byChecksum = new HashMap<>();
  private long written;

  /** The channel is open for reading and writing. */
  public BlobFile(FileChannel channel) throws IOException {
    this.channel = channel;
    this.written = channel.size();
  }

  public synchronized long size() {
    return written + waiting.position();
  }

  public Blob add(byte[] bytes) throws IOException {
    return add(bytes, Fingerprints.checksum(bytes));
  }

  /** For bytes that may have been added before in this run. */
  public synchronized Blob addOnce(byte[] bytes) throws IOException {
    long checksum = Fingerprints.checksum(bytes);
    Blob blob = byChecksum.get(checksum);
    if (blob == null || blob.length() != bytes.length) {
      blob = add(bytes, checksum);
      byChecksum.put(checksum, blob);
    }
    return blob;
  }

  private synchronized Blob add(byte[] bytes, long checksum) throws IOException {
    Blob blob = new Blob(size(), bytes.length, checksum);
    if (bytes.length > waiting.remaining()) {
      flush();
    }
    if (bytes.length > waiting.remaining()) {
      write(ByteBuffer.wrap(bytes));
    } else {
      waiting.put(bytes);
    }
    return blob;
  }

  public synchronized void flush() throws IOException {
    write(waiting.flip());
    waiting.clear();
  }

  private void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      written += channel.write(bytes, written);
    }
  }

  /** Fails if the bytes are not those that were added. */
  public byte[] read(Blob blob) throws IOException {
    byte[] bytes = read(blob.at(), blob.length());
    if (Fingerprints.checksum(bytes) != blob.checksum()) {
      throw new IOException("it is damaged");
    }
    return bytes;
  }

  public byte[] read(long at, int length) throws IOException {
    synchronized (this) {
      if (length < 0 || at + length > size()) {
        throw new EOFException("it is cut short");
      } else if (at + length > written) {
        flush();
      }
    }
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, at + bytes.position()) < 0) {
        throw new EOFException("it is cut short");
      }
    }
    return bytes.array();
  }

  /** Keeps only so many bytes. */
  public synchronized void truncate(long size) throws IOException {
    flush();
    channel.truncate(size);
    written = channel.size();
    byChecksum.clear();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
