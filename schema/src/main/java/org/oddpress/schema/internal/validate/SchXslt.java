package org.oddpress.schema.internal.validate;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.sapling.Saplings;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Spaces;
import org.oddpress.schema.internal.sch.Schematron;

/** Compiles Schematron to XSLT. */
public final class SchXslt {
  private static final String SCHEME = "oddpress:";

  private final Processor processor;
  private final FutureTask<XsltExecutable> compiler = new FutureTask<>(this::load);

  public SchXslt(Processor processor) {
    this.processor = processor;
  }

  /** Loading takes a second, which another core can spend while the TEI source is being read. */
  public void loadAhead() {
    Thread thread = new Thread(compiler, "schxslt");
    thread.setDaemon(true);
    thread.start();
  }

  private XsltExecutable load() throws SaxonApiException {
    XsltCompiler xslt = processor.newXsltCompiler();
    xslt.setErrorReporter(unused -> {});
    xslt.setResourceResolver(request -> resource(request.uri));
    return xslt.compile(resource(SCHEME + "/org/oddpress/schema/compile.xsl"));
  }

  private static javax.xml.transform.Source resource(String uri) {
    return new javax.xml.transform.stream.StreamSource(
        SchXslt.class.getResourceAsStream(uri.substring(SCHEME.length())), uri);
  }

  /** The stylesheet, with each declaration on lines of its own. */
  public String compile(Schematron schematron, Path base) {
    compiler.run();
    try {
      Xslt30Transformer transformer = compiler.get().load30();
      List<String> complaints = new ArrayList<>();
      transformer.setMessageHandler(
          message -> complaints.add(Spaces.normalize(message.getStringValue())));
      StringWriter text = new StringWriter();
      try {
        transformer.applyTemplates(
            Saplings.doc(base.toUri().toString())
                .withChild(schematron.schema())
                .toXdmNode(processor),
            transformer.newSerializer(text));
      } catch (SaxonApiException e) {
        throw new InputException(
            Position.of(Positions.name(base)),
            "the Schematron is faulty: "
                + (complaints.isEmpty() ? e.getMessage() : String.join("; ", complaints)));
      }
      return text.toString();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }
}
