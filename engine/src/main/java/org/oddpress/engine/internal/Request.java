package org.oddpress.engine.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one rendering was asked for. */
public record Request(
    Map<String, String> parameters,
    Set<String> outputs,
    List<Path> stylesheets,
    String selection,
    @Nullable Path file,
    Map<Path, Path> results) {}
