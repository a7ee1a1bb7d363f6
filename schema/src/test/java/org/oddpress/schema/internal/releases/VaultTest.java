package org.oddpress.schema.internal.releases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Downloads from a server on this machine, which also serves as the proxy. */
class VaultTest {
  private static final String SOURCE =
      "<TEI xmlns='http://www.tei-c.org/ns/1.0'><moduleSpec/><elementSpec ident='TEI'/></TEI>";

  private final List<String> asked = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private String host;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    host = "127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  /** The first step of the path says what to answer. */
  private void answer(HttpExchange exchange) throws IOException {
    asked.add(exchange.getRequestURI().toString());
    String[] path = exchange.getRequestURI().getPath().split("/", 3);
    String login = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
    int status =
        switch (path[1]) {
          case "flaky" -> asked.size() == 1 ? 503 : 200;
          case "locked" ->
              ("Basic " + Base64.getEncoder().encodeToString("me:p@ss".getBytes(UTF_8)))
                      .equals(login)
                  ? 200
                  : 407;
          case "loop" -> 302;
          default -> path[1].matches("\\d+") ? Integer.parseInt(path[1]) : 200;
        };
    exchange
        .getResponseHeaders()
        .set("Location", path[1].equals("loop") ? "/loop/a" : "/" + path[2]);
    exchange.getResponseHeaders().set("Proxy-Authenticate", "Basic realm=\"test\"");
    byte[] body = SOURCE.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private String download(Map<String, String> environment, String... paths) throws IOException {
    List<URI> hosts = Stream.of(paths).map(path -> URI.create("http://" + host + path)).toList();
    return new String(new Vault(hosts, environment).download("4.6.0"), UTF_8);
  }

  @Test
  void everyRedirectIsFollowed() throws IOException {
    assertThat(download(Map.of(), "/301/302/303/307/308/302/302/P5")).isEqualTo(SOURCE);
    assertThat(asked).last().isEqualTo("/P5/4.6.0/xml/tei/odd/p5subset.xml");
    assertThatThrownBy(() -> download(Map.of(), "/loop"))
        .hasMessageContaining("its redirects never end");
  }

  @Test
  void aPassingFaultIsTriedAgain() throws IOException {
    assertThat(download(Map.of(), "/flaky")).isEqualTo(SOURCE);
    assertThat(asked).hasSize(2);
  }

  @Test
  void theSecondHostStandsIn() throws IOException {
    assertThat(download(Map.of(), "/503", "/P5")).isEqualTo(SOURCE);
    asked.clear();
    assertThatThrownBy(() -> download(Map.of(), "/404", "/410"))
        .hasMessageContainingAll("answered 404", "answered 410");
    assertThat(asked).hasSize(2);
  }

  @Test
  void theProxyIsAskedUnlessTheHostIsExempt() throws IOException {
    download(Map.of("http_proxy", "http://me:p%40ss@" + host), "/locked");
    assertThat(asked).last().asString().startsWith("http://" + host + "/locked");
    download(Map.of("HTTP_PROXY", host, "no_proxy", "a.example, 127.0.0.1"), "/P5");
    assertThat(asked).last().asString().startsWith("/P5");
    assertThatThrownBy(() -> download(Map.of("http_proxy", host), "/locked"))
        .hasMessageContaining("USER:PASSWORD");
  }

  @Test
  void httpsGoesThroughItsOwnProxy() throws Exception {
    try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      FutureTask<String> request =
          new FutureTask<>(
              () -> {
                try (Socket client = proxy.accept()) {
                  String line =
                      new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                          .readLine();
                  client.getOutputStream().write("HTTP/1.1 403 No\r\n\r\n".getBytes(UTF_8));
                  return line;
                }
              });
      new Thread(request).start();
      Proxies proxies = new Proxies(Map.of("https_proxy", "127.0.0.1:" + proxy.getLocalPort()));
      assertThatThrownBy(() -> proxies.open(URI.create("https://" + host)).connect())
          .isInstanceOf(IOException.class);
      assertThat(request.get(60, TimeUnit.SECONDS)).startsWith("CONNECT " + host);
    }
  }

  @Test
  void anExemptionHoldsForADomainAndItsPort() throws IOException {
    Proxies proxies = new Proxies(Map.of("NO_PROXY", ".a.example,b.example:8443"));
    assertThat(proxies.isExempt(URI.create("https://www.a.example"))).isTrue();
    assertThat(proxies.isExempt(URI.create("https://b.example:8443"))).isTrue();
    assertThat(proxies.isExempt(URI.create("https://b.example"))).isFalse();
    assertThat(proxies.isExempt(URI.create("https://data.example"))).isFalse();
  }

  @Test
  void onlyAWholeSourceIsTaken() {
    assertThat(SourceCheck.isTeiSource(SOURCE.getBytes(UTF_8))).isTrue();
    for (String other :
        List.of(
            "<html>" + SOURCE + "</html>",
            SOURCE.replace("</TEI>", ""),
            SOURCE.replace("<moduleSpec/>", ""))) {
      assertThat(SourceCheck.isTeiSource(other.getBytes(UTF_8))).as(other).isFalse();
    }
  }
}
