package org.oddpress.cli.internal;

import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.facts.FactMarks;
import org.oddpress.engine.internal.render.Attachments;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.outputs.internal.book.Binding;

/** {@code oddpress render --book}. */
final class BookCommand {
  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Models models;

  /**
   * A file that has been read for the book.
   *
   * @param document none if it has failed, or holds only lists for the others
   * @param entries those of such lists, as the flow's metadata has them
   * @param files all that were read for it
   * @param parts the files that it includes as a whole
   * @param drawnOn the files that it includes anything from
   */
  private record Member(
      @Nullable BookDocument document,
      List<String> entries,
      Set<Path> files,
      Set<Path> parts,
      Set<Path> drawnOn,
      List<Diagnostic> findings) {
    static Member failed(Diagnostic fault) {
      return new Member(null, List.of(), Set.of(), Set.of(), Set.of(), List.of(fault));
    }
  }

  private record Named(int source, Input input, boolean isInFolder) {}

  BookCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
    this.models = new Models(arguments);
  }

  int run() throws IOException {
    Format format = Format.of(arguments);
    Path file =
        arguments.one(Flag.OUT).filter(name -> !name.equals("-")).map(Path::of).orElse(null);
    if (!format.makesBooks()
        || (file == null ? format.isBinary() && console.isTerminal() : Files.isDirectory(file))) {
      throw new UsageException(
          "a book is one PDF, EPUB, Word or LaTeX file; name it with -o, as in -o letters.pdf");
    }
    Output output = format.output(arguments, console.showsProgress(arguments));
    RenderOptions options = Models.options(arguments).withParameter("op-book", "yes");
    List<Member> all = new ArrayList<>();
    Workers.run(
        documents(),
        console.showsProgress(arguments),
        named -> read(named, file == null ? options : options.withFile(file), output.name()),
        (named, e) -> Member.failed(Workers.fault(e, named.input().path(), arguments, console)),
        all::add);
    List<Diagnostic> findings =
        new ArrayList<>(
            all.stream()
                .flatMap(member -> member.findings().stream())
                .filter(finding -> !models.isRepeat(finding))
                .toList());
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    Attachments attachments = new Attachments();
    List<BookDocument> bound = Messages.errors(findings) > 0 ? List.of() : toBind(all);
    if (!bound.isEmpty()) {
      List<String> entries = all.stream().flatMap(member -> member.entries().stream()).toList();
      findings.addAll(
          write(bound, entries, output, new BookTarget.Result(result, file, attachments)));
    }
    findings.forEach(messages::add);
    if (bound.isEmpty() || (arguments.has(Flag.STRICT) && !findings.isEmpty())) {
      String reason =
          Messages.errors(findings) > 0
              ? "it would lack a document; mend or leave out those that have errors"
              : "--strict lets no warning pass";
      messages.add(
          Diagnostic.error(Position.NOWHERE, "the book is not written, because " + reason));
      return Oddpress.FAULT;
    }
    ResultFile.deliver(
        result,
        file,
        Stream.concat(arguments.files(), all.stream().flatMap(member -> member.files().stream()))
            .collect(toSet()),
        console);
    attachments.write();
    messages.summary(summary(bound, file));
    return Oddpress.DONE;
  }

  private String summary(List<BookDocument> bound, @Nullable Path file) {
    String summary =
        "Bound "
            + Messages.count(bound.size(), "document")
            + " into "
            + (file == null ? "one book" : file)
            + ".";
    if (statedTitle(bound).isEmpty()) {
      summary +=
          " They share no title, so the book is called '"
              + BookTitles.ofFolder(bound)
              + "'; name it with --title.";
    }
    if (bound.stream().allMatch(one -> one.flow().language().isEmpty())) {
      summary +=
          " No language is stated, so the words that oddpress adds are English; state one with"
              + " xml:lang, or as in -p language=de.";
    }
    return summary;
  }

  private List<Named> documents() throws IOException {
    Inputs inputs = new Inputs(arguments, console.in(), messages::add);
    List<String> names = arguments.inputs();
    if (names.isEmpty()) {
      throw new UsageException("name the documents or the folder to make a book of");
    }
    Map<Path, Named> documents = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      boolean isFolder = Files.isDirectory(Path.of(names.get(i)));
      for (Path path : inputs.named(names.subList(i, i + 1)).keySet()) {
        documents.putIfAbsent(
            path, new Named(i, isFolder ? Input.of(path) : inputs.one(names.get(i)), isFolder));
      }
    }
    return List.copyOf(documents.values());
  }

  private Member read(Named named, RenderOptions options, String format) {
    List<Diagnostic> findings = new ArrayList<>();
    CompiledOdd model = models.of(named.input(), findings::add);
    Set<Path> files = Collections.synchronizedSet(new HashSet<>());
    Rendering rendering = new Rendering(model, named.input(), options, format, files::add);
    XdmNode document = rendering.read();
    Path file = named.input().path();
    Set<Path> drawnOn = files.stream().filter(other -> !other.equals(file)).collect(toSet());
    files.addAll(model.files());
    List<Fact> facts = rendering.facts(document, outermost(document));
    boolean isData =
        facts.stream().anyMatch(fact -> fact.kind() == Fact.Kind.AUXILIARY)
            || rendering.isOfOtherVocabulary(document);
    Flow flow = isData && named.isInFolder() ? null : rendering.flow(document, null);
    findings.addAll(rendering.warnings());
    if (flow == null) {
      List<String> entries = FactMarks.entries(rendering.facts(document, Set.of(Fact.Kind.ENTRY)));
      return new Member(null, entries, files, rendering.parts(), drawnOn, findings);
    }
    BookDocument text =
        new BookDocument(
            named.source(),
            file,
            flow,
            rendering.target(OutputStream.nullOutputStream()),
            BookDocument.Description.of(facts));
    return new Member(text, List.of(), files, rendering.parts(), drawnOn, findings);
  }

  /**
   * The elements that describe a document as a whole: its root, its header and the parts of that.
   */
  private static List<XdmNode> outermost(XdmNode document) {
    XdmNode root = Elements.root(document);
    List<XdmNode> elements = new ArrayList<>(List.of(root));
    for (XdmNode header : Elements.children(root).stream().limit(1).toList()) {
      elements.add(header);
      elements.addAll(Elements.children(header));
    }
    return elements;
  }

  /** The documents in their order, without the files that are only there to be included. */
  private static List<BookDocument> toBind(List<Member> all) {
    Set<Path> parts = all.stream().flatMap(member -> member.parts().stream()).collect(toSet());
    Set<Path> drawnOn = all.stream().flatMap(member -> member.drawnOn().stream()).collect(toSet());
    List<BookDocument> documents =
        all.stream()
            .flatMap(member -> Stream.ofNullable(member.document()))
            .filter(one -> !parts.contains(one.file()))
            .filter(one -> !(one.isBlank() && drawnOn.contains(one.file())))
            .toList();
    if (documents.isEmpty()) {
      throw new UsageException(
          "there is no text to make a book of; name TEI documents, or a folder that has some");
    }
    return BookOrder.of(documents);
  }

  /** Returns the warnings. */
  private List<Diagnostic> write(
      List<BookDocument> documents, List<String> entries, Output output, BookTarget.Result result)
      throws IOException {
    Binding binding =
        new Binding(
            documents.stream().map(BookDocument::flow).toList(),
            BookTitles.distinctions(documents),
            entries);
    BookTarget target = new BookTarget(result, uri -> documents.get(binding.ownerOf(uri)).target());
    String title = statedTitle(documents).orElseGet(() -> BookTitles.ofFolder(documents));
    output.write(binding.bind(title), target);
    List<Diagnostic> warnings = new ArrayList<>(target.warnings());
    arguments.application().ifPresent(application -> warnings.addAll(application.warnings()));
    return warnings;
  }

  private Optional<String> statedTitle(List<BookDocument> documents) {
    return arguments.one(Flag.TITLE).or(() -> BookTitles.shared(documents));
  }
}
