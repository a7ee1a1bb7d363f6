package org.oddpress.engine.internal.query;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.xml.XmlReader;

/**
 * The files that expressions have read, kept for later renderings while they do not change and
 * there is room.
 */
public final class DocumentCache {
  private final Map<Path, Entry> entries = new HashMap<>();

  /** The stamps are those of the file and of all that it includes. */
  private record Entry(Map<Path, String> stamps, SoftReference<XdmNode> document) {}

  synchronized XdmNode read(Path file, XmlReader reader, FileGate gate) throws IOException {
    Entry entry = entries.get(file);
    XdmNode document = entry == null ? null : entry.document().get();
    if (entry != null
        && document != null
        && entry.stamps().entrySet().stream()
            .allMatch(old -> old.getValue().equals(stamp(old.getKey())))) {
      entry.stamps().keySet().forEach(gate::note);
      return document;
    }
    Map<Path, String> stamps = new HashMap<>();
    document =
        reader.within(gate.observedBy(read -> stamps.put(read, stamp(read)))).read(file.toUri());
    entries.put(file, new Entry(stamps, new SoftReference<>(document)));
    return document;
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.lastModifiedTime() + " " + now.size();
    } catch (IOException e) {
      return "";
    }
  }
}
