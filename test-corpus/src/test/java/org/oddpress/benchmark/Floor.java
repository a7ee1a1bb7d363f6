package org.oddpress.benchmark;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Stream;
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

  /** Takes a file or a folder, and where to write it. A folder is copied on all cores. */
  public static void main(String[] arguments) {
    Processor saxon = new Processor(false);
    File from = new File(arguments[0]);
    File to = new File(arguments[1]);
    if (from.isFile()) {
      copy(saxon, from, to);
    } else {
      to.mkdirs();
      Stream.of(from.listFiles())
          .parallel()
          .forEach(file -> copy(saxon, file, new File(to, file.getName())));
    }
  }

  private static void copy(Processor saxon, File from, File to) {
    try (OutputStream out = new FileOutputStream(to)) {
      copy(saxon, from, out);
    } catch (IOException | SaxonApiException e) {
      throw new IllegalStateException(e);
    }
  }
}
