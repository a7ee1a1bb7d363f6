package org.oddpress.engine.internal.query;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.om.GenericTreeInfo;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.xml.XmlReader;

/**
 * The files that expressions have read, kept for later renderings while they do not change and
 * there is room.
 */
public final class DocumentCache {
  private static final Duration LONGEST_TRUST = Duration.ofSeconds(5);

  private static final long AFTER_RENDERED = 1 << 30;

  private final Map<Path, Entry> entries = new HashMap<>();
  private final Map<Path, Folder> folders = new HashMap<>();

  /** The stamps are those of the file and of all that it includes. */
  private record Entry(Map<Path, String> stamps, SoftReference<XdmNode> document) {}

  /** The documents of a large folder, and the time until which nobody looks at its files again. */
  private record Folder(SoftReference<List<XdmNode>> documents, long trustedUntil) {}

  /** Reads the documents of a folder. */
  interface FolderReader {
    List<XdmNode> read() throws IOException;
  }

  /**
   * If every document of an edition asks for all the others, even looking whether they have changed
   * would take most of the time. So that is given a twentieth of it at most.
   */
  synchronized List<XdmNode> largeFolder(Path path, FolderReader reader) throws IOException {
    Folder known = folders.get(path);
    List<XdmNode> documents = known == null ? null : known.documents().get();
    long start = System.nanoTime();
    if (known != null && documents != null && start - known.trustedUntil() < 0) {
      return documents;
    }
    List<XdmNode> read = reader.read();
    long end = System.nanoTime();
    long trusted = Math.min(20 * (end - start), LONGEST_TRUST.toNanos());
    folders.put(path, new Folder(new SoftReference<>(read), end + trusted));
    return read;
  }

  synchronized boolean isLargeFolder(Path path) {
    return folders.containsKey(path);
  }

  synchronized XdmNode read(Path file, XmlReader reader, FileGate gate) throws IOException {
    Entry entry = entries.get(file);
    XdmNode document = entry == null ? null : entry.document().get();
    if (entry != null
        && document != null
        && entry.stamps().entrySet().stream()
            .allMatch(old -> old.getValue().equals(Fingerprints.stamp(old.getKey())))) {
      entry.stamps().keySet().forEach(gate::note);
      return document;
    }
    Map<Path, String> stamps = new HashMap<>();
    document =
        reader
            .within(gate.observedBy(read -> stamps.put(read, Fingerprints.stamp(read))))
            .read(file.toUri());
    // Documents are ordered by their numbers. Whether this one was read before the document
    // that asks for it is a matter of chance, so it is put after all that are rendered.
    if (document.getUnderlyingNode().getTreeInfo() instanceof GenericTreeInfo tree) {
      tree.setDocumentNumber(tree.getDocumentNumber() + AFTER_RENDERED);
    }
    entries.put(file, new Entry(stamps, new SoftReference<>(document)));
    return document;
  }
}
