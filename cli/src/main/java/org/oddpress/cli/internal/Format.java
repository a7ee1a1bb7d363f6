package org.oddpress.cli.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.oddpress.engine.Output;
import org.oddpress.outputs.epub.EpubOutput;
import org.oddpress.outputs.markdown.MarkdownOutput;
import org.oddpress.outputs.plain.PlainOutput;
import org.oddpress.outputs.web.WebOutput;

/** The formats that the command can write. */
enum Format {
  WEB("html", "htm"),
  PRINT("pdf"),
  PLAIN("txt", "text"),
  EPUB("epub"),
  MARKDOWN("md", "markdown"),
  DOCX("docx"),
  LATEX("tex");

  final String ending;
  private final String otherEnding;

  Format(String ending) {
    this(ending, ending);
  }

  Format(String ending, String otherEnding) {
    this.ending = ending;
    this.otherEnding = otherEnding;
  }

  static Format of(Arguments arguments) {
    Optional<String> asked = arguments.one(Flag.TO);
    if (asked.isPresent()) {
      String name = asked.get().toLowerCase(Locale.ROOT).replace("plaintext", "plain");
      return Arrays.stream(values())
          .filter(format -> format.name().equalsIgnoreCase(name) || format.ending.equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new UsageException(
                      "there is no format '"
                          + asked.get()
                          + "'; choose web, print, plain, epub, markdown, docx or latex"));
    }
    String out = arguments.one(Flag.OUT).orElse("").toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(
            format -> out.endsWith("." + format.ending) || out.endsWith("." + format.otherEnding))
        .findFirst()
        .orElse(WEB);
  }

  /** The value of {@code model/@output} that the format matches. */
  String outputName() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isBinary() {
    return this == PRINT || this == EPUB || this == DOCX;
  }

  boolean makesBooks() {
    return isBinary() || this == LATEX;
  }

  Output output(Arguments arguments, boolean showsProgress) {
    return switch (this) {
      case WEB -> arguments.has(Flag.FRAGMENT) ? WebOutput.fragment() : new WebOutput();
      case PRINT -> PrintOptions.output(arguments, showsProgress);
      case EPUB -> new EpubOutput();
      case MARKDOWN -> new MarkdownOutput();
      case DOCX -> PrintOptions.docx(arguments);
      case LATEX -> PrintOptions.latex(arguments);
      case PLAIN -> new PlainOutput();
    };
  }
}
