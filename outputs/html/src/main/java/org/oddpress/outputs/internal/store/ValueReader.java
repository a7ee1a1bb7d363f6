package org.oddpress.outputs.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads what one {@link ValueWriter} has written, in the same order. */
public final class ValueReader {
  private final List<Object> known = new ArrayList<>();
  private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();
  private byte[] bytes = new byte[0];
  private int at;

  /** Fails if the bytes are not such a value. */
  public Object fromBytes(byte[] written) throws IOException {
    bytes = written;
    at = 0;
    try {
      return read();
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IOException("it is damaged", e);
    }
  }

  private Object read() throws ReflectiveOperationException {
    byte tag = bytes[at++];
    return switch (tag) {
      case Tags.KNOWN -> known.get((int) number());
      case Tags.STRING -> remembered(string());
      case Tags.FALSE, Tags.TRUE -> tag == Tags.TRUE;
      case Tags.INT -> Integer.valueOf((int) number());
      case Tags.LONG -> Long.valueOf(number());
      case Tags.LIST -> List.of(values(count()));
      case Tags.SET -> new LinkedHashSet<>(List.of(values(count())));
      case Tags.MAP -> map(count());
      case Tags.BLOB -> new Blob(number(), (int) number(), number());
      case Tags.RECORD -> record((Class<?>) read());
      case Tags.CLASS -> remembered(ownClass(string()));
      case Tags.ENUM -> constant(string(), (Class<?>) read());
      default -> throw new IllegalArgumentException();
    };
  }

  private Object remembered(Object value) {
    known.add(value);
    return value;
  }

  private long number() {
    long number = 0;
    byte next;
    int shift = 0;
    do {
      next = bytes[at++];
      number |= (next & 0x7FL) << shift;
      shift += 7;
    } while (next < 0);
    return number;
  }

  /** Of things that take a byte at least. */
  private int count() {
    return Objects.checkIndex((int) number(), bytes.length);
  }

  private String string() {
    int length = count();
    at += length;
    return new String(bytes, at - length, length, UTF_8);
  }

  private Object[] values(int count) throws ReflectiveOperationException {
    Object[] values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = read();
    }
    return values;
  }

  private Map<Object, Object> map(int count) throws ReflectiveOperationException {
    if (count < 2) {
      return count == 0 ? Map.of() : Map.of(read(), read());
    }
    Map<Object, Object> map = new LinkedHashMap<>(count * 4 / 3 + 1);
    for (int i = 0; i < count; i++) {
      map.put(read(), read());
    }
    return map;
  }

  private static Class<?> ownClass(String name) throws ClassNotFoundException {
    if (!name.startsWith("org.oddpress.")) {
      throw new ClassNotFoundException(name);
    }
    return Class.forName(name);
  }

  private static Object constant(String name, Class<?> type) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> ((Enum<?>) constant).name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Object record(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = constructors.get(type);
    if (constructor == null) {
      constructor =
          type.getDeclaredConstructor(
              Stream.of(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      constructors.put(type, constructor);
    }
    Object record = constructor.newInstance(values(constructor.getParameterCount()));
    return record instanceof Shared ? remembered(record) : record;
  }
}
