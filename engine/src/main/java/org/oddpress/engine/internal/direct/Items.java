package org.oddpress.engine.internal.direct;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sequence. A value is {@link #NONE}, a single item that stands for itself, or one of these with
 * several items. {@link Values} lists the kinds of item.
 */
public final class Items extends Sink {
  public static final Items NONE = new Items();

  private @Nullable Object first;
  private Object @Nullable [] all;
  private int size;

  /** Adds one item. */
  public void add(Object item) {
    if (size == 0) {
      first = item;
    } else {
      if (all == null) {
        all = new Object[8];
        all[0] = requireNonNull(first);
      } else if (size == all.length) {
        all = Arrays.copyOf(all, 2 * size);
      }
      all[size] = item;
    }
    size++;
  }

  public void addAll(Object value) {
    each(value, this);
  }

  @Override
  boolean take(Object item) {
    add(item);
    return true;
  }

  /** What has been added, as a value. */
  public Object value() {
    if (size == 0) {
      return NONE;
    }
    return size == 1 ? requireNonNull(first) : this;
  }

  public static Object of(List<?> items) {
    Items value = new Items();
    for (Object item : items) {
      value.add(item);
    }
    return value.value();
  }

  public static Object orNone(@Nullable Object item) {
    return item == null ? NONE : item;
  }

  public static boolean isEmpty(Object value) {
    return value == NONE;
  }

  public static int size(Object value) {
    return value instanceof Items items ? items.size : 1;
  }

  public static Object get(Object value, int index) {
    return value instanceof Items items ? requireNonNull(items.all)[index] : value;
  }

  /** A list of its own, which the caller may change. */
  public static List<Object> list(Object value) {
    List<Object> list = new ArrayList<>(size(value));
    for (int i = 0; i < size(value); i++) {
      list.add(get(value, i));
    }
    return list;
  }

  /** Says whether the sink wants more. */
  static boolean each(Object value, Sink sink) {
    if (!(value instanceof Items items)) {
      return sink.take(value);
    }
    for (int i = 0; i < items.size; i++) {
      if (!sink.take(requireNonNull(items.all)[i])) {
        return false;
      }
    }
    return true;
  }
}
