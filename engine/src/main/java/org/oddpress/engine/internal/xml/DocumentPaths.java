package org.oddpress.engine.internal.xml;

import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XPathExecutable;
import net.sf.saxon.s9api.XPathSelector;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.limits.Limits;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.saxon.Checkpoints;

/**
 * Evaluates a path that stands in a document, within the limit on time and with no file to read.
 */
public final class DocumentPaths {
  private final XPathCompiler compiler;
  private final Map<String, XPathExecutable> compiled = new HashMap<>();

  public DocumentPaths(XPathCompiler compiler) {
    this.compiler = compiler;
  }

  /** For the paths of the TEI's own pointers, in which a name with no prefix is the TEI's. */
  public static DocumentPaths ofTei(Processor processor) {
    XPathCompiler compiler = processor.newXPathCompiler();
    compiler.declareNamespace("", Namespaces.TEI);
    compiler.declareNamespace("tei", Namespaces.TEI);
    return new DocumentPaths(compiler);
  }

  public XdmValue evaluate(String path, XdmItem context, Position position)
      throws SaxonApiException {
    return Watchdog.guard(
        Limits.seconds(),
        position,
        () -> "this xpointer",
        () -> {
          XPathExecutable executable = compiled.get(path);
          if (executable == null) {
            executable = compiler.compile(path);
            Checkpoints.addTo(executable);
            compiled.put(path, executable);
          }
          XPathSelector selector = executable.load();
          selector.setContextItem(context);
          return selector.evaluate();
        });
  }
}
