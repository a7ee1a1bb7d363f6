package org.oddpress.engine.internal.query;

import static java.util.Map.entry;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.dom.DOMSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.Elements;
import org.w3c.dom.NodeList;
import uk.ac.ed.ph.snuggletex.SnuggleEngine;
import uk.ac.ed.ph.snuggletex.SnuggleInput;
import uk.ac.ed.ph.snuggletex.SnuggleRuntimeException;
import uk.ac.ed.ph.snuggletex.SnuggleSession;
import uk.ac.ed.ph.snuggletex.utilities.MessageFormatter;

/** Turns a formula in TeX into MathML, which every output can set. */
final class TexFormulas {
  private static final String MATHML = "http://www.w3.org/1998/Math/MathML";
  private static final Pattern DELIMITED =
      Pattern.compile(
          "(\\$\\$?|\\\\[\\[(]|\\\\begin\\{equation\\*?})(.*?)(\\$\\$?|\\\\[\\])]|\\\\end\\{equation\\*?})",
          Pattern.DOTALL);

  /** SnuggleTeX's own commands for writing XML, and definitions, which could run without end. */
  private static final Pattern REFUSED =
      Pattern.compile("\\\\(xml[A-Z]\\w*|(re)?new(command|environment))|\\{xml[A-Z]\\w*}");

  /** Common commands that SnuggleTeX knows by other names. */
  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          entry("text", "\\mbox"),
          entry("textrm", "\\mbox"),
          entry("operatorname", "\\mathrm"),
          entry("dfrac", "\\frac"),
          entry("tfrac", "\\frac"),
          entry("displaystyle", ""),
          entry("limits", ""),
          entry("boldsymbol", "\\mathbf"),
          entry("dots", "\\ldots"),
          entry("to", "\\rightarrow"),
          entry("gets", "\\leftarrow"),
          entry("implies", "\\Rightarrow"),
          entry("iff", "\\Leftrightarrow"),
          entry("ne", "\\neq"),
          entry("le", "\\leq"),
          entry("ge", "\\geq"),
          entry("land", "\\wedge"),
          entry("lor", "\\vee"),
          entry("lnot", "\\neg"),
          entry("nonumber", ""));

  private static final String DEFINITIONS =
      "\\newcommand{\\binom}[2]{\\left(\\begin{array}{c}#1\\\\#2\\end{array}\\right)}";
  private static final Pattern BARE_FRACTION = Pattern.compile("\\\\frac\\s*(\\w)\\s*(\\w)");
  private static final Pattern ALIGNMENT =
      Pattern.compile("\\\\(begin|end)\\{(align|aligned|eqnarray|gather|split)\\*?}");

  private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]+)");

  private TexFormulas() {}

  static XdmNode mathMl(String written, boolean isDisplayed, Processor processor)
      throws QueryException {
    Matcher delimited = DELIMITED.matcher(written.strip());
    String tex = delimited.matches() ? delimited.group(2) : written;
    boolean display =
        isDisplayed || (delimited.matches() && !Set.of("$", "\\(").contains(delimited.group(1)));
    if (REFUSED.matcher(tex).find()) {
      throw new QueryException("it has a command that is not for mathematics");
    }
    tex =
        COMMAND
            .matcher(tex)
            .replaceAll(
                command ->
                    Matcher.quoteReplacement(
                        OTHER_NAMES.getOrDefault(command.group(1), command.group())));
    tex = BARE_FRACTION.matcher(tex).replaceAll("\\\\frac{$1}{$2}");
    tex =
        ALIGNMENT
            .matcher(tex)
            .replaceAll(
                edge -> edge.group(1).equals("begin") ? "\\\\begin{array}{rll}" : "\\\\end{array}");
    try {
      SnuggleSession session = new SnuggleEngine().createSession();
      session.parseInput(
          new SnuggleInput(DEFINITIONS + (display ? "\\[" + tex + "\\]" : "\\(" + tex + "\\)")));
      NodeList nodes = session.buildDOMSubtree();
      if (!session.getErrors().isEmpty()) {
        throw new QueryException(MessageFormatter.getErrorMessage(session.getErrors().get(0)));
      }
      if (nodes.getLength() != 1 || !MATHML.equals(nodes.item(0).getNamespaceURI())) {
        throw new QueryException("it is more than one formula");
      }
      org.w3c.dom.Document alone =
          nodes.item(0).getOwnerDocument().getImplementation().createDocument(null, null, null);
      alone.appendChild(alone.importNode(nodes.item(0), true));
      return Elements.root(processor.newDocumentBuilder().build(new DOMSource(alone)));
    } catch (IOException | SaxonApiException | SnuggleRuntimeException e) {
      throw new QueryException(String.valueOf(e.getMessage()));
    }
  }
}
