package org.oddpress.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.oddpress.engine.Output;
import org.oddpress.outputs.plain.PlainOutput;
import org.oddpress.outputs.web.WebOutput;

/** The formats that the command can write. */
enum Format {
  WEB("html", "htm"),
  PRINT("pdf"),
  PLAIN("txt", "text");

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
                      "there is no format '" + asked.get() + "'; choose web, print or plain"));
    }
    String out = arguments.one(Flag.OUT).orElse("").toLowerCase(Locale.ROOT);
    if (out.matches(".*\\.(epub|md|docx|tex)")) {
      throw new UsageException(
          "no format writes '"
              + out
              + "'; end its name in .html, .pdf or .txt, or choose one with --to");
    }
    return Arrays.stream(values())
        .filter(
            format -> out.endsWith("." + format.ending) || out.endsWith("." + format.otherEnding))
        .findFirst()
        .orElse(WEB);
  }

  /** The values of {@code model/@output} that the format matches. */
  List<String> outputs() {
    return List.of(name().toLowerCase(Locale.ROOT));
  }

  Output output(Arguments arguments, Console console) {
    return switch (this) {
      case WEB -> arguments.has(Flag.FRAGMENT) ? WebOutput.fragment() : new WebOutput();
      case PRINT -> PrintOptions.output(arguments, console);
      case PLAIN -> new PlainOutput();
    };
  }
}
