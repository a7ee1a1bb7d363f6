package org.oddpress.engine.internal.query;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.XmlReader;

/**
 * The files that expressions have read, kept for later renderings while they do not change and
 * there is room.
 */
public final class DocumentCache {
  private final Map<Path, Entry> entries = new HashMap<>();

  private record Entry(FileTime modified, long size, SoftReference<XdmNode> document) {}

  synchronized XdmNode read(Path file, XmlReader reader) throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    Entry entry = entries.get(file);
    XdmNode document = entry == null ? null : entry.document().get();
    if (entry == null
        || document == null
        || !entry.modified().equals(now.lastModifiedTime())
        || entry.size() != now.size()) {
      document = reader.read(file.toUri());
      entries.put(
          file, new Entry(now.lastModifiedTime(), now.size(), new SoftReference<>(document)));
    }
    return document;
  }
}
