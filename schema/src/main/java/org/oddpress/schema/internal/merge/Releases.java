package org.oddpress.schema.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.WholeFile;
import org.oddpress.engine.internal.xml.Folders;

/** The TEI source: the file that the user names, or a release in the cache. */
public final class Releases {
  public static final String CURRENT = "current";
  public static final URI VAULT = URI.create("https://www.tei-c.org/Vault/P5/");

  private static final Pattern VERSION =
      Pattern.compile("(?i)(?:^tei:|/P5/)(\\d+(?:\\.\\d+)+)(?:/|$)");
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final @Nullable Path named;
  private final Path cache;
  private final @Nullable URI vault;
  private final Set<String> fetched = new HashSet<>();

  /** With no vault, nothing is fetched. */
  public Releases(@Nullable Path named, Path cache, @Nullable URI vault) {
    this.named = named;
    this.cache = cache;
    this.vault = vault;
  }

  static String version(String source) {
    Matcher version = VERSION.matcher(source);
    return version.find() ? version.group(1) : CURRENT;
  }

  boolean isNamed() {
    return named != null;
  }

  Optional<Path> find(String version, Folders folders) {
    if (named != null) {
      return Optional.of(named);
    }
    Path file = fetchIfWanted(version);
    folders.note(file);
    return Optional.of(file).filter(Files::isRegularFile);
  }

  /** A numbered release never changes, so only the current one is fetched again. */
  public Path fetchIfWanted(String version) {
    Path file = cache.resolve("tei").resolve(version).resolve("p5subset.xml");
    if (vault != null && (version.equals(CURRENT) || !Files.exists(file)) && fetched.add(version)) {
      URI address =
          URI.create(
              vault.toString().replaceFirst("/*$", "/") + version + "/xml/tei/odd/p5subset.xml");
      try {
        WholeFile.write(file, download(address));
      } catch (IOException e) {
        throw new InputException(
            Position.NOWHERE,
            "the TEI source could not be fetched from "
                + address
                + ": "
                + (e instanceof UnknownHostException
                    ? "the host cannot be reached"
                    : e.getMessage())
                + "; check the version and the connection, or get p5subset.xml another way and name"
                + " it with --p5");
      }
    }
    return file;
  }

  private static byte[] download(URI address) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    connection.setConnectTimeout((int) PATIENCE.toMillis() / 4);
    connection.setReadTimeout((int) PATIENCE.toMillis());
    if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
      throw new IOException("the server answered " + connection.getResponseCode());
    }
    try (InputStream in = connection.getInputStream()) {
      byte[] bytes = in.readAllBytes();
      String text = new String(bytes, UTF_8);
      if (!text.contains("<elementSpec") || !text.contains("</TEI>")) {
        throw new IOException("what came is not a whole TEI source");
      }
      return bytes;
    }
  }
}
