package org.oddpress.outputs.internal.docx;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.copy.Copy;

/** What a Word file says of itself. */
record Properties(Copy copy) {
  private static final String DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";
  private static final String OFFICE = Xml.SCHEMAS + "officeDocument/2006/";

  /** The set that holds a user's own properties. */
  private static final String OWN_SET = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";

  /** Word shows no more of a value. */
  private static final int LONGEST = 252;

  private static final Set<String> IN_CORE = Set.of("title", "author", "description", "subject");

  void addTo(Container container, Relationships ofFile) {
    container.add(
        "docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml", core());
    ofFile.toPart(
        Xml.SCHEMAS + "package/2006/relationships/metadata/core-properties", "docProps/core.xml");
    container.add(
        "docProps/custom.xml",
        "application/vnd.openxmlformats-officedocument.custom-properties+xml",
        others());
    ofFile.toPart("custom-properties", "docProps/custom.xml");
  }

  private String core() {
    Xml xml = new Xml().raw(Xml.DECLARATION);
    xml.start(
        "cp:coreProperties",
        "xmlns:cp",
        Xml.SCHEMAS + "package/2006/metadata/core-properties",
        "xmlns:dc",
        DUBLIN_CORE);
    add("dc:title", List.of(Titles.name(copy.flow())), xml);
    add("dc:creator", Titles.creators(copy.flow()), xml);
    add("dc:description", copy.metadata("description"), xml);
    add("cp:keywords", copy.metadata("subject"), xml);
    add("dc:language", List.of(copy.flow().language()), xml);
    return xml.end("cp:coreProperties").toString();
  }

  private static void add(String name, List<String> values, Xml xml) {
    String all = String.join("; ", values);
    if (!all.isBlank()) {
      xml.start(name).text(all).end(name);
    }
  }

  /** The editors, the publisher, the licence and whatever else the ODD has given. */
  private String others() {
    Xml xml = new Xml().raw(Xml.DECLARATION);
    xml.start(
        "Properties", "xmlns", OFFICE + "custom-properties", "xmlns:vt", OFFICE + "docPropsVTypes");
    int id = 1;
    for (String key : new TreeSet<>(copy.flow().metadata().keySet())) {
      String value = String.join("; ", copy.metadata(key));
      if (!IN_CORE.contains(key) && !key.startsWith("op-") && !value.isBlank()) {
        xml.start("property", "fmtid", OWN_SET, "pid", ++id, "name", key);
        xml.start("vt:lpwstr")
            .text(Spaces.shortened(value, LONGEST))
            .end("vt:lpwstr")
            .end("property");
      }
    }
    return xml.end("Properties").toString();
  }
}
