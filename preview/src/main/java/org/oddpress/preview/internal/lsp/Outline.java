package org.oddpress.preview.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.text.Spaces;

/**
 * The parts of a text: its divisions, whatever has a heading, the entries of lists, and
 * specifications.
 */
record Outline(TagTree tree) {
  private static final int LABEL_LENGTH = 60;
  private static final Pattern PARTS =
      Pattern.compile(
          "div[1-7]?|teiHeader|text|front|body|back|group|standOff|sourceDoc|facsimile|surface|entry|msDesc|msPart|msItem|list[A-Z].*"
              + "|person|place|org|event|witness|category|.*Spec|specGrp|attDef|model|modelGrp|modelSequence");
  private static final Pattern NAMING =
      Pattern.compile("head|.*Name|name|title|form|label|catDesc|msIdentifier");

  List<DocumentSymbol> symbols() {
    return tree.tags().isEmpty() ? List.of() : below(tree.tags().get(0));
  }

  private List<DocumentSymbol> below(Tag parent) {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Tag tag : parent.children()) {
      if (tag.localName().equals("egXML")) {
        continue;
      }
      boolean hasHeading =
          tag.children().stream().anyMatch(child -> child.localName().equals("head"));
      if (hasHeading || PARTS.matcher(tag.localName()).matches() || tag.localName().equals("TEI")) {
        String label = label(tag);
        SymbolKind kind =
            tag.localName().matches("model.*") ? SymbolKind.Function : SymbolKind.Namespace;
        symbols.add(
            new DocumentSymbol(
                label.isBlank() ? tag.name() : label,
                kind,
                Places.range(tree, tag.range()),
                Places.range(tree, tag.nameRange()),
                label.isBlank() ? "" : tag.name(),
                below(tag)));
      } else {
        symbols.addAll(below(tag));
      }
    }
    return symbols;
  }

  private String label(Tag tag) {
    if (!tag.value("ident").isEmpty()) {
      return tag.value("ident");
    }
    if (tag.localName().startsWith("model")) {
      String predicate = Spaces.shortened(tag.value("predicate"), LABEL_LENGTH);
      return (tag.value("behaviour") + (predicate.isEmpty() ? "" : " if " + predicate)).strip();
    }
    String heading =
        tag.children().stream()
            .filter(child -> NAMING.matcher(child.localName()).matches())
            .findFirst()
            .map(child -> tree.words(child.content(), LABEL_LENGTH))
            .orElse("");
    String typed = (tag.value("type") + " " + tag.value("n")).strip();
    return Stream.of(heading, typed, tag.value("xml:id"))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The same, for an editor that takes no nested outline. */
  @SuppressWarnings("deprecation") // The protocol has no other form for such editors.
  static List<SymbolInformation> flat(List<DocumentSymbol> symbols, String uri, String container) {
    List<SymbolInformation> all = new ArrayList<>();
    for (DocumentSymbol symbol : symbols) {
      all.add(
          new SymbolInformation(
              symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container));
      all.addAll(flat(symbol.getChildren(), uri, symbol.getName()));
    }
    return all;
  }
}
