package org.oddpress.outputs.internal.docx;

import java.util.HashMap;
import java.util.Map;

/** What one part of a Word file refers to. */
final class Relationships {
  private static final String NAMESPACE = Xml.SCHEMAS + "package/2006/relationships";

  private final Map<String, String> ids = new HashMap<>();
  private final Xml entries = new Xml();

  /**
   * The id for another part. The kind is the last word of the relationship's type, or all of it.
   */
  String toPart(String kind, String path) {
    return add(kind, path, "Internal");
  }

  String toAddress(String address) {
    return add("hyperlink", address, "External");
  }

  private String add(String kind, String target, String mode) {
    String known = ids.get(kind + " " + target);
    if (known != null) {
      return known;
    }
    String id = "rId" + (ids.size() + 1);
    ids.put(kind + " " + target, id);
    String type = kind.contains("/") ? kind : Xml.RELATIONSHIPS + "/" + kind;
    entries.empty("Relationship", "Id", id, "Type", type, "Target", target, "TargetMode", mode);
    return id;
  }

  boolean isEmpty() {
    return ids.isEmpty();
  }

  String toXml() {
    return new Xml()
        .raw(Xml.DECLARATION)
        .start("Relationships", "xmlns", NAMESPACE)
        .raw(entries.toString())
        .end("Relationships")
        .toString();
  }

  /** The path of the file that holds those of a part. */
  static String pathFor(String part) {
    int name = part.lastIndexOf('/') + 1;
    return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
  }
}
