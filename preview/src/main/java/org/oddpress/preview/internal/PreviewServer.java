package org.oddpress.preview.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.preview.internal.workspace.Workspace;

/** The live preview of a document or a folder, on this machine's loopback address. */
public final class PreviewServer implements AutoCloseable {
  private static final int USUAL_PORT = 8642;

  private final Routes routes;
  private final HttpServer server;
  private final ExecutorService requests = Executors.newCachedThreadPool(Threads.deep("preview"));
  private final ExecutorService validation =
      Executors.newSingleThreadExecutor(Threads.deep("validation"));

  /**
   * Starts to listen, at the port that the options name, else at the usual one or any that is free.
   */
  public static PreviewServer start(Path input, Workspace workspace, Consumer<Diagnostic> warnings)
      throws IOException {
    OptionalInt named = workspace.project().port();
    int port = named.orElse(USUAL_PORT);
    try {
      return new PreviewServer(input, workspace, port);
    } catch (BindException e) {
      boolean isDenied = String.valueOf(e.getMessage()).contains("denied");
      String problem =
          "port "
              + port
              + (isDenied ? " may not be used" : " is already in use, perhaps by another preview");
      if (named.isPresent()) {
        throw new InputException(
            Position.NOWHERE, problem + "; choose another with --port, or --port 0 for any");
      }
      warnings.accept(Diagnostic.warning(Position.NOWHERE, problem + ", so another is taken"));
      return new PreviewServer(input, workspace, 0);
    }
  }

  private PreviewServer(Path input, Workspace workspace, int port) throws IOException {
    // Without this, each small answer waits 40 ms for the next.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    routes = new Routes(input, workspace, validation);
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

  /** The address of a document's page, which opens at a line of the document or of a part of it. */
  public URI address(Path document, Path file, int line) {
    return address().resolve(routes.address(document, file, line));
  }

  /** Sends the open pages to a line, and says whether there are any. */
  public boolean jump(Path file, int line) throws IOException {
    try {
      return routes.jump(file, line);
    } catch (Refusal e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    requests.shutdownNow();
    validation.shutdownNow();
    server.stop(0);
  }
}
