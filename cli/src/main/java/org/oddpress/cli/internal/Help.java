package org.oddpress.cli.internal;

/** The help texts. */
final class Help {
  private static final int MEANING_COLUMN = 30;

  private Help() {}

  static String overview() {
    return """
    oddpress renders TEI documents by the processing models of an ODD.

    Usage: oddpress COMMAND [options]

      render    Make a web page, a PDF or plain text of TEI documents

    Example:   oddpress render letter.xml -o letter.html
    More help: oddpress COMMAND --help
    """;
  }

  static String render() {
    StringBuilder options = new StringBuilder();
    for (Flag flag : Flag.values()) {
      String usage =
          "  "
              + (flag.letter.isEmpty() ? "    " : "-" + flag.letter + ", ")
              + flag
              + " "
              + flag.argument;
      options
          .append(usage)
          .append(" ".repeat(Math.max(1, MEANING_COLUMN - usage.length())))
          .append(flag.meaning)
          .append('\n');
    }
    return """
    Usage: oddpress render [options] INPUT...

    Makes a web page, a PDF or plain text of each INPUT: a file, a folder, or - for standard input.

    %s
    Any option can also stand in a file oddpress.properties in the working folder: odd = my.odd
    Exit status: 0 done; 1 a fault in an input, or a warning under --strict; 2 wrong usage.
    """
        .formatted(options);
  }
}
