package org.oddpress.outputs.internal.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.outputs.internal.common.DocumentOrder;
import org.oddpress.outputs.internal.common.Titles;

/**
 * What a document says of itself for the list of documents.
 *
 * @param language that of its generated words
 * @param columns the values of each column that it has, by the column's name
 * @param fixedColumns those that the list must show
 * @param isWhole whether it is a whole document, and no fragment
 * @param id that of its root; may be empty
 * @param isData whether it only holds lists or links for other documents
 */
record Description(
    String title,
    Listing listing,
    String authors,
    String senders,
    Date date,
    String language,
    Map<String, List<String>> columns,
    Set<String> fixedColumns,
    Map<String, List<String>> filters,
    Correspondence correspondence,
    Work work,
    boolean isData,
    boolean isWhole,
    String id) {

  /**
   * A date in words, and the first and last day that it may be, in ISO form. A limit is open before
   * or after it. All may be empty. In the order, what has no date comes last.
   */
  record Date(String text, String first, String last, String open, long order) {
    static Date of(String text, String first, String last, String open) {
      return new Date(text, first, last, open, DocumentOrder.day(first));
    }

    boolean isKnown() {
      return order != DocumentOrder.UNDATED;
    }
  }

  /** Its name in lists, and the lines that describe it there. */
  record Listing(String name, List<String> lines) {}

  /** The exchange that a letter is part of, and the paths of the neighbours that it names. */
  record Correspondence(String name, String previous, String next) {}

  /**
   * What it shares with other versions, the paths of those that it points to, and its own name
   * among them.
   */
  record Work(String key, List<String> files, String label) {}

  static Description of(Flow flow, Facts facts, UnaryOperator<String> pathOf) {
    List<String> senders =
        facts.of(Fact.Kind.SENDER).stream()
            .flatMap(fact -> fact.all("value").stream())
            .distinct()
            .toList();
    Set<String> fixed = new TreeSet<>();
    facts.of(Fact.Kind.COLUMN).stream()
        .filter(fact -> !fact.flag("optional"))
        .forEach(fact -> fixed.add(fact.text("name")));
    Correspondence correspondence =
        facts
            .first(Fact.Kind.CORRESPONDENCE)
            .map(
                fact ->
                    new Correspondence(
                        fact.value(),
                        pathOf.apply(fact.text("previous")),
                        pathOf.apply(fact.text("next"))))
            .orElse(new Correspondence("", "", ""));
    Work work =
        facts.of(Fact.Kind.PARALLEL).stream()
            .findFirst()
            .map(
                fact ->
                    new Work(
                        fact.value(),
                        fact.all("link").stream().map(pathOf).toList(),
                        fact.text("label")))
            .orElse(new Work("", List.of(), ""));
    String name = Titles.name(flow);
    return new Description(
        name,
        facts
            .first(Fact.Kind.LISTING)
            .map(fact -> new Listing(fact.value(), fact.all("text")))
            .orElse(new Listing(name, List.of())),
        String.join("; ", flow.authors().isEmpty() ? senders : flow.authors()),
        String.join("; ", senders),
        date(facts),
        flow.word("language"),
        byName(facts.of(Fact.Kind.COLUMN)),
        fixed,
        byName(facts.of(Fact.Kind.FILTER)),
        correspondence,
        work,
        !facts.of(Fact.Kind.AUXILIARY).isEmpty(),
        !facts.of(Fact.Kind.DOCUMENT).isEmpty(),
        facts.first(Fact.Kind.DOCUMENT).map(Fact::value).orElse(""));
  }

  Description asData() {
    return new Description(
        title,
        listing,
        authors,
        senders,
        date,
        language,
        columns,
        fixedColumns,
        filters,
        correspondence,
        work,
        true,
        isWhole,
        id);
  }

  private static Date date(Facts facts) {
    for (Fact fact : facts.of(Fact.Kind.DATE)) {
      String text =
          fact.text("text").isEmpty()
              ? fact.value().replaceFirst("T\\d\\d:.*", "")
              : fact.text("text");
      if (!text.isEmpty()) {
        return Date.of(text, fact.value(), fact.text("until"), fact.text("open"));
      }
    }
    return Date.of("", "", "", "");
  }

  private static Map<String, List<String>> byName(List<Fact> facts) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Fact fact : facts) {
      List<String> own = values.computeIfAbsent(fact.text("name"), unused -> new ArrayList<>());
      fact.all("value").stream()
          .distinct()
          .filter(value -> !own.contains(value))
          .forEachOrdered(own::add);
    }
    values.replaceAll((name, own) -> List.copyOf(own));
    return values;
  }
}
