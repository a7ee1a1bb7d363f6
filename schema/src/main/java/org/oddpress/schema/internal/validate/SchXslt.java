package org.oddpress.schema.internal.validate;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.sapling.SaplingElement;
import net.sf.saxon.sapling.Saplings;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.schema.internal.sch.Assembly;
import org.oddpress.schema.internal.sch.Schematron;

/** Compiles Schematron to XSLT. */
public final class SchXslt {
  private static final String SCHEME = "oddpress:";
  static final String FAULTY = "the Schematron is faulty: ";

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

  private static Source resource(String uri) {
    return new StreamSource(SchXslt.class.getResourceAsStream(uri.substring(SCHEME.length())), uri);
  }

  /**
   * A schema as a stylesheet.
   *
   * @param xslt has each declaration on lines of its own; empty if there is nothing to run
   * @param faults those of the constraints that it lacks
   */
  public record Compiled(String xslt, List<Diagnostic> faults) {}

  /** Compiles all of a schema that can be compiled. */
  public Compiled compile(Schematron schematron, Path base) {
    Assembly assembly = schematron.assembly();
    List<Diagnostic> faults = new ArrayList<>(schematron.faults());
    if (assembly.isEmpty()) {
      return new Compiled("", faults);
    }
    Set<Position> without = new HashSet<>();
    while (true) {
      try {
        return new Compiled(transform(assembly.traced(without), base), faults);
      } catch (InputException whole) {
        List<Position> rest =
            assembly.origins().stream().filter(origin -> !without.contains(origin)).toList();
        Position faulty =
            Bisection.firstFaulty(rest, without, all -> error(assembly, all, base).isEmpty())
                .orElseThrow(() -> whole);
        Set<Position> later = Bisection.skippedFrom(rest.indexOf(faulty) + 1, rest, without);
        String reason = error(assembly, later, base).orElse("");
        faults.add(Schematron.fault(faulty, reason + "; correct its Schematron"));
        without.add(faulty);
      }
    }
  }

  /** What is wrong with a schema when some of its parts are left out. */
  private Optional<String> error(Assembly assembly, Set<Position> without, Path base) {
    try {
      transform(assembly.traced(without), base);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(
          RuleStylesheet.sentence(e.diagnostic().message().substring(FAULTY.length())));
    }
  }

  private String transform(SaplingElement schema, Path base) {
    compiler.run();
    Xslt30Transformer transformer;
    try {
      transformer = compiler.get().load30();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
    List<String> messages = new ArrayList<>();
    transformer.setMessageHandler(
        message -> messages.add(Spaces.normalize(message.getStringValue())));
    StringWriter text = new StringWriter();
    try {
      transformer.applyTemplates(
          Saplings.doc(base.toUri().toString()).withChild(schema).toXdmNode(processor),
          transformer.newSerializer(text));
    } catch (SaxonApiException e) {
      throw new InputException(
          Position.of(FileNames.of(base)),
          FAULTY + (messages.isEmpty() ? e.getMessage() : String.join("; ", messages)));
    }
    return text.toString();
  }
}
