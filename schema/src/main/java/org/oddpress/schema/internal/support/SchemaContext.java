package org.oddpress.schema.internal.support;

import java.nio.file.Path;
import java.util.List;
import net.sf.saxon.s9api.Processor;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.XmlReader;

/** What every step of making a schema needs: a way to read files, and one to complain. */
public record SchemaContext(Processor processor, FileGate gate, List<Path> oddPath, Report report) {
  /** A reader for a file that the user has named, and for those around it. */
  public XmlReader readerAround(Path file) {
    return new XmlReader(processor, gate.around(List.of(file)), report);
  }

  public SchemaContext around(Path file) {
    return new SchemaContext(processor, gate.around(List.of(file)), oddPath, report);
  }

  /** The same, with a report of its own. */
  public SchemaContext fresh() {
    return new SchemaContext(processor, gate, oddPath, new Report());
  }
}
