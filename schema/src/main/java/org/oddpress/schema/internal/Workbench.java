package org.oddpress.schema.internal;

import java.nio.file.Path;
import java.util.List;
import net.sf.saxon.s9api.Processor;
import org.oddpress.engine.internal.Report;
import org.oddpress.engine.internal.xml.Folders;
import org.oddpress.engine.internal.xml.XmlReader;

/** What every step of making a schema needs: a way to read files, and one to complain. */
public record Workbench(Processor processor, Folders folders, List<Path> oddPath, Report report) {
  /** A reader for a file that the user has named, and for those around it. */
  public XmlReader readerAround(Path file) {
    return new XmlReader(processor, folders.around(List.of(file)), report);
  }

  public Workbench around(Path file) {
    return new Workbench(processor, folders.around(List.of(file)), oddPath, report);
  }

  /** The same, with a report of its own. */
  public Workbench fresh() {
    return new Workbench(processor, folders, oddPath, new Report());
  }
}
