package org.oddpress.engine.internal.render;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Note;
import org.oddpress.engine.flow.Role;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.facts.FactMarks;

/**
 * Adds to a flow for print or EPUB what a book needs beside its text: some facts and some choices.
 */
final class BookFacts {
  /** The parameters that print reads itself. Each becomes metadata under its name after "op-". */
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          "lines",
          List.of("section", "page", "throughout"),
          "parallel",
          List.of("none", "columns", "facing"),
          "notes",
          List.of("paragraphs", "run-in", "columns"));

  private BookFacts() {}

  /**
   * Finds the facts only if there is a use for them.
   *
   * @param isBound whether the flow is, or becomes a part of, a book of several documents
   */
  static Flow add(
      Flow flow,
      Map<String, String> parameters,
      boolean isPrint,
      boolean isBound,
      Function<Set<Fact.Kind>, List<Fact>> facts) {
    Map<String, List<String>> metadata = new HashMap<>(flow.metadata());
    CHOICES.forEach(
        (name, values) -> {
          String value = parameters.get(name);
          if (value != null && values.contains(value)) {
            metadata.put("op-" + name, List.of(value));
          } else if (value != null && name.equals("lines")) {
            throw new InputException(
                Position.NOWHERE,
                "lines cannot be numbered by '" + value + "'; choose " + String.join(", ", values));
          }
        });
    List<String> indexes =
        isBound ? Fact.REGISTERS : metadata.getOrDefault(FactMarks.INDEXES, List.of());
    if (parameters.containsKey("indexes")) {
      indexes = Fact.REGISTERS.stream().filter(parameters.get("indexes")::contains).toList();
    }
    metadata.put(FactMarks.INDEXES, indexes);
    Set<Fact.Kind> kinds =
        isPrint ? forRunningHeads(flow, isBound) : EnumSet.noneOf(Fact.Kind.class);
    if (!indexes.isEmpty()) {
      kinds.add(Fact.Kind.MENTION);
      kinds.add(Fact.Kind.ENTRY);
    }
    List<Node> content = flow.content();
    if (!kinds.isEmpty()) {
      List<Fact> all = facts.apply(kinds);
      content =
          FactMarks.apply(
              content, all.stream().filter(fact -> fact.kind() != Fact.Kind.ENTRY).toList());
      metadata.put(FactMarks.ENTRIES, FactMarks.entries(all));
    }
    return new Flow(
        content, metadata, flow.language(), flow.words(), flow.stylesheets(), flow.base());
  }

  private static Set<Fact.Kind> forRunningHeads(Flow flow, boolean isBound) {
    Set<Fact.Kind> kinds = EnumSet.noneOf(Fact.Kind.class);
    Nodes.forEach(
        flow.content(),
        node -> {
          if (node instanceof Block && node.traits().has(Role.DICTIONARY)) {
            kinds.add(Fact.Kind.HEADWORD);
          } else if (node instanceof Block && node.traits().has(Role.PARALLEL)) {
            kinds.add(Fact.Kind.PASSAGE);
          } else if (node instanceof Note note
              && note.place() == Note.Place.APPARATUS
              && !isBound) {
            kinds.add(Fact.Kind.PASSAGE);
          }
        });
    for (Stylesheet sheet : flow.stylesheets()) {
      if (sheet.css().contains("string(passage)")) {
        kinds.add(Fact.Kind.PASSAGE);
      }
      if (sheet.css().contains("string(guide-words)")) {
        kinds.add(Fact.Kind.HEADWORD);
      }
    }
    return kinds;
  }
}
