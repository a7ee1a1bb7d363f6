package org.oddpress.schema.internal.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;

/** Collects what the checks find in one document. It serves one thread. */
public final class Findings {
  private final List<Finding> all = new ArrayList<>();
  private final List<Diagnostic> followers = new ArrayList<>();

  /** The elements at which the grammar has found a fault. */
  private final Set<Position> faulty = new HashSet<>();

  /** The values that the grammar has shown to be ids or pointers. */
  final Set<TypedValue> values = new LinkedHashSet<>();

  public void add(Diagnostic diagnostic) {
    all.add(Finding.of(diagnostic));
  }

  void add(Finding finding) {
    all.add(finding);
    if (finding.part() != Finding.Part.UNKNOWN
        && finding.diagnostic().severity() == Diagnostic.Severity.ERROR) {
      faulty.add(finding.diagnostic().position());
    }
  }

  /** Adds what may only follow from a fault that the grammar has found in the same element. */
  void addUnlessExplained(Diagnostic diagnostic) {
    followers.add(diagnostic);
  }

  void addAll(Findings other) {
    other.all.forEach(this::add);
    followers.addAll(other.followers);
  }

  /** In the order of their files and lines. */
  public List<Finding> sorted() {
    Comparator<Position> order =
        Comparator.comparing(Position::file)
            .thenComparing(Position::line)
            .thenComparing(Position::column);
    Stream<Finding> unexplained =
        followers.stream().filter(one -> !faulty.contains(one.position())).map(Finding::of);
    return Stream.concat(all.stream(), unexplained)
        .sorted(Comparator.comparing(finding -> finding.diagnostic().position(), order))
        .toList();
  }
}
