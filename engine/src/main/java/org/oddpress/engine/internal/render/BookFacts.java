package org.oddpress.engine.internal.render;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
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
import org.oddpress.engine.internal.text.Spaces;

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
   * @param doubts told of a parameter whose value means nothing here, with a message
   */
  static Flow add(
      Flow flow,
      Map<String, String> parameters,
      boolean isPrint,
      boolean isBound,
      Function<Set<Fact.Kind>, List<Fact>> facts,
      BiConsumer<String, String> doubts) {
    Map<String, List<String>> metadata = new HashMap<>(flow.metadata());
    CHOICES.forEach(
        (name, values) -> {
          String value = parameters.get(name);
          if (value == null) {
            return;
          }
          if (values.contains(value)) {
            metadata.put("op-" + name, List.of(value));
          } else if (name.equals("notes")) {
            // An edition's own rules may well have a parameter of this name.
            doubts.accept(name, refusal(name, value, values));
          } else {
            throw new InputException(Position.NOWHERE, refusal(name, value, values));
          }
        });
    List<String> indexes =
        isBound ? Fact.REGISTERS : metadata.getOrDefault(FactMarks.INDEXES, List.of());
    if (parameters.containsKey("indexes")) {
      indexes = registersIn(parameters.get("indexes"), doubts);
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

  /** Takes names with spaces or commas between them. */
  private static List<String> registersIn(String choice, BiConsumer<String, String> doubts) {
    List<String> names = Spaces.tokens(choice.replace(',', ' '));
    List<String> known = Stream.concat(Fact.REGISTERS.stream(), Stream.of("none")).toList();
    names.stream()
        .filter(name -> !known.contains(name))
        .forEach(name -> doubts.accept("indexes", refusal("indexes", name, known)));
    return Fact.REGISTERS.stream().filter(names::contains).toList();
  }

  private static String refusal(String parameter, String value, List<String> known) {
    return "the parameter %s cannot be '%s'; choose %s"
        .formatted(parameter, value, String.join(", ", known));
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
