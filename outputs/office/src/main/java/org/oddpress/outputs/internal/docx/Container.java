package org.oddpress.outputs.internal.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The parts of a Word file, and the archive around them. */
final class Container {
  /** The time of every entry, so that the same input gives the same bytes. */
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Map<String, byte[]> parts = new LinkedHashMap<>();
  private final Xml types = new Xml();

  /** Adds a part, unless one has that path. Relationships need no type. */
  void add(String path, String type, byte[] bytes) {
    if (parts.putIfAbsent(path, bytes) == null && !path.endsWith(".rels")) {
      types.empty("Override", "PartName", "/" + path, "ContentType", type);
    }
  }

  void add(String path, String type, String xml) {
    add(path, type, xml.getBytes(UTF_8));
  }

  void add(String part, Relationships relationships) {
    if (!relationships.isEmpty()) {
      add(Relationships.pathFor(part), "", relationships.toXml());
    }
  }

  void writeTo(OutputStream out) throws IOException {
    Xml all =
        new Xml()
            .raw(Xml.DECLARATION)
            .start("Types", "xmlns", Xml.SCHEMAS + "package/2006/content-types");
    all.empty(
        "Default",
        "Extension",
        "rels",
        "ContentType",
        "application/vnd.openxmlformats-package.relationships+xml");
    all.empty("Default", "Extension", "xml", "ContentType", "application/xml");
    all.raw(types.toString()).end("Types");
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    put("[Content_Types].xml", all.toString().getBytes(UTF_8), zip);
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      put(part.getKey(), part.getValue(), zip);
    }
    zip.finish();
  }

  private static void put(String path, byte[] bytes, ZipOutputStream zip) throws IOException {
    ZipEntry entry = new ZipEntry(path);
    entry.setTimeLocal(NO_TIME);
    zip.putNextEntry(entry);
    zip.write(bytes);
    zip.closeEntry();
  }
}
