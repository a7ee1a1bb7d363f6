package org.oddpress.preview.internal.lsp;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.InputException;
import org.oddpress.engine.internal.files.Failures;
import org.oddpress.engine.internal.limits.Threads;
import org.oddpress.engine.internal.tags.Lines;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.preview.internal.workspace.Workspace;

/** Answers an editor's requests about the documents of one workspace. */
final class Session implements TextDocumentService, WorkspaceService, AutoCloseable {
  private volatile @Nullable Parts parts;
  private final ExecutorService requests = Executors.newCachedThreadPool(Threads.deep("request"));

  private interface Question<T> {
    T answer(Cursor cursor) throws IOException;
  }

  /** What there is once the editor has said where the workspace is. */
  private record Parts(
      Workspace workspace,
      Client client,
      Advisors advisors,
      FiredRules rules,
      Publisher publisher,
      PreviewCommand preview) {
    void close() {
      publisher.close();
      preview.close();
      workspace.close();
    }
  }

  void start(Workspace workspace, Client client, Path root) {
    Advisors advisors = new Advisors(workspace);
    parts =
        new Parts(
            workspace,
            client,
            advisors,
            new FiredRules(workspace),
            new Publisher(workspace, client, advisors),
            new PreviewCommand(workspace, client, root));
  }

  private Parts parts() {
    Parts known = parts;
    if (known == null) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.ServerNotInitialized, "send initialize first", null));
    }
    return known;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    Places.file(uri)
        .ifPresent(
            file -> {
              parts().client().remember(file, uri);
              parts().workspace().put(file, params.getTextDocument().getText());
              parts().publisher().changed(file);
            });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Path file = Places.file(params.getTextDocument().getUri()).orElse(null);
    String text =
        file == null ? null : parts().workspace().openTags(file).map(TagTree::text).orElse(null);
    if (file == null || text == null) {
      return;
    }
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      text =
          change.getRange() == null
              ? change.getText()
              : replaced(text, change.getRange(), change.getText());
    }
    parts().workspace().put(file, text);
    parts().publisher().changed(file);
  }

  private static String replaced(String text, Range range, String replacement) {
    Lines lines = new Lines(text);
    int start = lines.offset(range.getStart().getLine(), range.getStart().getCharacter());
    int end = lines.offset(range.getEnd().getLine(), range.getEnd().getCharacter());
    return text.substring(0, start) + replacement + text.substring(Math.max(start, end));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    Places.file(params.getTextDocument().getUri())
        .ifPresent(
            file -> {
              parts().workspace().close(file);
              parts().advisors().forget(file);
              parts().publisher().closed(file);
            });
  }

  /** The workspace watches the files itself, so these three say nothing new. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  /** The text is taken at once, and the work is done apart, so that typing never waits for it. */
  private <T> CompletableFuture<T> ask(
      TextDocumentIdentifier document, Position position, T otherwise, Question<T> question) {
    Optional<Cursor> cursor =
        Places.file(document.getUri())
            .flatMap(
                file ->
                    parts()
                        .workspace()
                        .openTags(file)
                        .map(tree -> new Cursor(file, tree, Places.offset(tree, position))));
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return cursor.isEmpty() ? otherwise : question.answer(cursor.get());
          } catch (IOException | InputException e) {
            parts().client().sayOnce(MessageType.Warning, Failures.diagnostic(e).toString());
            return otherwise;
          }
        },
        requests);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    boolean isAsked =
        params.getContext() == null
            || params.getContext().getTriggerKind() == CompletionTriggerKind.Invoked;
    Completions completions =
        new Completions(parts().workspace(), parts().advisors(), parts().client().takesSnippets());
    return ask(
            params.getTextDocument(),
            params.getPosition(),
            new CompletionList(List.of()),
            cursor -> completions.at(cursor, isAsked))
        .thenApply(Either::forRight);
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    Hovers hovers =
        new Hovers(
            parts().workspace(),
            parts().advisors(),
            parts().rules(),
            parts().client().takesMarkdown());
    return ask(params.getTextDocument(), params.getPosition(), Optional.<Hover>empty(), hovers::at)
        .thenApply(hover -> hover.orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return ask(
            params.getTextDocument(),
            params.getPosition(),
            List.<Location>of(),
            new Navigation(parts().workspace(), parts().client(), parts().rules())::definition)
        .thenApply(Either::forLeft);
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withDeclaration =
        params.getContext() != null && params.getContext().isIncludeDeclaration();
    return ask(
        params.getTextDocument(),
        params.getPosition(),
        List.of(),
        cursor ->
            new Navigation(parts().workspace(), parts().client(), parts().rules())
                .references(cursor, withDeclaration));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return ask(
        params.getTextDocument(),
        new Position(0, 0),
        List.of(),
        cursor -> {
          List<DocumentSymbol> symbols = new Outline(cursor.tree()).symbols();
          return parts().client().takesNestedSymbols()
              ? symbols.stream().map(Either::<SymbolInformation, DocumentSymbol>forRight).toList()
              : Outline.flat(symbols, params.getTextDocument().getUri(), "").stream()
                  .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                  .toList();
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> only = requireNonNullElse(params.getContext().getOnly(), List.of(""));
    return ask(
        params.getTextDocument(),
        params.getRange().getStart(),
        List.of(),
        cursor -> {
          List<CodeAction> actions =
              new ArrayList<>(
                  fixes(cursor, Places.offset(cursor.tree(), params.getRange().getEnd())));
          new InheritedRules(parts().workspace(), parts().client())
              .at(cursor)
              .ifPresent(actions::add);
          CodeAction show = new CodeAction("Show in the preview");
          show.setKind(CodeActionKind.Source);
          show.setCommand(
              new Command(
                  show.getTitle(),
                  PreviewCommand.NAME,
                  List.of(
                      params.getTextDocument().getUri(),
                      params.getRange().getStart().getLine() + 1)));
          actions.add(show);
          return actions.stream()
              .filter(action -> only.stream().anyMatch(action.getKind()::startsWith))
              .map(Either::<Command, CodeAction>forRight)
              .toList();
        });
  }

  private List<CodeAction> fixes(Cursor cursor, int end) {
    List<CodeAction> fixes = new ArrayList<>();
    for (Mark mark : parts().publisher().marks(cursor.file(), cursor.tree())) {
      if (!mark.fix().isEmpty()
          && mark.range().start() <= end
          && cursor.offset() <= mark.range().end()) {
        CodeAction fix = new CodeAction("Write " + mark.replacement());
        fix.setKind(CodeActionKind.QuickFix);
        fix.setIsPreferred(true);
        fix.setDiagnostics(List.of(Publisher.diagnostic(mark, cursor.tree())));
        List<TextEdit> edits =
            mark.fix().stream()
                .map(range -> Places.edit(cursor.tree(), range, mark.replacement()))
                .toList();
        fix.setEdit(new WorkspaceEdit(Map.of(parts().client().address(cursor.file()), edits)));
        fixes.add(fix);
      }
    }
    return fixes;
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return CompletableFuture.supplyAsync(
        () -> {
          if (!params.getCommand().equals(PreviewCommand.NAME)) {
            throw refusal(
                "there is no command '"
                    + params.getCommand()
                    + "'; the only one is "
                    + PreviewCommand.NAME);
          }
          try {
            return parts().preview().run(requireNonNullElse(params.getArguments(), List.of()));
          } catch (IOException | InputException e) {
            throw refusal(Failures.diagnostic(e).toString());
          }
        },
        requests);
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }

  @Override
  public void close() {
    Optional.ofNullable(parts).ifPresent(Parts::close);
    requests.shutdown();
  }
}
