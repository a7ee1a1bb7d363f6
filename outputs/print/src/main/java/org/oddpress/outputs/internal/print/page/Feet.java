package org.oddpress.outputs.internal.print.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.oddpress.outputs.internal.print.galley.Side;

/**
 * The notes under one page or under two that face each other. Each of several parallel texts has
 * its own foot. Those stand side by side, above that of the other text.
 */
record Feet(Map<Side, Foot> bySide) {
  /** Shares out the room, as {@link Foot#fit} does. */
  static Optional<Feet> fit(
      List<Foot.Part> wanted, double room, NoteGalleys noteGalleys, Foot.Start start) {
    if (wanted.isEmpty()) {
      return room >= 0 || start == Foot.Start.NONE
          ? Optional.of(new Feet(Map.of()))
          : Optional.empty();
    }
    Map<Side, List<Foot.Part>> parts =
        new TreeMap<>(Comparator.comparingInt(Side::index).thenComparing(Side::width));
    wanted.forEach(
        part -> parts.computeIfAbsent(part.side(), unused -> new ArrayList<>()).add(part));
    Map<Side, Foot> feet = new LinkedHashMap<>();
    double left = room;
    for (Map.Entry<Side, List<Foot.Part>> side : parts.entrySet()) {
      Optional<Foot> foot = Foot.fit(side.getValue(), left, noteGalleys, start);
      if (foot.isEmpty()) {
        return Optional.empty();
      }
      feet.put(side.getKey(), foot.get());
      left -= side.getKey().index() < 0 ? foot.get().height() : 0;
    }
    return Optional.of(new Feet(feet));
  }

  /** The height of the foot that has the page's whole width. */
  private double shared() {
    Foot foot = bySide.get(Side.NONE);
    return foot == null ? 0 : foot.height();
  }

  double height() {
    return shared()
        + bySide.entrySet().stream()
            .filter(side -> side.getKey().index() >= 0)
            .mapToDouble(side -> side.getValue().height())
            .max()
            .orElse(0);
  }

  List<Foot.Part> leftOver() {
    return bySide.isEmpty()
        ? List.of()
        : bySide.values().stream().flatMap(foot -> foot.leftOver().stream()).toList();
  }

  /** Stands the feet of some sides on a line, and adds their notes and rules to lists. */
  void place(
      Predicate<Side> isShown, double bottom, List<Page.Placed> notes, List<Page.FootRule> rules) {
    bySide.forEach(
        (side, foot) -> {
          double y = bottom - foot.height() - (side.index() < 0 ? 0 : shared());
          Foot.Part previous = null;
          for (Foot.Part part : isShown.test(side) ? foot.shown() : List.<Foot.Part>of()) {
            if (previous == null || previous.layer() != part.layer()) {
              rules.add(
                  new Page.FootRule(
                      side,
                      y + Foot.ABOVE_LAYER * 0.7,
                      part.slice().lines().get(0).content().rightToLeft()));
              y += Foot.ABOVE_LAYER;
            }
            notes.add(new Page.Placed(part.slice(), side.x(), y));
            y += part.slice().height() + Foot.BETWEEN_NOTES;
            previous = part;
          }
        });
  }
}
