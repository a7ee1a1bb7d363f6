package org.oddpress.preview.internal.lsp;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end: what it can do, and the addresses by which it knows its files. */
final class Client {
  private final LanguageClient remote;
  private final ClientCapabilities capabilities;
  private final Map<Path, String> addresses = new ConcurrentHashMap<>();
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  Client(LanguageClient remote, ClientCapabilities capabilities) {
    this.remote = remote;
    this.capabilities = capabilities;
  }

  LanguageClient remote() {
    return remote;
  }

  /** Editors escape addresses each in their own way, and compare them as text. */
  void remember(Path file, String uri) {
    addresses.put(file, uri);
  }

  String address(Path file) {
    return addresses.getOrDefault(file, file.toUri().toString());
  }

  void sayOnce(MessageType type, String message) {
    if (said.add(message)) {
      remote.showMessage(new MessageParams(type, "oddpress: " + message));
    }
  }

  private Optional<TextDocumentClientCapabilities> forText() {
    return Optional.ofNullable(capabilities.getTextDocument());
  }

  boolean takesSnippets() {
    return forText()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  boolean takesMarkdown() {
    return forText()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
        .orElse(false);
  }

  boolean takesNestedSymbols() {
    return forText()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  boolean opensPages() {
    return Optional.ofNullable(capabilities.getWindow())
        .map(WindowClientCapabilities::getShowDocument)
        .map(ShowDocumentCapabilities::isSupport)
        .orElse(false);
  }
}
