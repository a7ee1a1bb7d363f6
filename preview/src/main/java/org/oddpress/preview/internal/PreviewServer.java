package org.oddpress.preview.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.limits.Threads;

/** The live preview of a document or a folder, on this machine's loopback address. */
public final class PreviewServer implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService requests = Executors.newCachedThreadPool(Threads.deep("preview"));
  private final ExecutorService validation =
      Executors.newSingleThreadExecutor(Threads.deep("validation"));

  /** Starts to listen; port 0 is any that is free. */
  public PreviewServer(Path input, Project project, Editor editor, int port) throws IOException {
    // Without this, each small answer waits 40 ms for the next.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    Routes routes = new Routes(input, project, editor, validation);
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    server.setExecutor(requests);
    server.createContext("/", http -> answer(routes, http));
    server.start();
  }

  private static void answer(Routes routes, HttpExchange http) {
    Exchange exchange = new Exchange(http);
    try (http) {
      try {
        routes.answer(exchange);
      } catch (Refusal e) {
        exchange.send(e.status, Exchange.TEXT, e.getMessage() + "\n");
      } catch (IllegalArgumentException e) {
        exchange.send(400, Exchange.TEXT, e.getMessage() + "\n");
      } catch (RuntimeException e) {
        exchange.send(500, Exchange.TEXT, Failures.diagnostic(e) + "\n");
      }
    } catch (IOException | InterruptedException e) {
      // The page has been closed, or the server is stopping.
    }
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  @Override
  public void close() {
    requests.shutdownNow();
    validation.shutdownNow();
    server.stop(0);
  }
}
