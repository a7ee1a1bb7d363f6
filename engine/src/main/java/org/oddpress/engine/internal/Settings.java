package org.oddpress.engine.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.Input;

/** What a processing model is compiled from. */
public record Settings(
    @Nullable Input odd,
    List<Path> oddPath,
    @Nullable Dialect dialect,
    boolean base,
    Map<String, Behaviour> behaviours,
    Map<String, String> variables,
    Map<String, Path> modules,
    Map<String, Path> mappings,
    List<Path> allowed,
    List<Path> catalogs) {}
