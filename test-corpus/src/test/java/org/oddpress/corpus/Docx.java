package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.xml.sax.SAXException;

/** A Word file that has been read back. */
final class Docx {
  private static final Schema SCHEMA = schema();

  /** The schemas leave the attributes of XML itself to the reader. */
  private static final String XML_ATTRIBUTES =
      """
      <schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='http://www.w3.org/XML/1998/namespace'>
      <attribute name='space' type='string'/></schema>
      """;

  final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Map<String, Document> parsed = new HashMap<>();

  Docx(Command run) throws IOException {
    assertThat(run.status()).as(run.err()).isZero();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(run.out()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
  }

  /** Renders the content of a TEI body, and holds the result to the schemas. */
  static Docx of(String body, Object... options) throws IOException {
    Docx docx =
        new Docx(
            Command.in(
                Path.of("no-settings"),
                Command.tei(body),
                "render",
                "-t",
                "docx",
                List.of(options),
                "-"));
    assertThat(docx.faults()).isEmpty();
    return docx;
  }

  private static Schema schema() {
    List<Source> sources =
        new ArrayList<>(List.of(new StreamSource(new StringReader(XML_ATTRIBUTES))));
    for (String name :
        List.of("wml", "dml-picture", "opc-relationships", "shared-documentPropertiesCustom")) {
      String path = "/org/apache/poi/schemas/ooxml/src/" + name + ".xsd";
      sources.add(new StreamSource(Docx.class.getResource(path).toString()));
    }
    try {
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "jar,file");
      return factory.newSchema(sources.toArray(Source[]::new));
    } catch (SAXException e) {
      throw new AssertionError(e);
    }
  }

  /** A part in the folder {@code word}, or by its whole path. */
  Document part(String name) {
    String path = name.contains(".") ? name : "word/" + name + ".xml";
    return parsed.computeIfAbsent(
        path, unused -> Jsoup.parse(new String(files.get(path), UTF_8), "", Parser.xmlParser()));
  }

  private List<String> stories() {
    return List.of("document", "footnotes", "endnotes");
  }

  /** What the schemas refuse, and each reference that leads nowhere. */
  List<String> faults() throws IOException {
    List<String> faults = new ArrayList<>();
    List<String> typed = part("[Content_Types].xml").select("Override").eachAttr("PartName");
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      String path = file.getKey();
      if (path.matches("word/[a-z]+\\.xml|docProps/custom.xml|.*\\.rels")) {
        try {
          SCHEMA
              .newValidator()
              .validate(new StreamSource(new ByteArrayInputStream(file.getValue())));
        } catch (SAXException e) {
          faults.add(path + ": " + e.getMessage());
        }
      }
      if (path.endsWith(".rels")) {
        String folder = path.substring(0, path.indexOf("_rels/"));
        part(path).select("Relationship:not([TargetMode=External])").eachAttr("Target").stream()
            .filter(target -> !files.containsKey(folder + target))
            .forEach(target -> faults.add(path + " names the missing " + target));
      } else if (!path.startsWith("[") && !typed.contains("/" + path)) {
        faults.add(path + " has no type");
      }
    }
    addLooseEnds(faults);
    return faults;
  }

  private void addLooseEnds(List<String> faults) {
    List<String> bookmarks = all("w|bookmarkStart", "w:name");
    List<String> styles = part("styles").select("w|style").eachAttr("w:styleId");
    for (List<String> names :
        List.of(bookmarks, styles, part("styles").select("w|name").eachAttr("w:val"))) {
      Set<String> seen = new HashSet<>();
      names.stream()
          .filter(name -> !seen.add(name.toLowerCase(Locale.ROOT)))
          .forEach(name -> faults.add("twice: " + name));
    }
    missing(all("w|hyperlink:not([r:id])", "w:anchor"), bookmarks, faults);
    missing(all("w|pStyle, w|rStyle, w|tblStyle", "w:val"), styles, faults);
    missing(part("styles").select("w|basedOn").eachAttr("w:val"), styles, faults);
    missing(all("w|numId", "w:val"), part("numbering").select("w|num").eachAttr("w:numId"), faults);
    for (String kind : List.of("footnote", "endnote")) {
      List<String> calls = all("w|" + kind + "Reference", "w:id");
      if (!calls.equals(part(kind + "s").select("w|" + kind + ":not([w:type])").eachAttr("w:id"))) {
        faults.add("the calls and the " + kind + "s differ");
      }
    }
    if (all("w|fldChar[w:fldCharType=begin]", "w:fldCharType").size()
        != all("w|fldChar[w:fldCharType=end]", "w:fldCharType").size()) {
      faults.add("a field does not end");
    }
    part("document").select("w|tc").stream()
        .filter(cell -> !cell.lastElementChild().is("w|p"))
        .forEach(cell -> faults.add("a cell ends in no paragraph"));
  }

  private static void missing(List<String> used, List<String> defined, List<String> faults) {
    Set<String> known = new HashSet<>(defined);
    used.stream()
        .filter(name -> !known.contains(name))
        .forEach(name -> faults.add("not defined: " + name));
  }

  private List<String> all(String selector, String attribute) {
    return stories().stream()
        .flatMap(story -> part(story).select(selector).eachAttr(attribute).stream())
        .toList();
  }

  /** The definition of a style, by its name. */
  Element style(String name) {
    return part("styles").selectFirst("w|style:has(> w|name[w:val='" + name + "'])");
  }

  private String nameOf(String id) {
    return part("styles").select("w|style[w:styleId=" + id + "] > w|name").attr("w:val");
  }

  /** Each paragraph of a story as {@code Style: words [Character Style|words]}. */
  List<String> paragraphs(String story) {
    return part(story).select("w|p:has(w|pStyle)").stream()
        .map(
            paragraph ->
                nameOf(paragraph.select("w|pStyle").attr("w:val")) + ": " + words(paragraph))
        .toList();
  }

  private String words(Element paragraph) {
    StringBuilder words = new StringBuilder();
    for (Element run : paragraph.select("w|r")) {
      StringBuilder own = new StringBuilder();
      for (Element child : run.children()) {
        own.append(
            switch (child.tagName()) {
              case "w:t" -> child.wholeText();
              case "w:sym" -> Character.toString(Integer.parseInt(child.attr("w:char"), 16));
              case "w:tab" -> "\t";
              case "w:br" -> "\n";
              case "w:instrText" -> "{" + child.text() + "}";
              case "w:footnoteRef", "w:endnoteRef" -> "#";
              case "w:footnoteReference", "w:endnoteReference" ->
                  child.hasAttr("w:customMarkFollows") ? "" : "#";
              default -> "";
            });
      }
      String style = run.select("> w|rPr > w|rStyle").attr("w:val");
      words.append(style.isEmpty() ? own : "[" + nameOf(style) + "|" + own + "]");
    }
    return words.toString();
  }

  /** All the words of the text and the notes, without the marks of calls. */
  String text() {
    return stories().stream()
        .flatMap(story -> part(story).select("w|t:not(w|footnoteReference + w|t), m|t").stream())
        .map(Element::wholeText)
        .collect(joining());
  }
}
