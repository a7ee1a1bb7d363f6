package org.oddpress.outputs.internal.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Branch;
import org.oddpress.engine.flow.Contents;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.passes.OwnIds;
import org.oddpress.engine.internal.passes.TableOfContents;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Resources;
import org.oddpress.outputs.internal.parts.Cuts;
import org.oddpress.outputs.internal.parts.Parts;

/** The files of one book, and the container around them. */
public final class Publication {
  private static final String XHTML = "application/xhtml+xml";

  /** The time of every entry, so that the same input gives the same bytes. */
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  final Flow flow;
  final Target target;
  private final Parts parts;
  private final OwnIds ids;
  private int lastPage;
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Map<String, String> pages = new LinkedHashMap<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Item(String type, String properties, byte[] bytes) {}

  public Publication(Flow whole, Target target) {
    List<Node> content =
        Branch.rewrite(
            whole.content(),
            Branch.Kind.CONTENTS,
            node -> node instanceof Contents ? List.of() : List.of(node));
    this.flow = whole.withContent(Titles.over(content, whole));
    this.target = target;
    this.ids = new OwnIds(content);
    this.parts = new Parts(flow.content(), Cuts.atDivisions(flow.content(), -1, unused -> false));
  }

  private static String chapter(int index) {
    return "text-" + (index + 1) + ".xhtml";
  }

  /** The address of an id; empty if nothing has it. */
  String address(String id) {
    Integer part = parts.byId().get(id);
    return part == null ? "" : chapter(part) + Uris.parse("#" + id);
  }

  boolean isIn(int chapter, String id) {
    return Objects.equals(parts.byId().get(id), chapter);
  }

  String add(Image image) {
    String name = "images/" + Fingerprints.of(image.bytes()) + "." + image.ending();
    items.putIfAbsent(name, new Item(image.type(), "", image.bytes()));
    return name;
  }

  /** Enters a page of the source in the page list, and gives an id for it. */
  String page(int chapter, String id, String label) {
    lastPage = ids.next("op-page-", lastPage);
    String own = id.isEmpty() ? "op-page-" + lastPage : id;
    pages.put(chapter(chapter) + Uris.parse("#" + own), label);
    return own;
  }

  public void write() throws IOException {
    for (int i = 0; i < parts.all().size(); i++) {
      ChapterAttributes attributes = new ChapterAttributes();
      HtmlText body = new ChapterFormat(this, i).body(parts.all().get(i), attributes);
      items.put(
          chapter(i),
          new Item(XHTML, String.join(" ", attributes.properties), page(parts.title(i), body)));
    }
    items.put("nav.xhtml", new Item(XHTML, "nav", page(flow.word("contents"), navigation())));
    items.put("style.css", new Item("text/css", "", BookCss.of(flow, target).getBytes(UTF_8)));

    ZipOutputStream zip = new ZipOutputStream(target.stream());
    byte[] type = "application/epub+zip".getBytes(UTF_8);
    CRC32 checksum = new CRC32();
    checksum.update(type);
    ZipEntry first = new ZipEntry("mimetype");
    first.setMethod(ZipEntry.STORED);
    first.setSize(type.length);
    first.setCrc(checksum.getValue());
    put(first, type, zip);
    put(new ZipEntry("META-INF/container.xml"), PackedFiles.bytes("epub/container.xml"), zip);
    put(new ZipEntry("EPUB/package.opf"), packageDocument(), zip);
    for (Map.Entry<String, Item> item : items.entrySet()) {
      put(new ZipEntry("EPUB/" + item.getKey()), item.getValue().bytes(), zip);
    }
    zip.finish();
  }

  private static void put(ZipEntry entry, byte[] bytes, ZipOutputStream zip) throws IOException {
    entry.setTimeLocal(NO_TIME);
    zip.putNextEntry(entry);
    zip.write(bytes);
    zip.closeEntry();
  }

  private String language() {
    return flow.language().isEmpty() ? "und" : flow.language();
  }

  private String direction() {
    return Directions.of(language());
  }

  private byte[] page(String title, HtmlText body) {
    return Resources.filled(
        PackedFiles.text("epub/page.xhtml"),
        Map.of(
            "language",
            HtmlText.of(language()),
            "direction",
            HtmlText.of(direction()),
            "title",
            HtmlText.of(title.isEmpty() ? Titles.name(flow) : title),
            "body",
            body));
  }

  private HtmlText navigation() {
    HtmlText html = HtmlText.xml().markup("<nav epub:type=\"toc\" role=\"doc-toc\">");
    html.element("h1", Map.of(), flow.word("contents"));
    List<Contents.Entry> entries = TableOfContents.of(flow.content());
    html.markup("<ol>");
    if (entries.isEmpty() || !Objects.equals(parts.byId().get(entries.get(0).id()), 0)) {
      html.markup("<li>").element("a", Map.of("href", chapter(0)), Titles.name(flow));
      html.markup("</li>");
    }
    entries(entries, html);
    html.markup("</ol></nav>\n");
    if (!pages.isEmpty()) {
      html.markup("<nav epub:type=\"page-list\" role=\"doc-pagelist\" hidden=\"\"><ol>");
      pages.forEach(
          (address, label) -> {
            html.markup("<li>").element("a", Map.of("href", address), label);
            html.markup("</li>\n");
          });
      html.markup("</ol></nav>");
    }
    return html;
  }

  private void entries(List<Contents.Entry> entries, HtmlText html) {
    for (Contents.Entry entry : entries) {
      html.markup("<li>")
          .element("a", Map.of("href", address(entry.id())), Nodes.text(entry.title()));
      if (!entry.entries().isEmpty()) {
        entries(entry.entries(), html.markup("<ol>"));
        html.markup("</ol>");
      }
      html.markup("</li>\n");
    }
  }

  private byte[] packageDocument() {
    HtmlText metadata = HtmlText.xml();
    String name = Titles.name(flow);
    metadata.element(
        "dc:identifier",
        Map.of("id", "id"),
        "urn:uuid:"
            + UUID.nameUUIDFromBytes(
                (name + flow.authors() + Path.of(flow.base()).getFileName()).getBytes(UTF_8)));
    metadata.element("dc:title", Map.of(), name);
    metadata.element("dc:language", Map.of(), language());
    flow.authors().forEach(author -> metadata.element("dc:creator", Map.of(), author));
    for (String key : List.of("publisher", "rights", "description", "subject")) {
      flow.metadata()
          .getOrDefault(key, List.of())
          .forEach(value -> metadata.element("dc:" + key, Map.of(), value));
    }
    long modified =
        Math.max(
            Path.of(flow.base()).toFile().lastModified() / 1000,
            NO_TIME.toEpochSecond(ZoneOffset.UTC));
    metadata.element(
        "meta", Map.of("property", "dcterms:modified"), Instant.ofEpochSecond(modified).toString());
    HtmlText manifest = HtmlText.xml();
    HtmlText spine = HtmlText.xml();
    items.forEach(
        (file, item) -> {
          String id = file.replace('/', '-');
          Map<String, String> attributes =
              new TreeMap<>(
                  Map.of(
                      "id",
                      id,
                      "href",
                      file,
                      "media-type",
                      item.type(),
                      "properties",
                      item.properties()));
          attributes.remove("properties", "");
          manifest.element("item", attributes, "");
          if (file.startsWith("text-")) {
            spine.element("itemref", Map.of("idref", id), "");
          }
        });
    return Resources.filled(
        PackedFiles.text("epub/package.opf"),
        Map.of(
            "metadata",
            metadata,
            "manifest",
            manifest,
            "spine",
            spine,
            "direction",
            HtmlText.of(direction())));
  }
}
