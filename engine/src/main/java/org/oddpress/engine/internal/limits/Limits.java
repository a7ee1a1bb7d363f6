package org.oddpress.engine.internal.limits;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** What keeps a faulty or hostile input from taking all memory or time. The manual lists them. */
public final class Limits {
  public static final int FILE_MEGABYTES = 200;
  public static final int IMAGE_MEGABYTES = 50;
  public static final int IMAGE_MEGAPIXELS = 64;
  public static final int NESTING = 2000;
  public static final int INCLUDE_NESTING = 40;
  public static final int ATTRIBUTES = 10_000;
  public static final int NAME_LENGTH = 1000;

  /** Of {@code maxOccurs} in an XML Schema. */
  public static final int OCCURRENCES = 5000;

  /** Of the entities in one file; a longer file may have one for every three characters. */
  public static final int ENTITY_EXPANSIONS = 200_000;

  /** What entities, or files included more than once, may add. */
  public static final int REPEATED_CHARACTERS = 30_000_000;

  /**
   * How many nodes a walk may render: this many, and {@link #RENDERINGS_PER_NODE} for each that the
   * document has.
   */
  public static final int RENDERINGS = 1_500_000;

  public static final int RENDERINGS_PER_NODE = 10;
  public static final String SECONDS_PROPERTY = "oddpress.seconds";

  private static final int PIECE = 1 << 16;

  private Limits() {}

  /** How long one expression may take on one element. */
  public static int seconds() {
    return Integer.getInteger(SECONDS_PROPERTY, 10);
  }

  /** Reads a stream that may never end; the message of a failure follows the file's name. */
  public static byte[] read(InputStream in) throws IOException {
    int most = FILE_MEGABYTES << 20;
    int known = in.available();
    if (known <= most) {
      byte[] bytes = new byte[known];
      int count = fill(bytes, in);
      int next = in.read();
      if (next < 0) {
        return count == known ? bytes : Arrays.copyOf(bytes, count);
      }
      byte[] rest = in.readNBytes(most - count);
      if (count + rest.length < most) {
        byte[] all = Arrays.copyOf(bytes, count + 1 + rest.length);
        all[count] = (byte) next;
        System.arraycopy(rest, 0, all, count + 1, rest.length);
        return all;
      }
    }
    throw new TooLarge();
  }

  /** Java would pass a large array through another of the same size, so it is read in pieces. */
  private static int fill(byte[] bytes, InputStream in) throws IOException {
    int count = 0;
    while (count < bytes.length) {
      int more = in.read(bytes, count, Math.min(PIECE, bytes.length - count));
      if (more < 0) {
        break;
      }
      count += more;
    }
    return count;
  }

  /** A file past the limit on size. */
  public static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1;

    TooLarge() {
      super(
          "is larger than the limit of "
              + FILE_MEGABYTES
              + " MB; divide it, or name the right file");
    }
  }
}
