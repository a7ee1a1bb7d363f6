package org.oddpress.engine.internal.dispatch;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.internal.odd.Aspect;
import org.oddpress.engine.internal.odd.ElementSpec;
import org.oddpress.engine.internal.odd.ModelSequence;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.odd.RoleNames;
import org.oddpress.engine.internal.odd.Rule;
import org.oddpress.engine.internal.odd.TemplateBehaviour;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;

/**
 * For one set of output names: each element's rules, in the order to try them. An entry is compiled
 * once, when it is first needed, and never changes.
 */
public final class DispatchTable {
  /** A power of two. */
  private static final int RECENT = 4096;

  private final Odd odd;
  private final Processor processor;
  private final Set<String> outputs;
  private final Set<String> outputsOfDialect;
  private final Map<Aspect, Map<Integer, ElementSpec>> specs = new EnumMap<>(Aspect.class);
  private final Map<Integer, Entry> entries = new ConcurrentHashMap<>();
  private final Map<Integer, List<Rule>> facts = new ConcurrentHashMap<>();

  /** Saves boxing a number for each element. Threads may race, since an entry is immutable. */
  private final @Nullable Entry[] recent = new Entry[RECENT];

  private final List<Rule> forAnyElement;
  private final List<Rule> forText;

  /** The rules for the elements of one name, and the attributes of theirs that open on demand. */
  public record Entry(
      int nameCode,
      List<Rule> looks,
      List<Rule> roles,
      List<String> details,
      BitSet codesOfDetails) {}

  public DispatchTable(Odd odd, Set<String> outputs, Processor processor) {
    this.odd = odd;
    this.processor = processor;
    this.outputs = outputs;
    this.outputsOfDialect = new HashSet<>(outputs);
    if (odd.dialect() == Dialect.PUBLISHER
        && (outputs.contains("print") || outputs.contains("epub"))) {
      outputsOfDialect.add("web");
    }
    for (Aspect aspect : Aspect.values()) {
      Map<Integer, ElementSpec> byName = new HashMap<>();
      odd.specs(aspect)
          .forEach(
              spec ->
                  byName.put(Elements.nameCode(processor, spec.namespace(), spec.name()), spec));
      specs.put(aspect, byName);
    }
    this.forAnyElement = wildcard(ElementSpec.ANY);
    this.forText = wildcard(ElementSpec.TEXT);
  }

  private List<Rule> wildcard(String name) {
    for (ElementSpec spec : odd.specs(Aspect.LOOKS)) {
      if (spec.name().equals(name)) {
        return ordered(spec.rules().get(), spec.builtIn());
      }
    }
    return List.of();
  }

  public Entry forElement(XdmNode element) {
    int code = Elements.nameCode(element);
    Entry entry = recent[code & (RECENT - 1)];
    if (entry == null || entry.nameCode() != code) {
      entry = entries.computeIfAbsent(code, this::compile);
      recent[code & (RECENT - 1)] = entry;
    }
    return entry;
  }

  public Entry forTeiElement(String name) {
    return entries.computeIfAbsent(
        Elements.nameCode(processor, Namespaces.TEI, name), this::compile);
  }

  /**
   * An element's rules for facts. They are apart from its entry, since most runs need none of them.
   */
  public List<Rule> factsFor(XdmNode element) {
    return facts.computeIfAbsent(Elements.nameCode(element), code -> declared(Aspect.FACTS, code));
  }

  private Entry compile(int code) {
    ElementSpec spec = spec(Aspect.LOOKS, code);
    List<Rule> looks = spec == null ? List.of() : ordered(spec.rules().get(), spec.builtIn());
    List<String> details =
        spec != null && outputs.contains("web") ? odd.detailsOf(spec.name()) : List.of();
    BitSet codes = new BitSet();
    details.forEach(name -> codes.set(Elements.nameCode(processor, "", name)));
    return new Entry(
        code,
        looks.isEmpty() ? forAnyElement : looks,
        declared(Aspect.ROLES, code),
        details,
        codes);
  }

  private @Nullable ElementSpec spec(Aspect aspect, int code) {
    return specs.getOrDefault(aspect, Map.of()).get(code);
  }

  private List<Rule> declared(Aspect aspect, int code) {
    ElementSpec spec = spec(aspect, code);
    return spec == null ? List.of() : spec.rules().get();
  }

  /** The values of {@code @output} that it matches. */
  public Set<String> outputs() {
    return outputsOfDialect;
  }

  public boolean isForWebAlone() {
    return outputs.equals(Set.of("web"));
  }

  public RoleNames roleNames() {
    return odd.roles();
  }

  /** An element's rules as the ODD has them, for whichever output. */
  public List<Rule> declaredFor(XdmNode element) {
    return declared(Aspect.LOOKS, Elements.nameCode(element));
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
