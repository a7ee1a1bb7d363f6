package org.oddpress.engine.internal.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.XmlReader;

/** The files that expressions have read, kept for later renderings while they do not change. */
public final class DocumentCache {
  private final Map<Path, Entry> entries = new HashMap<>();

  private record Entry(FileTime modified, long size, XdmNode document) {}

  synchronized XdmNode read(Path file, XmlReader reader) throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    Entry entry = entries.get(file);
    if (entry == null
        || !entry.modified().equals(now.lastModifiedTime())
        || entry.size() != now.size()) {
      entry = new Entry(now.lastModifiedTime(), now.size(), reader.read(file.toUri()));
      entries.put(file, entry);
    }
    return entry.document();
  }
}
