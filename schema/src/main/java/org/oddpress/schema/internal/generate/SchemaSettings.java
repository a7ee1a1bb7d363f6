package org.oddpress.schema.internal.generate;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Input;
import org.oddpress.schema.internal.releases.Releases;

/**
 * What a schema is made from.
 *
 * @param odd null for the schemas that each document names, or else all of the TEI
 * @param releases where the TEI source comes from
 */
public record SchemaSettings(
    @Nullable Input odd,
    Releases releases,
    Path cache,
    List<Path> oddPath,
    List<Path> allowed,
    List<Path> catalogs,
    Map<String, Path> mappings) {
  /** The user's cache, where the operating system has such things. */
  public static Path defaultCache() {
    Path home = Path.of(requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
        .map(System::getenv)
        .filter(value -> value != null && !value.isEmpty())
        .map(Path::of)
        .findFirst()
        .orElse(home.resolve(".cache"))
        .resolve("oddpress");
  }
}
