package org.oddpress.engine.internal.dispatch;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.sf.saxon.om.NamePool;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.internal.odd.ElementSpec;
import org.oddpress.engine.internal.odd.ModelSequence;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.odd.TemplateBehaviour;

/**
 * For one set of output names: each element's rules, in the order to try them. An entry is compiled
 * once, when it is first needed, and never changes.
 */
public final class DispatchTable {
  private final Odd odd;
  private final Set<String> outputs;
  private final Set<String> outputsOfDialect;
  private final Map<Integer, ElementSpec> specs;
  private final Map<Integer, List<Rule>> byFingerprint = new ConcurrentHashMap<>();

  /** Saves boxing a number for each element. Threads may race, since an entry is immutable. */
  private final @Nullable Entry[] recent = new Entry[1024];

  private record Entry(int fingerprint, List<Rule> rules) {}

  private final List<Rule> forAnyElement;
  private final List<Rule> forText;

  public DispatchTable(Odd odd, Set<String> outputs, NamePool names) {
    this.odd = odd;
    this.outputs = outputs;
    boolean alsoWeb =
        odd.dialect() == Dialect.PUBLISHER
            && (outputs.contains("print") || outputs.contains("epub"));
    this.outputsOfDialect =
        alsoWeb
            ? Stream.concat(outputs.stream(), Stream.of("web"))
                .collect(Collectors.toUnmodifiableSet())
            : outputs;
    Map<Integer, ElementSpec> table = new HashMap<>();
    List<Rule> any = List.of();
    List<Rule> text = List.of();
    for (ElementSpec spec : odd.specs()) {
      if (spec.name().equals(ElementSpec.ANY)) {
        any = ordered(spec.rules().get(), spec.builtIn());
      } else if (spec.name().equals(ElementSpec.TEXT)) {
        text = ordered(spec.rules().get(), spec.builtIn());
      } else {
        table.put(names.allocateFingerprint(NamespaceUri.of(spec.namespace()), spec.name()), spec);
      }
    }
    this.specs = Map.copyOf(table);
    this.forAnyElement = any;
    this.forText = text;
  }

  public List<Rule> forElement(NodeInfo element) {
    int fingerprint = element.getFingerprint();
    Entry entry = recent[fingerprint % recent.length];
    if (entry == null || entry.fingerprint() != fingerprint) {
      entry = new Entry(fingerprint, byFingerprint.computeIfAbsent(fingerprint, this::compile));
      recent[fingerprint % recent.length] = entry;
    }
    return entry.rules();
  }

  private List<Rule> compile(int fingerprint) {
    ElementSpec spec = specs.get(fingerprint);
    List<Rule> rules = spec == null ? List.of() : ordered(spec.rules().get(), spec.builtIn());
    return rules.isEmpty() ? forAnyElement : rules;
  }

  /** An element's rules as the ODD has them, for whichever output. */
  public List<Rule> declaredFor(NodeInfo element) {
    ElementSpec spec = specs.get(element.getFingerprint());
    return spec == null ? List.of() : spec.rules().get();
  }

  public List<Rule> forText() {
    return forText;
  }

  /** The built-in ODD is written to the Guidelines, whatever is laid over it. */
  public Dialect dialect(boolean builtIn) {
    return builtIn ? Dialect.TEI : odd.dialect();
  }

  /** Those of the alternatives that are for these outputs, in the order to try them. */
  public List<Rule> ordered(List<Rule> alternatives, boolean builtIn) {
    Dialect dialect = dialect(builtIn);
    List<Rule> rules =
        forOutputs(alternatives, dialect == Dialect.PUBLISHER ? outputsOfDialect : outputs);
    if (dialect == Dialect.PUBLISHER && !rules.isEmpty() && !rules.get(0).predicates().isEmpty()) {
      return rules.stream()
          .sorted(Comparator.comparing(rule -> rule.predicates().isEmpty()))
          .toList();
    }
    return rules;
  }

  private static List<Rule> forOutputs(List<Rule> rules, Set<String> names) {
    return rules.stream()
        .filter(rule -> matches(rule.outputs(), names))
        .map(
            rule ->
                rule instanceof ModelSequence sequence
                    ? new ModelSequence(
                        sequence.position(),
                        sequence.predicates(),
                        sequence.outputs(),
                        forOutputs(sequence.members(), names))
                    : rule)
        .toList();
  }

  private static boolean matches(Set<String> declared, Set<String> names) {
    return declared.isEmpty() || !Collections.disjoint(declared, names);
  }

  /** The ODD's own definition of a behaviour for these outputs. */
  public Optional<TemplateBehaviour> behaviour(String name) {
    return behaviour(name, outputsOfDialect);
  }

  /** Its definition for the web, whose markup every output can lay out. */
  public Optional<TemplateBehaviour> webBehaviour(String name) {
    return behaviour(name, Set.of("web"));
  }

  private Optional<TemplateBehaviour> behaviour(String name, Set<String> names) {
    for (TemplateBehaviour behaviour : odd.behaviours()) {
      if (behaviour.name().equals(name) && matches(behaviour.outputs(), names)) {
        return Optional.of(behaviour);
      }
    }
    return Optional.empty();
  }
}
