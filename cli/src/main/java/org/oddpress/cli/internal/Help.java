package org.oddpress.cli.internal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;

/** The help texts. */
final class Help {
  private static final int MEANING_COLUMN = 30;

  private Help() {}

  static String overview() {
    return """
    oddpress renders TEI documents by the processing models of an ODD.

    Usage: oddpress COMMAND [options]

    %s
    Example:   oddpress render letter.xml -o letter.html
    More help: oddpress COMMAND --help
    """
        .formatted(
            Arrays.stream(Subcommand.values())
                .map(command -> "  %-10s%s\n".formatted(command, command.summary))
                .collect(joining()));
  }

  static String of(Subcommand command) {
    StringBuilder options = new StringBuilder();
    for (Flag flag : command.flags) {
      String letter = flag.letter.isEmpty() ? "    " : "-" + flag.letter + ", ";
      String usage = "  " + letter + flag + " " + flag.argument;
      options
          .append(usage)
          .append(" ".repeat(Math.max(1, MEANING_COLUMN - usage.length())))
          .append(flag.meaning)
          .append('\n');
    }
    return """
    Usage: oddpress %s %s

    %s

    %s
    Any option can also stand in a file oddpress.properties in the working folder: odd = my.odd
    Exit status: 0 done; 1 a fault in an input, or a warning under --strict; 2 wrong usage.
    """
        .formatted(command, command.usage, command.description, options);
  }
}
