package org.oddpress.cli.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The commands, in the order of the help. Each accepts every option, and warns of those of others.
 */
enum Subcommand {
  RENDER(
      "[options] INPUT...",
      "Make a web page, a PDF, an EPUB, a Word file, LaTeX, Markdown or plain text",
      "Renders each INPUT: a file, a folder, or - for standard input.",
      List.of(Flag.READING, Flag.RENDERING, Flag.PRINTING),
      Flag.OUT,
      Flag.TO,
      Flag.FRAGMENT,
      Flag.REFERENCE_DOC,
      Flag.BOOK,
      Flag.TITLE),
  SITE(
      "[options] [INPUT...] [-o DIR]",
      "Make a website of many documents, with facsimiles, registers and search",
      "Makes a static site of the documents and folders given. A rerun renders only what has"
          + " changed.\n"
          + "In the root of a TEI Publisher application, or with input in oddpress.properties, no"
          + " input is needed.",
      List.of(Flag.READING, Flag.RENDERING, Flag.SITE_LAYOUT, Flag.PRINTING),
      Flag.OUT,
      Flag.CACHE,
      Flag.PRINT_TEMPLATE),
  PREVIEW(
      "[options] [INPUT]",
      "Show a document in a browser, and follow its files as they are saved",
      "Opens a document, or a folder of them, in a browser that follows every save. Stop it with"
          + " Ctrl+C.\n"
          + "In the root of a TEI Publisher application, or with input in oddpress.properties, no"
          + " input is needed.",
      List.of(
          Flag.READING,
          Flag.RENDERING,
          Flag.PRINTING,
          Flag.SITE_LAYOUT,
          Flag.SERVER,
          Flag.TEI_SOURCE)),
  LSP(
      "[options]",
      "Serve an editor with checks, completion and the preview while one types",
      "A language server on standard input and output. An editor starts it, and its options are"
          + " those of\n"
          + "oddpress.properties in the root of the editor's workspace.",
      List.of(
          Flag.READING,
          Flag.RENDERING,
          Flag.PRINTING,
          Flag.SITE_LAYOUT,
          Flag.SERVER,
          Flag.TEI_SOURCE),
      Flag.STDIO),
  EXPLAIN(
      "[options] FILE:LINE[:COLUMN]",
      "Say which rule gives an element its look, and why",
      "Shows the rules that were tried for the elements at a place, the one that fired and its"
          + " parameters.",
      List.of(Flag.READING, Flag.RENDERING),
      Flag.TO),
  CHECK(
      "[options] [INPUT...]",
      "Find the faults of an ODD's rules, and what they miss in documents",
      "Reports the faults of an ODD's processing models. With documents, it adds the elements that"
          + " have\n"
          + "no rule, the rules that never fire and the text that reaches no output.",
      List.of(Flag.READING, Flag.RENDERING),
      Flag.TO),
  INIT(
      "[DIR]",
      "Write a small edition to start from",
      "Writes an ODD, a document, a stylesheet and the settings into a folder, and overwrites"
          + " nothing.",
      List.of()),
  VALIDATE(
      "[options] INPUT...",
      "Check documents against their ODD",
      "Checks each INPUT against the grammar and the Schematron of its ODD. With no ODD, the"
          + " schemas\n"
          + "that its xml-model instructions name are used, or else the whole TEI.",
      List.of(Flag.READING, Flag.TEI_SOURCE)),
  SCHEMA(
      "[options] --odd FILE --to rng|rnc|xsd|sch|odd|html",
      "Write an ODD's schemas, the compiled ODD or its reference documentation",
      "Writes RELAX NG in either syntax, XML Schema, Schematron, the compiled ODD or its"
          + " documentation.\n"
          + "The format is that of --to, or of the ending of -o. With -o DIR/ the documentation is"
          + " a site.",
      List.of(Flag.READING, Flag.TEI_SOURCE),
      Flag.OUT,
      Flag.TO,
      Flag.PARAM,
      Flag.CSS,
      Flag.TITLE,
      Flag.BASE_URL);

  final String usage;
  final String summary;
  final String description;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
  final Set<Flag> flags = EnumSet.copyOf(Flag.GENERAL);

  Subcommand(
      String usage, String summary, String description, List<List<Flag>> groups, Flag... more) {
    this.usage = usage;
    this.summary = summary;
    this.description = description;
    groups.forEach(flags::addAll);
    flags.addAll(List.of(more));
  }

  static Optional<Subcommand> named(String name) {
    return Arrays.stream(values()).filter(command -> command.toString().equals(name)).findFirst();
  }

  /** What to say of an option that belongs to other commands. */
  String notTaken(Flag flag) {
    return flag
        + " is not an option of "
        + this
        + "; leave it out (it is for "
        + taking(flag)
        + ")";
  }

  /** The names of the commands that take an option. */
  static String taking(Flag flag) {
    return Arrays.stream(values())
        .filter(command -> command.flags.contains(flag))
        .map(Subcommand::toString)
        .collect(joining(", "));
  }

  int run(Arguments arguments, Console console, Messages messages) throws IOException {
    return switch (this) {
      case RENDER ->
          arguments.has(Flag.BOOK)
              ? new BookCommand(arguments, console, messages).run()
              : new RenderCommand(arguments, console, messages).run();
      case SITE -> new SiteCommand(arguments, console, messages).run();
      case PREVIEW -> new PreviewCommand(arguments, console, messages).run();
      case LSP -> new LspCommand(arguments, console).run();
      case EXPLAIN -> new ExplainCommand(arguments, console, messages).run();
      case CHECK -> new CheckCommand(arguments, console, messages).run();
      case INIT -> InitCommand.run(arguments, console, messages);
      case VALIDATE -> new ValidateCommand(arguments, console, messages).run();
      case SCHEMA -> new SchemaCommand(arguments, console, messages).run();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
