package org.oddpress.schema.internal.validate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.query.Documents;
import org.oddpress.engine.internal.source.Pointers;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.schema.internal.edition.EditionIds;
import org.oddpress.schema.internal.edition.Identified;

/** Warns of the pointers of one document that lead nowhere. Nothing on the web is asked. */
public final class PointerCheck {
  /** Images and other files are often kept apart from the documents, and so are not looked for. */
  private static final Pattern XML_FILE = Pattern.compile("(?i).*\\.(xml|tei|odd)");

  /** Looking for a likely spelling takes long among many ids, so it is done for the first few. */
  private static final int MOST_GUESSES = 20;

  private final XdmNode document;
  private final Path file;
  private final Documents documents;
  private final FileGate gate;
  private final EditionIds edition;
  private final Pointers pointers;
  private final Map<String, Optional<DeadEnd>> known = new HashMap<>();
  private final Map<XdmNode, List<String>> idsByTree = new HashMap<>();
  private int guesses;

  /** Why a pointer leads nowhere, and the id in it that may be a misspelling of another. */
  private record DeadEnd(String reason, String id, Optional<String> meantId) {}

  public PointerCheck(XdmNode document, Documents documents, FileGate gate, EditionIds edition) {
    this.document = document;
    this.file = Path.of(Elements.file(document));
    this.documents = documents;
    this.gate = gate;
    this.edition = edition;
    this.pointers = new Pointers(document, documents, new Report());
  }

  /** The grammar must have been checked, since it tells which attributes are pointers. */
  public void run(Findings findings) {
    for (TypedValue value : findings.values) {
      boolean isPointer =
          value.type() == TypedValue.Type.URI
              && !value.attribute().equals("xml:base")
              && !Elements.namespace(value.element()).equals(Namespaces.EXAMPLES);
      if (isPointer) {
        withoutSign(value.word())
            .or(
                () ->
                    known.computeIfAbsent(
                        pointers.resolve(value.word(), value.element()), this::follow))
            .ifPresent(end -> findings.add(finding(value, end)));
      }
    }
  }

  private static Finding finding(TypedValue value, DeadEnd end) {
    String word = value.word();
    Optional<String> meant =
        end.meantId()
            .filter(unused -> word.endsWith(end.id()))
            .map(id -> word.substring(0, word.length() - end.id().length()) + id);
    String remedy =
        meant
            .map(other -> "; did you mean '" + other + "'?")
            .orElse("; correct the pointer, or add what it names");
    String message =
        "@%s points to '%s', but %s%s".formatted(value.attribute(), word, end.reason(), remedy);
    return Finding.inValue(value.element(), value.attribute(), word, message)
        .meaning(meant)
        .asWarning();
  }

  private Optional<DeadEnd> follow(String uri) {
    int hash = uri.indexOf('#');
    String address = hash < 0 ? uri : uri.substring(0, hash);
    String id = hash < 0 ? "" : Uris.unescape(uri.substring(hash + 1));
    // An XPointer may be cut at a space, and is left to rendering, which reports its faults.
    if (Uris.isAbsolute(uri) || id.contains("(")) {
      return Optional.empty();
    }
    if (address.isEmpty()) {
      return id.isEmpty() ? Optional.empty() : inEdition(id);
    }
    return XML_FILE.matcher(address).matches() ? inFile(address, id) : Optional.empty();
  }

  private Optional<DeadEnd> withoutSign(String word) {
    boolean lacksSign =
        !word.startsWith("#")
            && Elements.byId(document, word).isPresent()
            && !documents.exists(Uris.resolve(file.toUri(), word));
    return lacksSign
        ? Optional.of(new DeadEnd("without # that names a file", word, Optional.of("#" + word)))
        : Optional.empty();
  }

  private Optional<DeadEnd> inEdition(String id) {
    if (Elements.byId(document, id).isPresent()) {
      return Optional.empty();
    }
    edition.include(file);
    if (!Elements.name(Elements.root(document)).matches("(?i)tei.*")) {
      includeFolderAbove();
    }
    if (edition.elsewhere(id, file).isPresent()) {
      return Optional.empty();
    }
    Optional<String> meant =
        guess(
            id, () -> Stream.concat(ids(document), edition.entries().stream().map(Identified::id)));
    return Optional.of(
        new DeadEnd("neither this document nor a register of the edition has that id", id, meant));
  }

  /** A part of a document often lies in a folder below the file that includes it. */
  private void includeFolderAbove() {
    Path folder = requireNonNull(file.getParent());
    try {
      gate.allowed(requireNonNullElse(folder.getParent(), folder));
      edition.include(folder);
    } catch (IOException e) {
      // What may not be read is no part of the edition.
    }
  }

  private Optional<DeadEnd> inFile(String address, String id) {
    URI location = Uris.resolve(file.toUri(), address);
    try {
      gate.existing(location);
      if (id.isEmpty()) {
        return Optional.empty();
      }
      XdmNode other = documents.get(location);
      return Elements.byId(other, id).isPresent()
          ? Optional.empty()
          : Optional.of(new DeadEnd(address + " has no such id", id, guess(id, () -> ids(other))));
    } catch (FileNotFoundException e) {
      return Optional.of(
          new DeadEnd("the file " + address + " does not exist", "", Optional.empty()));
    } catch (IOException e) {
      // A file that may not be read, or is broken, says nothing about this pointer.
      return Optional.empty();
    }
  }

  private Optional<String> guess(String id, Supplier<Stream<String>> candidates) {
    if (guesses++ >= MOST_GUESSES) {
      return Optional.empty();
    }
    // Among numbered ids, the next number is no likely meaning.
    String digits = id.replaceAll("\\D", "");
    return Spelling.nearest(id, candidates.get().filter(other -> other.contains(digits)).toList())
        .filter(other -> other.replaceAll("\\D", "").equals(digits));
  }

  private Stream<String> ids(XdmNode tree) {
    return idsByTree
        .computeIfAbsent(
            tree,
            unused ->
                Elements.descendants(tree).stream()
                    .map(element -> Elements.attribute(element, Elements.XML_ID))
                    .filter(id -> !id.isEmpty())
                    .toList())
        .stream();
  }
}
