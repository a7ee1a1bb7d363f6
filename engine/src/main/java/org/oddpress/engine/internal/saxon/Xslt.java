package org.oddpress.engine.internal.saxon;

import java.io.IOException;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;

/** Compiles XSLT that comes from an input, such as Schematron, and so is not trusted. */
public final class Xslt {
  private Xslt() {}

  /** Reads what a stylesheet includes. The message of a failure follows the address. */
  public interface Includes {
    XdmNode read(String uri) throws IOException;
  }

  /** A processor whose stylesheets can neither write files nor read system properties. */
  public static Processor newProcessor() {
    Processor processor = SaxonConfiguration.newProcessor();
    processor.setConfigurationProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
    return processor;
  }

  /** Compiles a stylesheet so that it can be stopped when it runs too long. */
  public static XsltExecutable compile(XsltCompiler compiler, XdmNode stylesheet, Includes includes)
      throws SaxonApiException {
    compiler.setResourceResolver(
        request -> {
          try {
            return includes.read(request.uri).asSource();
          } catch (IOException e) {
            throw new XPathException("'" + request.uri + "' " + e.getMessage());
          }
        });
    XsltExecutable compiled = compiler.compile(stylesheet.asSource());
    try {
      Checkpoints.addTo(compiled);
    } catch (XPathException e) {
      throw new SaxonApiException(e);
    }
    return compiled;
  }
}
