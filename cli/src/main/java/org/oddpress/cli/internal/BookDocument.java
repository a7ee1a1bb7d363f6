package org.oddpress.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.common.Titles;

/**
 * A document that may be bound into a book, and what it says of itself.
 *
 * @param source the place on the command line of its file or folder
 * @param target reads the images that it may read
 */
record BookDocument(int source, Path file, Flow flow, Target target, Description description) {
  /**
   * The facts that decide a document's place and name. Each is empty if it is not known.
   *
   * @param date as an ISO date or a year
   * @param work what all versions of its work have in common
   * @param versionLinks the addresses of other versions
   * @param versionName its name among the versions, such as its language
   */
  record Description(
      String id,
      String date,
      String dateInWords,
      String series,
      boolean isLetter,
      String work,
      List<String> versionLinks,
      String versionName) {
    static Description of(List<Fact> facts) {
      Optional<Fact> date = first(facts, Fact.Kind.DATE, "");
      Optional<Fact> version = first(facts, Fact.Kind.PARALLEL, "");
      return new Description(
          value(first(facts, Fact.Kind.DOCUMENT, "")),
          value(date),
          date.map(fact -> fact.text("text")).filter(text -> !text.isEmpty()).orElse(value(date)),
          value(first(facts, Fact.Kind.CITATION, "series")),
          !value(first(facts, Fact.Kind.CORRESPONDENCE, "")).isEmpty(),
          value(version),
          version.map(fact -> fact.all("link")).orElse(List.of()),
          version.map(fact -> fact.text("label")).orElse(""));
    }

    private static Optional<Fact> first(List<Fact> facts, Fact.Kind kind, String name) {
      return facts.stream()
          .filter(fact -> fact.kind() == kind && fact.text("name").equals(name))
          .findFirst();
    }

    private static String value(Optional<Fact> fact) {
      return fact.map(Fact::value).orElse("");
    }
  }

  String title() {
    return Titles.name(flow);
  }

  /** The title of the whole edition that it is part of; empty if it names none. */
  String edition() {
    return String.join(" ", flow.metadata().getOrDefault("op-edition", List.of()));
  }

  boolean isTranslation() {
    return flow.metadata().containsKey("op-translation");
  }

  /** Whether it has nothing to read but its header. */
  boolean isBlank() {
    return flow.metadata().containsKey("op-blank");
  }

  boolean isVersionOf(BookDocument other) {
    String work = description.work();
    return (!work.isEmpty() && work.equals(other.description.work()))
        || linksTo(other)
        || other.linksTo(this);
  }

  private boolean linksTo(BookDocument other) {
    return description.versionLinks().stream()
        .flatMap(link -> Uris.path(Uris.resolve(flow.base(), link)).stream())
        .anyMatch(other.file::equals);
  }
}
