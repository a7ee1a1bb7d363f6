package org.oddpress.benchmark;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;

/** The least that any engine on Saxon must do: parse a file, and write it back unchanged. */
public final class Floor {
  private Floor() {}

  static void copy(Processor saxon, File file, OutputStream out) throws SaxonApiException {
    saxon
        .newSerializer(out)
        .serializeNode(saxon.newDocumentBuilder().build(new StreamSource(file)));
  }

  /** Takes the file, and where to write it. */
  public static void main(String[] arguments) throws IOException, SaxonApiException {
    try (OutputStream out = new FileOutputStream(arguments[1])) {
      copy(new Processor(false), new File(arguments[0]), out);
    }
  }
}
