package org.oddpress.outputs.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Turns records of strings, numbers and collections into bytes, for a {@link ValueReader} that is
 * given them in the same order. Java's own serialisation makes five times as many, and takes longer
 * to read them than a run that changes one document may take.
 */
public final class ValueWriter {
  private static final Map<Class<?>, List<Method>> ACCESSORS = new ConcurrentHashMap<>();

  private final Map<Object, Integer> known = new HashMap<>();

  private final UnaryOperator<Blob> moved;
  private byte[] bytes = new byte[1 << 12];
  private int size;

  public ValueWriter() {
    this(UnaryOperator.identity());
  }

  /** The function gives what is to be written in the place of each blob. */
  public ValueWriter(UnaryOperator<Blob> moved) {
    this.moved = moved;
  }

  /** How many values it remembers. */
  public int remembered() {
    return known.size();
  }

  public byte[] toBytes(Object value) {
    size = 0;
    write(value);
    return Arrays.copyOf(bytes, size);
  }

  private void write(Object value) {
    boolean isRemembered =
        value instanceof String || value instanceof Class || value instanceof Shared;
    Integer number = isRemembered ? known.get(value) : null;
    if (number != null) {
      write(Tags.KNOWN, number);
      return;
    }
    writeAnew(value);
    if (isRemembered) {
      known.put(value, known.size());
    }
  }

  private void writeAnew(Object value) {
    if (value instanceof String text) {
      write(Tags.STRING, text);
    } else if (value instanceof Blob own) {
      Blob blob = moved.apply(own);
      write(Tags.BLOB, blob.at());
      writeNumber(blob.length());
      writeNumber(blob.checksum());
    } else if (value instanceof Record) {
      writeRecord(value);
    } else if (value instanceof Boolean truth) {
      writeByte(truth ? Tags.TRUE : Tags.FALSE);
    } else if (value instanceof Integer number) {
      write(Tags.INT, number);
    } else if (value instanceof Long number) {
      write(Tags.LONG, number);
    } else if (value instanceof Collection<?> items) {
      write(items instanceof List ? Tags.LIST : Tags.SET, items.size());
      items.forEach(this::write);
    } else if (value instanceof Map<?, ?> map) {
      write(Tags.MAP, map.size());
      map.forEach(this::writeEntry);
    } else if (value instanceof Enum<?> constant) {
      write(Tags.ENUM, constant.name());
      write(constant.getDeclaringClass());
    } else {
      write(Tags.CLASS, ((Class<?>) value).getName());
    }
  }

  private void writeEntry(Object key, Object value) {
    write(key);
    write(value);
  }

  private void writeRecord(Object record) {
    writeByte(Tags.RECORD);
    write(record.getClass());
    try {
      for (Method accessor :
          ACCESSORS.computeIfAbsent(record.getClass(), ValueWriter::accessorsOf)) {
        write(accessor.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(record.getClass().getName(), e);
    }
  }

  private static List<Method> accessorsOf(Class<?> type) {
    List<Method> all =
        Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
    all.forEach(accessor -> accessor.setAccessible(true));
    return all;
  }

  private void write(byte tag, String text) {
    byte[] encoded = text.getBytes(UTF_8);
    write(tag, encoded.length);
    makeRoom(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
  }

  private void write(byte tag, long number) {
    writeByte(tag);
    writeNumber(number);
  }

  /** Seven bits to a byte, the lowest first. The eighth says that more follow. */
  private void writeNumber(long number) {
    long rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      writeByte((byte) (rest | 0x80));
    }
    writeByte((byte) rest);
  }

  private void writeByte(byte one) {
    makeRoom(1);
    bytes[size++] = one;
  }

  private void makeRoom(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }
}
