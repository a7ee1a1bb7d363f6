package org.oddpress.cli.internal;

/** The manual page for {@code man}, made from the commands and their options. */
final class ManPage {
  private static final String END =
      """
      .SH FILES
      .TP
      .I oddpress.properties
      In the working folder. It can hold any option, as in \\fBodd = my.odd\\fR, and the documents, as in
      \\fBinput = letters\\fR.
      .TP
      .I ~/.cache/oddpress
      Releases of the TEI, generated schemas, and what a site needs to be made again quickly.
      .SH ENVIRONMENT
      .TP
      .B ODDPRESS_JAVA_OPTS
      Options for Java, such as \\fB\\-Xmx4g\\fR for more memory.
      .TP
      .B JAVA_HOME
      The Java to use, if oddpress has come without its own.
      .SH EXIT STATUS
      0 if all is done; 1 for a fault in an input, or a warning under \\fB\\-\\-strict\\fR; 2 for wrong usage.
      .SH SEE ALSO
      The whole manual is in the folder \\fIdocs\\fR of the installation.
      """;

  private ManPage() {}

  static String source() {
    StringBuilder page = new StringBuilder(".TH ODDPRESS 1 \"\" oddpress \"User Commands\"\n");
    page.append(
        ".SH NAME\noddpress \\- publish TEI documents by the processing models of an ODD\n");
    page.append(".SH SYNOPSIS\n");
    for (Subcommand command : Subcommand.values()) {
      page.append(".B oddpress ")
          .append(command)
          .append('\n')
          .append(escaped(command.usage))
          .append("\n.br\n");
    }
    page.append(".SH COMMANDS\n");
    for (Subcommand command : Subcommand.values()) {
      page.append(".TP\n.B ")
          .append(command)
          .append('\n')
          .append(escaped(command.description))
          .append('\n');
    }
    page.append(".SH OPTIONS\n");
    for (Flag flag : Flag.values()) {
      String letter = flag.letter.isEmpty() ? "" : "-" + flag.letter + ", ";
      page.append(".TP\n\\fB").append(escaped(letter + flag)).append("\\fR");
      page.append(flag.argument.isEmpty() ? "" : " \\fI" + escaped(flag.argument) + "\\fR");
      page.append('\n').append(escaped(flag.meaning)).append(".\n").append(commandsOf(flag));
    }
    return page + END;
  }

  private static String commandsOf(Flag flag) {
    return Flag.GENERAL.contains(flag) ? "" : "For " + Subcommand.taking(flag) + ".\n";
  }

  private static String escaped(String text) {
    return text.replace("-", "\\-");
  }
}
