package org.oddpress.outputs.internal.docx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.limits.Limits;

/** A press's Word file or template, from which the styles and the page are taken. */
public final class ReferenceDocument {
  private static final String REMEDY = "; save it from Word or LibreOffice as .docx or .dotx";

  /** What a part refers to. The path of another part is from the root of the archive. */
  record Relationship(String id, String kind, String path) {}

  private final Map<String, byte[]> parts;
  private final String main;

  private ReferenceDocument(Map<String, byte[]> parts) throws IOException {
    this.parts = parts;
    this.main =
        related("", "officeDocument")
            .orElseThrow(() -> new IOException("is no Word file" + REMEDY));
    boolean hasStyles =
        ofKind("styles")
            .flatMap(this::root)
            .filter(root -> root.attr("xmlns:w").equals(Xml.WORD))
            .isPresent();
    if (!hasStyles) {
      throw new IOException("has no styles that can be read, or is in Word's Strict form" + REMEDY);
    }
  }

  public static ReferenceDocument read(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new IOException("was not found; check its name");
      }
      return new ReferenceDocument(unpacked(FileGate.readTrusted(file)));
    } catch (IOException e) {
      throw new InputException(
          Position.of(file.toString()), "the reference document " + e.getMessage());
    }
  }

  private static Map<String, byte[]> unpacked(byte[] archive) throws IOException {
    Map<String, byte[]> parts = new HashMap<>();
    int room = Limits.FILE_MEGABYTES << 20;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry();
          entry != null && room >= 0;
          entry = zip.getNextEntry()) {
        byte[] bytes = zip.readNBytes(room + 1);
        room -= bytes.length;
        parts.put(entry.getName(), bytes);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException("is damaged" + REMEDY, e);
    }
    if (room < 0) {
      throw new IOException(
          "holds more than " + Limits.FILE_MEGABYTES + " MB; take its text and images out");
    }
    return parts;
  }

  /** The root of a text of XML. It is written out again as it was. */
  static Element parse(String xml) {
    Document document = Jsoup.parse(xml, "", Parser.xmlParser());
    document
        .outputSettings()
        .syntax(Document.OutputSettings.Syntax.xml)
        .escapeMode(Entities.EscapeMode.xhtml)
        .prettyPrint(false);
    return requireNonNullElse(document.firstElementChild(), document);
  }

  /** The root of a part, which the caller may change. */
  Optional<Element> root(String path) {
    return Optional.ofNullable(parts.get(path)).map(bytes -> parse(new String(bytes, UTF_8)));
  }

  /** The path of the part of a kind, such as {@code styles}, that belongs to the text. */
  Optional<String> ofKind(String kind) {
    return related(main, kind);
  }

  private Optional<String> related(String part, String kind) {
    return relationships(part).stream()
        .filter(own -> own.kind().equals(kind))
        .map(Relationship::path)
        .findFirst();
  }

  /** The part that an id in the text stands for. */
  Optional<Relationship> withId(String id) {
    return relationships(main).stream().filter(own -> own.id().equals(id)).findFirst();
  }

  /** The sections of the text, in order. */
  List<Element> sections() {
    return root(main)
        .<List<Element>>map(root -> root.getElementsByTag("w:sectPr"))
        .orElse(List.of());
  }

  private List<Relationship> relationships(String part) {
    List<Relationship> found = new ArrayList<>();
    for (Element entry :
        root(Relationships.pathFor(part)).stream()
            .flatMap(root -> root.children().stream())
            .toList()) {
      String type = entry.attr("Type");
      String path = pathFrom(part, entry.attr("Target"));
      if (!entry.attr("TargetMode").equals("External") && parts.containsKey(path)) {
        found.add(
            new Relationship(entry.attr("Id"), type.substring(type.lastIndexOf('/') + 1), path));
      }
    }
    return found;
  }

  private static String pathFrom(String part, String target) {
    String path = Uris.resolve(Uris.parse("file:/" + part), target).getPath();
    return path == null ? "" : path.replaceFirst("^/", "");
  }

  /** Copies a part and all that it refers to. They keep their paths. */
  void copy(String part, Container container) {
    copy(part, container, new HashSet<>());
  }

  private void copy(String part, Container container, Set<String> copied) {
    if (copied.add(part)) {
      container.add(part, typeOf(part), requireNonNull(parts.get(part)));
      copyRelated(part, part, container, copied);
    }
  }

  /** Copies what a part refers to, for one that takes its place. */
  void copyRelated(String part, String successor, Container container) {
    copyRelated(part, successor, container, new HashSet<>());
  }

  private void copyRelated(String part, String successor, Container container, Set<String> copied) {
    byte[] relationships = parts.get(Relationships.pathFor(part));
    if (relationships != null) {
      container.add(Relationships.pathFor(successor), "", relationships);
      relationships(part).forEach(related -> copy(related.path(), container, copied));
    }
  }

  private String typeOf(String part) {
    String type = "application/octet-stream";
    for (Element entry :
        root("[Content_Types].xml").stream().flatMap(root -> root.children().stream()).toList()) {
      if (entry.attr("PartName").equalsIgnoreCase("/" + part)) {
        return entry.attr("ContentType");
      }
      if (entry.hasAttr("Extension")
          && part.toLowerCase(Locale.ROOT)
              .endsWith("." + entry.attr("Extension").toLowerCase(Locale.ROOT))) {
        type = entry.attr("ContentType");
      }
    }
    return type;
  }
}
