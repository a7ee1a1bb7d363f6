package org.oddpress.engine.internal.css;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that a selector can match, and where it stands among its like: an element of a
 * document, or a node of a flow.
 */
public final class Subject<T> {
  public final T value;
  final @Nullable Subject<T> parent;
  public final String language;
  @Nullable Subject<T> previous;
  int place = 1;
  int siblings = 1;
  int placeOfType = 1;
  int siblingsOfType = 1;

  private Subject(T value, @Nullable Subject<T> parent, String language) {
    this.value = value;
    this.parent = parent;
    this.language = language;
  }

  public static <T> Subject<T> root(T value, String language) {
    return new Subject<>(value, null, language);
  }

  /**
   * Its children, in order.
   *
   * @param type gives what those of one name have in common
   * @param ownLanguage gives the language that one states; empty if it states none
   */
  public List<Subject<T>> children(
      List<T> values, Function<T, Object> type, Function<T, String> ownLanguage) {
    List<Subject<T>> children = new ArrayList<>(values.size());
    Map<Object, Integer> counts = new HashMap<>();
    for (T value : values) {
      String own = ownLanguage.apply(value);
      Subject<T> child = new Subject<>(value, this, own.isEmpty() ? language : own);
      child.previous = children.isEmpty() ? null : children.get(children.size() - 1);
      child.place = children.size() + 1;
      child.siblings = values.size();
      child.placeOfType = counts.merge(type.apply(value), 1, Integer::sum);
      children.add(child);
    }
    children.forEach(
        child -> child.siblingsOfType = counts.getOrDefault(type.apply(child.value), 1));
    return children;
  }
}
