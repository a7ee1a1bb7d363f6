package org.oddpress.schema.internal.releases;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.limits.Limits;

/** Downloads releases of the TEI source, from the TEI's vault or a mirror of it. */
public final class Vault {
  public static final URI OF_TEI = URI.create("https://www.tei-c.org/Vault/P5/");

  /** The same files on another host of the TEI. */
  private static final URI SECOND_HOST = URI.create("https://vault.tei-c.org/P5/");

  /** Before each further round of attempts. */
  private static final List<Duration> PAUSES =
      List.of(Duration.ofSeconds(1), Duration.ofSeconds(3));

  private static final Duration TO_CONNECT = Duration.ofSeconds(15);
  private static final Duration TO_ANSWER = Duration.ofSeconds(30);
  private static final int MOST_REDIRECTS = 20;
  private static final Set<Integer> REDIRECTS = Set.of(300, 301, 302, 303, 307, 308);
  private static final Set<Integer> TRY_LATER = Set.of(408, 425, 429);

  private final List<URI> hosts;
  private final Proxies proxies;

  /** A failure that another attempt would not mend. */
  static final class PermanentFailure extends IOException {
    private static final long serialVersionUID = 1;

    PermanentFailure(String message) {
      super(message);
    }
  }

  /** A mirror is asked alone: its user may not want the TEI's own hosts to be contacted. */
  Vault(URI address, Map<String, String> environment) {
    this(address.equals(OF_TEI) ? List.of(OF_TEI, SECOND_HOST) : List.of(address), environment);
  }

  Vault(List<URI> hosts, Map<String, String> environment) {
    this.hosts = hosts;
    this.proxies = new Proxies(environment);
  }

  /** The message of a failure follows the words "could not be fetched". */
  byte[] download(String version) throws IOException {
    Map<URI, IOException> failures = new LinkedHashMap<>();
    for (int round = 0; ; round++) {
      for (URI host : hosts) {
        URI address =
            URI.create(
                host.toString().replaceFirst("/*$", "/") + version + "/xml/tei/odd/p5subset.xml");
        try {
          if (!(failures.get(address) instanceof PermanentFailure)) {
            return get(address);
          }
        } catch (IOException e) {
          failures.put(address, e);
        }
      }
      if (round == PAUSES.size()
          || failures.values().stream().allMatch(PermanentFailure.class::isInstance)) {
        throw new IOException(
            failures.entrySet().stream()
                .map(
                    failure -> "from " + failure.getKey() + " (" + reason(failure.getValue()) + ")")
                .collect(joining(" or ")));
      }
      pause(PAUSES.get(round));
    }
  }

  private static String reason(IOException e) {
    if (e instanceof UnknownHostException) {
      return "the host " + e.getMessage() + " cannot be reached";
    }
    return requireNonNullElse(e.getMessage(), "the connection has failed");
  }

  private static void pause(Duration time) throws IOException {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("before the run was interrupted");
    }
  }

  /** Java itself follows no 308, and no redirect between http and https. */
  private byte[] get(URI first) throws IOException {
    URI address = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpURLConnection connection = proxies.open(address);
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout((int) TO_CONNECT.toMillis());
      connection.setReadTimeout((int) TO_ANSWER.toMillis());
      connection.setRequestProperty("User-Agent", "oddpress");
      connection.setRequestProperty("Accept", "*/*");
      try {
        int status = connection.getResponseCode();
        String location = connection.getHeaderField("Location");
        if (!REDIRECTS.contains(status) || location == null) {
          return body(connection, status);
        }
        address = Uris.resolve(address, location);
      } finally {
        connection.disconnect();
      }
      if (!isWebAddress(address)) {
        throw new PermanentFailure("it is redirected to " + address + ", which is no web address");
      }
    }
    throw new PermanentFailure("its redirects never end");
  }

  public static boolean isWebAddress(URI address) {
    return String.valueOf(address.getScheme()).matches("(?i)https?")
        && address.getHost() != null
        && address.getPort() <= 0xFFFF;
  }

  private static byte[] body(HttpURLConnection connection, int status) throws IOException {
    if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
      throw new PermanentFailure(
          "the proxy asks for a login; write it as http://USER:PASSWORD@HOST:PORT");
    }
    if (status != HttpURLConnection.HTTP_OK) {
      String answer = "the server answered " + status;
      throw status >= 500 || TRY_LATER.contains(status)
          ? new IOException(answer)
          : new PermanentFailure(answer);
    }
    try (InputStream in = connection.getInputStream()) {
      byte[] bytes = Limits.read(in);
      if (!SourceCheck.isTeiSource(bytes)) {
        throw new IOException("what came is not a whole TEI source");
      }
      return bytes;
    }
  }
}
