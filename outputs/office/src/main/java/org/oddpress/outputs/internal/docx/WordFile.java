package org.oddpress.outputs.internal.docx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.copy.Copy;
import org.oddpress.outputs.internal.copy.PaperSettings;

/** One Word file in the making: what its stories share, and how its parts are put together. */
public final class WordFile {
  private static final String TYPE =
      "application/vnd.openxmlformats-officedocument.wordprocessingml.";

  final Copy copy;
  final Styles styles;
  final PageSetup page;
  final Numbering numbering;
  final Drawings drawings;
  final Bookmarks bookmarks = new Bookmarks();
  final Story text = new Story(new Relationships());
  final NoteStory footnotes;
  final NoteStory endnotes;

  /** For the key of a note, the edition's number of the line on which its lemma begins. */
  final Map<Integer, String> lemmaLines = new HashMap<>();

  private final @Nullable ReferenceDocument reference;
  private final Parts parts = new Parts(new Container(), text.relationships);
  private final StyleSheet sheet;
  private final Map<String, Boolean> directions = new HashMap<>();
  private final List<String> registers = new ArrayList<>();

  /** Whether footnotes are counted anew in each section, as those of a book's documents are. */
  private final boolean restartsNotes;

  private boolean needsPages;

  /** Adds parts that belong to the text, and gives the ids by which it refers to them. */
  record Parts(Container container, Relationships ofText) {
    String add(String kind, String xml) {
      container.add("word/" + kind + ".xml", TYPE + kind + "+xml", xml);
      return ofText.toPart(kind, kind + ".xml");
    }

    String copy(ReferenceDocument reference, String kind, String path) {
      reference.copy(path, container);
      return ofText.toPart(
          kind, path.startsWith("word/") ? path.substring("word/".length()) : "/" + path);
    }
  }

  public WordFile(Copy copy, PaperSettings settings, @Nullable ReferenceDocument reference) {
    this.copy = copy;
    this.reference = reference;
    sheet = new StyleSheet(reference, copy.flow().language(), settings.font());
    page = new PageSetup(settings, reference, parts, sheet.id(Styles.PARAGRAPH, "footer"));
    styles = new Styles(sheet, page.textWidth);
    numbering = new Numbering(given("numbering").orElse(null));
    drawings = new Drawings(parts.container(), page.textHeight, copy.flow().word("image"));
    footnotes = new NoteStory("footnote", this);
    endnotes = new NoteStory("endnote", this);
    restartsNotes =
        copy.notes().stream().filter(note -> !note.isAtEnd() && note.label().equals("1")).count()
            > 1;
  }

  private Optional<Element> given(String kind) {
    return Optional.ofNullable(reference).flatMap(own -> own.ofKind(kind).flatMap(own::root));
  }

  Place inText() {
    return new Place(
        "",
        styles.standard("Body Text"),
        styles.standard("Block"),
        0,
        page.textWidth,
        0,
        false,
        false,
        null);
  }

  boolean isRightToLeft(String language) {
    return directions.computeIfAbsent(language, Directions::isRightToLeft);
  }

  /** Records that a field needs the numbers of pages, which only Word knows. */
  void asksForPages() {
    needsPages = true;
  }

  /** Word tells its indexes apart by one letter. */
  String indexSwitch(String register) {
    if (!registers.contains(register)) {
      registers.add(register);
    }
    return "\\f \"" + (char) ('a' + registers.indexOf(register)) + "\"";
  }

  /**
   * The properties of the section that ends here. One that has no footnotes need not count them
   * anew. LibreOffice numbers them rightly only if such a section stands between them and the last.
   */
  String endSection(boolean isLast) {
    if (!restartsNotes) {
      return page.section("");
    }
    boolean hadNotes = footnotes.restartCount();
    return page.section(hadNotes || isLast ? "eachSect" : "continuous");
  }

  public void writeTo(OutputStream out) throws IOException {
    new PartWriter(this, text).writeWhole(copy.parts(), inText());
    Container container = parts.container();
    String body = "<w:body>" + text.xml + endSection(true) + "</w:body>";
    container.add("word/document.xml", TYPE + "document.main+xml", Xml.part("w:document", body));
    for (NoteStory notes : List.of(footnotes, endnotes)) {
      parts.add(notes.kind + "s", Xml.part("w:" + notes.kind + "s", notes.story.xml.toString()));
      container.add("word/" + notes.kind + "s.xml", notes.story.relationships);
    }
    parts.add("styles", sheet.toXml());
    parts.add("numbering", numbering.toXml());
    parts.add("settings", settings());
    if (reference != null) {
      copyFrom(reference);
    }
    container.add("word/document.xml", text.relationships);
    Relationships ofFile = new Relationships();
    ofFile.toPart("officeDocument", "word/document.xml");
    new Properties(copy).addTo(container, ofFile);
    container.add("", ofFile);
    container.writeTo(out);
  }

  /** Styles name their fonts and colours through the theme, and a bullet may be an image. */
  private void copyFrom(ReferenceDocument given) {
    for (String kind : List.of("theme", "fontTable")) {
      given.ofKind(kind).ifPresent(path -> parts.copy(given, kind, path));
    }
    given
        .ofKind("numbering")
        .ifPresent(path -> given.copyRelated(path, "word/numbering.xml", parts.container()));
  }

  private String settings() {
    Xml xml = new Xml();
    for (String name :
        List.of("mirrorMargins", "defaultTabStop", "autoHyphenation", "evenAndOddHeaders")) {
      given("settings")
          .map(root -> root.selectFirst("w|" + name))
          .ifPresent(own -> xml.raw(own.outerHtml()));
    }
    if (needsPages) {
      xml.empty("w:updateFields");
    }
    for (String kind : List.of("w:footnote", "w:endnote")) {
      xml.start(kind + "Pr").empty(kind, "w:id", 0).empty(kind, "w:id", 1).end(kind + "Pr");
    }
    // Without this, Word opens the file as one of an old version.
    xml.start("w:compat");
    xml.empty(
        "w:compatSetting",
        "w:name",
        "compatibilityMode",
        "w:uri",
        "http://schemas.microsoft.com/office/word",
        "w:val",
        15);
    return Xml.part("w:settings", xml.end("w:compat").toString());
  }
}
