package org.oddpress.preview.internal.lsp;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.oddpress.preview.internal.Browser;
import org.oddpress.preview.internal.PreviewServer;
import org.oddpress.preview.internal.workspace.Workspace;

/** Starts the preview for the editor, and sends it to a line. */
final class PreviewCommand implements AutoCloseable {
  static final String NAME = "oddpress.preview";

  private final Workspace workspace;
  private final Client client;
  private final Path root;

  /** By the folder that each serves: the root, or that of a document outside it. */
  private final Map<Path, PreviewServer> servers = new HashMap<>();

  PreviewCommand(Workspace workspace, Client client, Path root) {
    this.workspace = workspace;
    this.client = client;
    this.root = root;
  }

  /**
   * The arguments are a document's address and a line counted from 1; both may be left out. Returns
   * the page's address.
   */
  synchronized String run(List<Object> arguments) throws IOException {
    Optional<Path> file =
        argument(arguments, 0)
            .flatMap(Places::file)
            .filter(own -> !own.toString().endsWith(".odd"));
    int line =
        argument(arguments, 1)
            .filter(text -> text.matches("\\d{1,9}"))
            .map(Integer::parseInt)
            .orElse(0);
    Path folder = file.filter(own -> !own.startsWith(root)).map(Path::getParent).orElse(root);
    PreviewServer server = servers.get(folder);
    if (server == null) {
      server =
          PreviewServer.start(
              folder, workspace, warning -> client.sayOnce(MessageType.Info, warning.message()));
      servers.put(folder, server);
    }
    URI address =
        file.isEmpty()
            ? server.address()
            : server.address(workspace.wholeOf(file.get()), file.get(), line);
    if (file.isPresent() && server.jump(file.get(), Math.max(1, line))) {
      return address.toString();
    }
    if (workspace.project().opensBrowser() && client.opensPages()) {
      ShowDocumentParams page = new ShowDocumentParams(address.toString());
      page.setExternal(true);
      CompletableFuture<?> unused = client.remote().showDocument(page);
    } else if (workspace.project().opensBrowser()) {
      Browser.open(address);
    }
    client
        .remote()
        .showMessage(new MessageParams(MessageType.Info, "oddpress: the preview is at " + address));
    return address.toString();
  }

  private static Optional<String> argument(List<Object> arguments, int index) {
    return index < arguments.size() && arguments.get(index) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }

  @Override
  public synchronized void close() {
    servers.values().forEach(PreviewServer::close);
    servers.clear();
  }
}
