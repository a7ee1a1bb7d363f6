package org.oddpress.engine.internal.odd;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.flow.Stylesheet;

/**
 * A chain of ODDs, merged.
 *
 * @param details by the name of an element, or {@code *} for all, the attributes that open on
 *     demand
 * @param behaviours those of a later ODD first
 * @param renditions the rules for {@code simple:} renditions, by class
 * @param files the chain's files, the user's own first
 * @param chain the same as they were read, and last the built-in ODD if it is their base
 */
public record Odd(
    Map<Aspect, List<ElementSpec>> byAspect,
    RoleNames roles,
    Map<String, List<String>> details,
    List<TemplateBehaviour> behaviours,
    List<Stylesheet> stylesheets,
    Map<String, Stylesheet> renditions,
    Dialect dialect,
    List<Path> files,
    List<OddFile> chain) {
  /** Whether it says how an element is shown. */
  public boolean specifies(String namespace, String name) {
    return specs(Aspect.LOOKS).stream()
        .anyMatch(spec -> spec.name().equals(name) && spec.namespace().equals(namespace));
  }

  /**
   * The attributes of an element that open on demand. One with a minus before it is taken away from
   * those of all.
   */
  public List<String> detailsOf(String element) {
    List<String> own = details.getOrDefault(element, List.of());
    return Stream.concat(own.stream(), details.getOrDefault(ElementSpec.ANY, List.of()).stream())
        .filter(name -> !name.startsWith("-") && !own.contains("-" + name))
        .distinct()
        .toList();
  }

  public List<ElementSpec> specs(Aspect aspect) {
    return byAspect.getOrDefault(aspect, List.of());
  }
}
