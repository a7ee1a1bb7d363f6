package org.oddpress.engine.internal.passes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Traits;

/**
 * A series of notes, which has its own numbers and its own place. A note names it in its
 * attributes.
 *
 * @param name empty for ordinary notes
 * @param layout {@code run-in}, {@code paragraphs} or {@code columns}
 * @param isKeyedByLine whether print cites its notes by their lines, and has no calls for them
 * @param numbering its first label, such as {@code a}; empty if that is left open
 * @param order lower numbers stand first
 */
public record NoteSeries(
    String name, String title, String layout, boolean isKeyedByLine, String numbering, int order) {
  public static final NoteSeries ORDINARY = new NoteSeries("", "", "paragraphs", false, "", 100);
  public static final NoteSeries VARIANTS = new NoteSeries("apparatus", "", "run-in", true, "", 30);

  private static final String PREFIX = "data-series";
  private static final int USUAL_ORDER = 50;

  public static NoteSeries of(Note note) {
    Map<String, String> given = note.traits().attributes();
    NoteSeries usual = note.place() == Note.Place.APPARATUS ? VARIANTS : ORDINARY;
    if (given.isEmpty()) {
      return usual;
    }
    String name = given.getOrDefault(PREFIX, usual.name);
    String order = given.getOrDefault(PREFIX + "-order", "");
    int usualOrder = name.equals(usual.name) ? usual.order : USUAL_ORDER;
    return new NoteSeries(
        name,
        given.getOrDefault(PREFIX + "-title", ""),
        given.getOrDefault(PREFIX + "-layout", usual.layout),
        given.getOrDefault(PREFIX + "-key", usual.isKeyedByLine ? "line" : "call").equals("line"),
        given.getOrDefault(PREFIX + "-numbering", ""),
        order.matches("\\d{1,6}") ? Integer.parseInt(order) : usualOrder);
  }

  /**
   * The id of the node at which the passage begins that a note is about; empty if it names none.
   */
  public static String startOf(Note note) {
    return note.traits().attributes().getOrDefault(PREFIX + "-from", "");
  }

  /** The same note, with another id for that node. */
  public static Traits withStart(Note note, String id) {
    return note.traits().withAttribute(PREFIX + "-from", id);
  }

  /**
   * Its title; else the generated word for its name, or that name with a capital. A lone apparatus
   * is "Notes".
   */
  public String heading(Flow flow, int seriesShown) {
    boolean isPlain = name.isEmpty() || (seriesShown == 1 && name.equals(VARIANTS.name));
    String word = title.isEmpty() ? flow.word(isPlain ? "notes" : name) : title;
    return word.equals(name)
        ? word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1)
        : word;
  }

  /** Sorts things by the series of their notes. The first note of each stands for its series. */
  public static <T> Map<NoteSeries, List<T>> group(Collection<T> things, Function<T, Note> note) {
    Map<String, List<T>> byName = new LinkedHashMap<>();
    things.forEach(
        thing ->
            byName
                .computeIfAbsent(of(note.apply(thing)).name, unused -> new ArrayList<>())
                .add(thing));
    Function<List<T>, NoteSeries> series = group -> of(note.apply(group.get(0)));
    Map<NoteSeries, List<T>> groups = new LinkedHashMap<>();
    byName.values().stream()
        .sorted(Comparator.comparingInt(group -> series.apply(group).order))
        .forEach(group -> groups.put(series.apply(group), group));
    return groups;
  }

  // The methods that a record gets are made at their first use, which costs a short run 20 ms.
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NoteSeries series
        && name.equals(series.name)
        && title.equals(series.title)
        && layout.equals(series.layout)
        && isKeyedByLine == series.isKeyedByLine
        && numbering.equals(series.numbering)
        && order == series.order;
  }
}
