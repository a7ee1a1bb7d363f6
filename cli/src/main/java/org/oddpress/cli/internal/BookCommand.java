package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.facts.Fact;
import org.oddpress.engine.internal.facts.FactMarks;
import org.oddpress.engine.internal.render.Attachments;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.outputs.internal.book.Binding;
import org.oddpress.outputs.internal.common.Alphabet;
import org.oddpress.outputs.internal.common.Titles;

/** {@code oddpress render --book}. */
final class BookCommand {
  private static final Pattern YEAR = Pattern.compile("-?\\d{1,9}");

  private final Arguments arguments;
  private final Console console;
  private final Messages messages;
  private final Models models;

  /**
   * A document that has been read for the book.
   *
   * @param source the place on the command line of its file or folder
   * @param flow none if it has failed, or holds only lists for the others
   * @param entries those of such lists, as the flow's metadata has them
   */
  private record Member(
      int source,
      String name,
      String date,
      String series,
      @Nullable Flow flow,
      List<String> entries,
      @Nullable Target target,
      Set<Path> files,
      Set<Path> parts,
      List<Diagnostic> findings) {
    static Member failed(Diagnostic fault) {
      return new Member(0, "", "", "", null, List.of(), null, Set.of(), Set.of(), List.of(fault));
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
    int bound =
        Messages.errors(findings) > 0
            ? 0
            : write(all, output, new BookTarget.Result(result, file, attachments), findings);
    findings.forEach(messages::add);
    if (bound == 0 || (arguments.has(Flag.STRICT) && !findings.isEmpty())) {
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
    messages.summary(
        "Bound "
            + bound
            + (bound == 1 ? " document" : " documents")
            + " into "
            + (file == null ? "one book" : file)
            + ".");
    return Oddpress.DONE;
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
    Set<Path> files = Collections.synchronizedSet(new HashSet<>(model.files()));
    Rendering rendering = new Rendering(model, named.input(), options, format, files::add);
    XdmNode document = rendering.read();
    List<Fact> facts = rendering.facts(document, outermost(document));
    boolean isData =
        facts.stream().anyMatch(fact -> fact.kind() == Fact.Kind.AUXILIARY)
            || rendering.isOfOtherVocabulary(document);
    Flow flow = isData && named.isInFolder() ? null : rendering.flow(document, null);
    findings.addAll(rendering.warnings());
    return new Member(
        named.source(),
        named.input().path().toString(),
        first(facts, Fact.Kind.DATE, ""),
        first(facts, Fact.Kind.CITATION, "series"),
        flow,
        flow == null
            ? FactMarks.entries(rendering.facts(document, Set.of(Fact.Kind.ENTRY)))
            : List.of(),
        rendering.target(OutputStream.nullOutputStream()),
        files,
        rendering.parts(),
        findings);
  }

  /**
   * The elements that say when a document was written and of what series it is: its root and the
   * parts of its header.
   */
  private static List<XdmNode> outermost(XdmNode document) {
    XdmNode root = Elements.root(document);
    return Stream.concat(
            Stream.of(root),
            Elements.children(root).stream()
                .limit(1)
                .flatMap(header -> Elements.children(header).stream()))
        .toList();
  }

  private static String first(List<Fact> facts, Fact.Kind kind, String name) {
    return facts.stream()
        .filter(fact -> fact.kind() == kind && fact.text("name").equals(name))
        .map(Fact::value)
        .findFirst()
        .orElse("");
  }

  /** Returns the number of documents in the book. */
  private int write(
      List<Member> all, Output output, BookTarget.Result result, List<Diagnostic> findings)
      throws IOException {
    Set<String> included =
        all.stream()
            .flatMap(member -> member.parts().stream())
            .map(Path::toString)
            .collect(toSet());
    List<Member> members =
        all.stream()
            .filter(member -> member.flow() != null && !included.contains(member.name()))
            .sorted(
                Comparator.comparingInt(Member::source)
                    .thenComparing(member -> member.date().isEmpty())
                    .thenComparing(member -> year(member.date()))
                    .thenComparing(Member::date)
                    .thenComparing(Member::name, new Alphabet("").order()))
            .toList();
    if (members.isEmpty()) {
      throw new UsageException(
          "there is no text to make a book of; name TEI documents, or a folder that has some");
    }
    Binding binding =
        new Binding(
            members.stream().map(member -> requireNonNull(member.flow())).toList(),
            all.stream().flatMap(member -> member.entries().stream()).toList());
    BookTarget target =
        new BookTarget(result, uri -> requireNonNull(members.get(binding.ownerOf(uri)).target()));
    output.write(binding.bind(title(members)), target);
    findings.addAll(target.warnings());
    arguments.application().ifPresent(application -> findings.addAll(application.warnings()));
    return members.size();
  }

  /** Years before the common era have a minus, and so do not sort as words do. */
  private static long year(String date) {
    Matcher year = YEAR.matcher(date);
    return year.lookingAt() ? Long.parseLong(year.group()) : 0;
  }

  /**
   * The given title, else that of the series which most documents name, else the name of their
   * folder.
   */
  private String title(List<Member> members) {
    Path first = Path.of(members.get(0).name());
    return arguments
        .one(Flag.TITLE)
        .or(
            () ->
                members.stream()
                    .map(Member::series)
                    .distinct()
                    .filter(
                        series ->
                            !series.isEmpty()
                                && 2
                                        * members.stream()
                                            .filter(member -> member.series().equals(series))
                                            .count()
                                    > members.size())
                    .findFirst())
        .orElseGet(
            () ->
                members.size() == 1
                    ? Titles.name(requireNonNull(members.get(0).flow()))
                    : String.valueOf(requireNonNull(first.getParent()).getFileName()));
  }
}
