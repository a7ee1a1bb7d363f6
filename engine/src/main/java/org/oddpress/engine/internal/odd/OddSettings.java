package org.oddpress.engine.internal.odd;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.Input;

/** What a processing model is compiled from. */
public record OddSettings(
    @Nullable Input odd,
    List<Path> oddPath,
    @Nullable Dialect dialect,
    boolean base,
    Map<String, Behaviour> behaviours,
    Map<String, String> variables,
    Map<String, Path> modules,
    Map<String, Path> mappings,
    List<Path> allowed,
    List<Path> catalogs) {
  /** The built-in ODD alone. */
  public static final OddSettings BUILT_IN =
      new OddSettings(
          null, List.of(), null, true, Map.of(), Map.of(), Map.of(), Map.of(), List.of(),
          List.of());
}
