package org.oddpress.schema.internal.releases;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.WholeFile;

/**
 * Finds the TEI source: the file that the user names, a release in the cache, or one that another
 * program has installed. It fetches each release at most once, for any number of schemas.
 */
public final class Releases {
  public static final String CURRENT = "current";

  private static final Pattern VERSION =
      Pattern.compile("(?i)(?:^tei:|/P5/)(\\d+(?:\\.\\d+)+)(?:/|$)");

  private static final Pattern NUMBER = Pattern.compile("\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}[a-z]?");

  private final @Nullable Path named;
  private final Path cache;
  private final @Nullable Vault vault;
  private final Map<String, Optional<String>> fetchFailures = new HashMap<>();
  private @Nullable List<InstalledSource> installed;

  /**
   * A TEI source that is at hand.
   *
   * @param credit says what it is, if the user has not chosen it; else empty
   * @param warnings why it is not the one that was asked for
   */
  public record Found(Path file, String credit, List<Diagnostic> warnings) {}

  /** With no vault, nothing is fetched. */
  public Releases(@Nullable Path named, Path cache, @Nullable URI vault) {
    this.named = named;
    this.cache = cache;
    this.vault = vault == null ? null : new Vault(vault, System.getenv());
  }

  /** The release that a {@code @source} asks for. */
  public static String version(String source) {
    Matcher version = VERSION.matcher(source);
    return version.find() ? version.group(1) : CURRENT;
  }

  /** The first number of a release in a text; empty if there is none. */
  public static String numberIn(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.find() ? number.group() : "";
  }

  public boolean isNamed() {
    return named != null;
  }

  public boolean fetches() {
    return vault != null;
  }

  /** What decides, beside the cache, which file is found. */
  public String fingerprint() {
    return String.valueOf(named == null ? installed() : named);
  }

  private synchronized List<InstalledSource> installed() {
    if (installed == null) {
      installed = InstalledSource.all(System.getenv());
    }
    return installed;
  }

  /** The observer is told of the file in the cache, which would be taken if it were there. */
  public synchronized Optional<Found> find(String version, Consumer<Path> observer) {
    if (named != null) {
      return Optional.of(new Found(named, "", List.of()));
    }
    Path cached = cache.resolve("tei").resolve(version).resolve("p5subset.xml");
    Optional<String> failure =
        fetchFailures.computeIfAbsent(version, unused -> fetch(version, cached));
    observer.accept(cached);
    if (Files.isRegularFile(cached)) {
      return Optional.of(new Found(cached, "", instead(failure, "the copy in the cache")));
    }
    for (InstalledSource source : installed()) {
      if (version.equals(CURRENT) || version.equals(source.version())) {
        return Optional.of(
            new Found(source.file(), source.describe(), instead(failure, source.describe())));
      }
    }
    if (failure.isPresent()) {
      throw new InputException(
          Position.NOWHERE,
          failure.get()
              + "; check the version and the connection, or get p5subset.xml another way and name"
              + " it with --p5");
    }
    return Optional.empty();
  }

  private static List<Diagnostic> instead(Optional<String> failure, String other) {
    return failure.stream()
        .map(reason -> Diagnostic.warning(Position.NOWHERE, reason + "; " + other + " is used"))
        .toList();
  }

  /** Says why it has failed, if it has. A numbered release never changes, so it is fetched once. */
  private Optional<String> fetch(String version, Path file) {
    if (vault == null || (!version.equals(CURRENT) && isSound(file))) {
      return Optional.empty();
    }
    byte[] source;
    try {
      source = vault.download(version);
    } catch (IOException e) {
      return Optional.of("the TEI source could not be fetched " + e.getMessage());
    }
    try {
      WholeFile.write(file, source);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          "the TEI source could not be stored as " + file + " (choose another place with --cache)");
    }
  }

  private static boolean isSound(Path file) {
    try {
      return SourceCheck.isTeiSource(FileGate.readTrusted(file));
    } catch (IOException e) {
      return false;
    }
  }
}
