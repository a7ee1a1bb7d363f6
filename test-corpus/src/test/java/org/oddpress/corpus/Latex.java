package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A LaTeX file, read as far as can be done without TeX. */
record Latex(String preamble, String body) {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\\\(begin|end)\\{(\\w+)}|\\\\([A-Za-z]+)|\\\\.|[{}%$#]|\\^\\^");

  /** The commands of LaTeX and its packages that the text may hold. */
  private static final Set<String> KNOWN =
      Set.of(
          ("textbackslash textbraceleft textbraceright textasciicircum textasciitilde textbar"
               + " hspace enskip quad mbox newline endgraf noindent clearpage item chapter section"
               + " subsection subsubsection footnote setcounter renewcommand contentsname notesname"
               + " tableofcontents theendnotes printindex phantomsection addcontentsline href"
               + " hyperref pageref includegraphics linewidth textheight toprule midrule bottomrule"
               + " endhead noalign multicolumn selectlanguage uline uuline dotuline sout"
               + " beginnumbering endnumbering pausenumbering resumenumbering pstart pend edtext"
               + " edlabel xxref setline setlinenum LR linenumannotation skipnumbering Pages"
               + " Columns")
              .split(" "));

  static Latex of(Command run) {
    assertThat(run.status()).as(run.err()).isZero();
    return of(run.text());
  }

  static Latex of(String source) {
    String[] parts = source.split("\n\\\\begin\\{document}\n", 2);
    assertThat(parts[1]).endsWith("\\end{document}\n");
    return new Latex(
        parts[0], parts[1].substring(0, parts[1].lastIndexOf("\\end{document}")).strip());
  }

  /** Renders the content of a TEI body, and checks the result. */
  static Latex render(String body, Object... options) {
    Latex latex =
        of(
            Command.in(
                Path.of("no-settings"),
                Command.tei(body),
                "render",
                "-t",
                "latex",
                List.of(options),
                "-"));
    assertThat(latex.faults()).isEmpty();
    return latex;
  }

  /** Groups that do not close, signs that TeX would obey, and commands that nothing defines. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    Deque<String> open = new ArrayDeque<>();
    boolean isInMath = false;
    for (Matcher token = TOKEN.matcher(body); token.find(); ) {
      String found = token.group();
      if (found.equals("{") || "begin".equals(token.group(1))) {
        open.push(found.equals("{") ? "}" : "\\end{" + token.group(2) + "}");
      } else if (found.equals("}") || token.group(1) != null) {
        if (!found.equals(open.poll())) {
          faults.add("unexpected " + found + " at " + token.start());
        }
      } else if (found.matches("\\\\[()\\[\\]]")) {
        isInMath = !isInMath;
      } else if (!found.startsWith("\\")
          || (token.group(3) != null && !isInMath && !isDefined(token.group(3)))) {
        faults.add(found + " at " + token.start());
      }
    }
    open.forEach(end -> faults.add("missing " + end));
    return faults;
  }

  private boolean isDefined(String command) {
    if (command.startsWith("op")) {
      return preamble.contains("\\NewDocumentCommand\\" + command + "{");
    }
    return KNOWN.contains(command)
        || command.matches("text(it|bf|sc|sf|tt|up|md|superscript|subscript)")
        || (command.startsWith("text")
            && preamble.contains("{" + command.substring("text".length()) + "}"));
  }

  /** The text on one line. */
  String line() {
    return body.replaceAll("\\s+", " ");
  }

  /** The body without the names of its commands. */
  String text() {
    return body.replaceAll("\\\\hspace\\{[^}]*}|\\\\[A-Za-z]+", "");
  }
}
