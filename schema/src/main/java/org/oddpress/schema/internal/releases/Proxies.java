package org.oddpress.schema.internal.releases;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.files.Uris;

/**
 * The proxies of {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}.
 */
final class Proxies {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:(?<scheme>\\w+)://)?(?:(?<user>[^:@]*)(?::(?<password>.*))?@)?(?<host>\\[[^]]+]|[^:/@]+)(?::(?<port>\\d{1,5}))?/?");
  private static final Pattern HOST_AND_PORT = Pattern.compile("(\\[.*]|[^:]*):(\\d+)");
  private static final int USUAL_PORT = 1080;

  /** Java sends no password to the proxy of an https connection while this names Basic. */
  private static final String DISABLED_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

  private final Map<String, String> environment;

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  private String variable(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }

  /** Where the environment names no proxy, Java's own settings count. */
  HttpURLConnection open(URI address) throws IOException {
    if (isExempt(address)) {
      return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
    }
    String name = address.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
    if (variable(name).isEmpty()) {
      name = "all_proxy";
    }
    if (variable(name).isEmpty()) {
      return (HttpURLConnection) address.toURL().openConnection();
    }
    Matcher proxy = ADDRESS.matcher(variable(name));
    if (!proxy.matches() || port(proxy) > 0xFFFF) {
      throw new Vault.PermanentFailure(name + " is no address; write it as http://HOST:PORT");
    }
    if (proxy.group("user") != null && System.getProperty(DISABLED_SCHEMES) == null) {
      System.setProperty(DISABLED_SCHEMES, "");
    }
    boolean isSocks =
        requireNonNullElse(proxy.group("scheme"), "").toLowerCase(Locale.ROOT).startsWith("socks");
    InetSocketAddress place = InetSocketAddress.createUnresolved(proxy.group("host"), port(proxy));
    HttpURLConnection connection =
        (HttpURLConnection)
            address
                .toURL()
                .openConnection(new Proxy(isSocks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, place));
    if (proxy.group("user") != null) {
      connection.setAuthenticator(
          new Login(proxy.group("user"), requireNonNullElse(proxy.group("password"), "")));
    }
    return connection;
  }

  private static int port(Matcher proxy) {
    return proxy.group("port") == null ? USUAL_PORT : Integer.parseInt(proxy.group("port"));
  }

  /** An entry of {@code no_proxy} names a host and all below it, and may name a port. */
  boolean isExempt(URI address) throws IOException {
    String host = withoutBrackets(String.valueOf(address.getHost()).toLowerCase(Locale.ROOT));
    int port = address.getPort() < 0 ? address.toURL().getDefaultPort() : address.getPort();
    for (String entry : variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+")) {
      Matcher withPort = HOST_AND_PORT.matcher(entry);
      if (withPort.matches() && !withPort.group(2).equals(String.valueOf(port))) {
        continue;
      }
      String name =
          withoutBrackets(withPort.matches() ? withPort.group(1) : entry)
              .replaceFirst("^\\*?\\.", "");
      if (name.equals("*") || (!name.isEmpty() && ("." + host).endsWith("." + name))) {
        return true;
      }
    }
    return false;
  }

  private static String withoutBrackets(String host) {
    return host.replace("[", "").replace("]", "");
  }

  /** Answers the proxy, and no server behind it. */
  private static final class Login extends Authenticator {
    private final PasswordAuthentication login;
    private boolean hasAnswered;

    Login(String user, String password) {
      login =
          new PasswordAuthentication(Uris.unescape(user), Uris.unescape(password).toCharArray());
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      // Repeating a wrong password could lock the account.
      if (getRequestorType() != RequestorType.PROXY || hasAnswered) {
        return null;
      }
      hasAnswered = true;
      return login;
    }
  }
}
