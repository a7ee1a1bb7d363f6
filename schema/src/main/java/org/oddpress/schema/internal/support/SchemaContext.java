package org.oddpress.schema.internal.support;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.XmlReader;

/** What every step of making a schema needs to read files and to report warnings. */
public record SchemaContext(Processor processor, FileGate gate, List<Path> oddPath, Report report) {
  public XmlReader reader() {
    return new XmlReader(processor, gate, report);
  }

  /** A reader for the files that an element names. */
  public XmlReader readerNear(XdmNode element) {
    return around(Path.of(Elements.file(element))).reader();
  }

  /** The same, but it may also read what lies around a file. */
  public SchemaContext around(Path file) {
    return new SchemaContext(processor, gate.around(List.of(file)), oddPath, report);
  }

  /** The same, with a report of its own, and only this observer of the files that are read. */
  public SchemaContext observedOnlyBy(Consumer<Path> observer) {
    return new SchemaContext(
        processor, gate.unobserved().observedBy(observer), oddPath, new Report());
  }

  /** The same, with a report of its own. */
  public SchemaContext fresh() {
    return new SchemaContext(processor, gate, oddPath, new Report());
  }
}
