package org.oddpress.corpus.lsp;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.oddpress.cli.internal.Console;
import org.oddpress.cli.internal.Oddpress;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.engine.internal.tags.Lines;

/** An editor, and the language server that it talks to, both in this process. */
final class EditorClient implements LanguageClient, AutoCloseable {
  final LanguageServer server;
  private final FutureTask<Integer> status;
  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private final Map<String, List<Diagnostic>> diagnostics = new ConcurrentHashMap<>();

  /** A place in an open document. */
  record Place(TextDocumentIdentifier document, Position position) {}

  EditorClient(Path root) throws Exception {
    Pipe toServer = Pipe.open();
    Pipe fromServer = Pipe.open();
    Console console =
        new Console(
            Channels.newInputStream(toServer.source()),
            Channels.newOutputStream(fromServer.sink()),
            System.err,
            false,
            Path.of("no-settings"));
    status = new FutureTask<>(() -> Oddpress.run(List.of("lsp", "--stdio"), console));
    new Thread(status).start();
    var launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(fromServer.source()),
            Channels.newOutputStream(toServer.sink()),
            Executors.newCachedThreadPool(Threads.deep("editor")),
            UnaryOperator.identity());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    TextDocumentClientCapabilities forText = new TextDocumentClientCapabilities();
    forText.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    forText.setDocumentSymbol(
        new DocumentSymbolCapabilities(new SymbolKindCapabilities(), false, true));
    InitializeParams params = new InitializeParams();
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(root.toUri().toString(), "edition")));
    params.setCapabilities(new ClientCapabilities(null, forText, null));
    server.initialize(params).get();
  }

  /** Opens or changes a document, and gives the place of the ¦ in the text. */
  Place type(Path file, String withCursor) {
    String uri = file.toUri().toString();
    String text = withCursor.replace("¦", "");
    String old = texts.put(uri, text);
    if (old == null) {
      server
          .getTextDocumentService()
          .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "xml", 1, text)));
    } else {
      int same = Math.max(0, Arrays.mismatch(old.toCharArray(), text.toCharArray()));
      var change =
          new TextDocumentContentChangeEvent(
              new Range(position(old, same), position(old, old.length())), text.substring(same));
      server
          .getTextDocumentService()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, 2), List.of(change)));
    }
    return new Place(
        new TextDocumentIdentifier(uri), position(text, Math.max(0, withCursor.indexOf('¦'))));
  }

  private static Position position(String text, int offset) {
    String before = text.substring(0, offset);
    return new Position(before.split("\n", -1).length - 1, offset - before.lastIndexOf('\n') - 1);
  }

  private static int offset(String text, Position position) {
    return new Lines(text).offset(position.getLine(), position.getCharacter());
  }

  String text(String uri) throws IOException {
    return texts.containsKey(uri) ? texts.get(uri) : Files.readString(Path.of(URI.create(uri)));
  }

  String textAt(String uri, Range range) throws IOException {
    String text = text(uri);
    return text.substring(offset(text, range.getStart()), offset(text, range.getEnd()));
  }

  String edited(String uri, List<TextEdit> edits) throws IOException {
    String old = text(uri);
    StringBuilder text = new StringBuilder(old);
    edits.stream()
        .sorted(Comparator.comparing(edit -> -offset(old, edit.getRange().getStart())))
        .forEach(
            edit ->
                text.replace(
                    offset(old, edit.getRange().getStart()),
                    offset(old, edit.getRange().getEnd()),
                    edit.getNewText()));
    return text.toString();
  }

  /** Waits until just these parts of a document are marked, and gives the messages. */
  List<String> awaitMarks(Path file, String... marked) throws Exception {
    String uri = file.toUri().toString();
    List<Diagnostic> last = null;
    for (int i = 0; i < 3000; i++) {
      last = diagnostics.get(uri);
      List<String> parts = new ArrayList<>();
      for (Diagnostic one : requireNonNullElse(last, List.<Diagnostic>of())) {
        parts.add(textAt(uri, one.getRange()));
      }
      if (last != null && parts.equals(List.of(marked))) {
        return last.stream().map(Diagnostic::getMessage).toList();
      }
      Thread.sleep(10);
    }
    throw new AssertionError(
        "never marked "
            + List.of(marked)
            + ", but "
            + String.valueOf(last).replaceAll("\\s+", " "));
  }

  List<CompletionItem> complete(Place place) throws Exception {
    return server
        .getTextDocumentService()
        .completion(new CompletionParams(place.document(), place.position()))
        .get()
        .getRight()
        .getItems();
  }

  List<CodeAction> actions(Place place, String kind) throws Exception {
    var params =
        new CodeActionParams(
            place.document(),
            new Range(place.position(), place.position()),
            new CodeActionContext(List.of(), List.of(kind)));
    return server.getTextDocumentService().codeAction(params).get().stream()
        .map(Either::getRight)
        .toList();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    diagnostics.put(params.getUri(), params.getDiagnostics());
  }

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    throw new AssertionError(request);
  }

  @Override
  public void close() throws ExecutionException {
    server.shutdown().join();
    server.exit();
    try {
      assertThat(status.get()).isZero();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
