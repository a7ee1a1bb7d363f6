package org.oddpress.preview.internal.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.preview.internal.workspace.Project;
import org.oddpress.preview.internal.workspace.Workspace;

/** The language server's life: it learns the workspace's root, serves a session, and ends. */
public final class Server implements LanguageServer {
  private final Function<Path, Workspace> workspaces;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private @Nullable LanguageClient remote;
  private final Session session = new Session();
  private volatile boolean isShutDown;

  private Server(Function<Path, Workspace> workspaces) {
    this.workspaces = workspaces;
  }

  /**
   * Serves one editor until it says to exit or goes away, and says whether it has shut the server
   * down first. The function gives the workspace of a root folder.
   */
  public static boolean serve(
      InputStream in, OutputStream out, Function<Path, Workspace> workspaces)
      throws InterruptedException {
    Server server = new Server(workspaces);
    ExecutorService threads = Executors.newCachedThreadPool(Threads.deep("lsp"));
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, UnaryOperator.identity());
    server.remote = launcher.getRemoteProxy();
    Future<Void> listening = launcher.startListening();
    threads.execute(
        () -> {
          try {
            listening.get();
          } catch (InterruptedException | ExecutionException e) {
            // Either way, there is nothing more to read.
          }
          server.exit();
        });
    try {
      return server.ended.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      server.session.close();
      threads.shutdownNow();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Path root = root(params);
    Client client =
        new Client(
            requireNonNull(remote),
            requireNonNullElse(params.getCapabilities(), new ClientCapabilities()));
    session.start(workspaces.apply(root), client, root);
    ServerCapabilities offered = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(
        new CompletionOptions(false, List.of("<", "/", " ", "\"", "'", "#", ":")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setCodeActionProvider(
        new CodeActionOptions(
            List.of(
                CodeActionKind.QuickFix, CodeActionKind.RefactorInline, CodeActionKind.Source)));
    offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(PreviewCommand.NAME)));
    return CompletableFuture.completedFuture(
        new InitializeResult(offered, new ServerInfo("oddpress")));
  }

  /** Of several folders, the first that has settings. With none, the working folder. */
  @SuppressWarnings("deprecation") // Older editors give only rootUri.
  private static Path root(InitializeParams params) {
    List<String> uris = new ArrayList<>();
    requireNonNullElse(params.getWorkspaceFolders(), List.<WorkspaceFolder>of())
        .forEach(folder -> uris.add(folder.getUri()));
    Optional.ofNullable(params.getRootUri()).ifPresent(uris::add);
    return uris.stream()
        .flatMap(uri -> Places.file(uri).stream())
        .min(Comparator.comparing(folder -> !Files.isRegularFile(folder.resolve(Project.SETTINGS))))
        .orElse(Path.of("").toAbsolutePath());
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    isShutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(isShutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return session;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return session;
  }
}
