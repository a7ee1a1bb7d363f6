package org.oddpress.outputs.internal.docx;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.passes.NoteSeries;
import org.oddpress.outputs.internal.copy.Span;
import org.oddpress.outputs.internal.copy.TextFormat;
import org.oddpress.outputs.internal.copy.TextFormat.Feature;
import org.oddpress.outputs.internal.copy.Wrap;

/** Writes the spans of one paragraph as runs. */
final class RunWriter {
  private static final Wrap.Style HYPERLINK =
      new Wrap.Style("Hyperlink", new TextFormat(Set.of(), TextFormat.SAME_SIZE, "1F4E9C"));
  private static final Wrap.Style LINE_NUMBER =
      new Wrap.Style("Number of Line", new TextFormat(Set.of(), 80, "555555"));
  private static final Pattern LETTER = Pattern.compile("[\\p{L}\\p{N}]\\p{M}*");

  /** The notes that stand beside the paragraph. */
  final List<Span.MarginNote> marginNotes = new ArrayList<>();

  private final Xml xml = new Xml();
  private final WordFile file;
  private final Story story;
  private final Place place;

  /** What the paragraph's style gives its letters, and their size in half-points. */
  private final TextFormat inherited;

  private final int size;

  private final List<Wrap.Style> styles = new ArrayList<>();
  private String language;

  /** The last language that is stated, where the one in force is known only by its script. */
  private String stated;

  /** The number that is to stand at the end of the current line. */
  private String lineNumber = "";

  /** The edition's number of the current line, whether or not it is shown. */
  private String line = "";

  private boolean isInLink;

  RunWriter(
      WordFile file, Story story, Place place, TextFormat inherited, int size, String language) {
    this.file = file;
    this.story = story;
    this.place = place;
    this.inherited = inherited;
    this.size = size;
    this.language = language;
    this.stated = language;
  }

  String runs(List<Span> spans) {
    write(spans);
    endLine();
    return xml.toString();
  }

  private void write(List<Span> spans) {
    spans.forEach(this::write);
  }

  private void write(Span span) {
    if (span instanceof Span.Words words) {
      words(words.text());
    } else if (span instanceof Span.Group group) {
      group(group);
    } else if (span instanceof Span.LineEnd) {
      endLine();
      xml.raw("<w:r><w:br/></w:r>");
      line = "";
    } else if (span instanceof Span.LineNumber number) {
      lineNumber(number);
    } else if (span instanceof Span.Bookmark bookmark) {
      file.bookmarks.around(file.bookmarks.name(bookmark.id()), xml, () -> {});
    } else if (span instanceof Span.Call call) {
      call(call);
    } else if (span instanceof Span.FurtherCall call) {
      furtherCall(call);
    } else if (span instanceof Span.MarginNote note) {
      marginNotes.add(note);
    } else if (span instanceof Span.PageNumber page) {
      pageNumber(page);
    } else if (span instanceof Span.IndexEntry index) {
      String terms =
          index.entry().terms().stream()
              .map(term -> Fields.escaped(term.words()))
              .collect(joining(":"));
      Fields.hidden("XE \"" + terms + "\" " + file.indexSwitch(index.entry().register()), xml);
    } else if (span instanceof Span.Picture picture) {
      file.drawings.write(picture, place.width(), story.relationships, xml);
    } else if (span instanceof Span.Formula formula) {
      new MathWriter(xml).write(formula, isInLink);
    } else if (span instanceof Span.Ruby ruby) {
      ruby(ruby);
    }
  }

  private void words(String words) {
    // Word draws no line over letters.
    boolean isOverlined = styles.stream().anyMatch(style -> style.format().has(Feature.OVERLINED));
    String shown = isOverlined ? LETTER.matcher(words).replaceAll("$0\u0305") : words;
    xml.start("w:r").raw(properties());
    String[] syllables = shown.split("\u00AD", -1);
    for (int i = 0; i < syllables.length; i++) {
      xml.raw(i == 0 ? "" : "<w:softHyphen/>").words("w:t", syllables[i]);
    }
    xml.end("w:r");
  }

  private String properties() {
    boolean isRightToLeft = file.isRightToLeft(language);
    boolean isOtherLanguage = !language.equals(file.copy.flow().language());
    if (styles.isEmpty() && !isRightToLeft && !isOtherLanguage) {
      return "";
    }
    TextFormat format = TextFormat.PLAIN;
    for (Wrap.Style style : styles) {
      format = style.format().within(format);
    }
    format = format.changesIn(inherited);
    Xml properties = new Xml();
    if (!format.isPlain() || styles.stream().anyMatch(style -> style.format().isPlain())) {
      properties.value("w:rStyle", file.styles.of(styles, format, size, place));
      // In Word a character style cannot switch off what the paragraph's style has switched on.
      properties.raw(Styles.switches(format.keeping(Feature::isUndoing)));
    }
    if (isRightToLeft) {
      properties.empty("w:rtl");
    }
    if (isOtherLanguage && language.equals(stated)) {
      properties.raw(Languages.element(language));
    }
    return new Xml().around("w:rPr", properties.toString()).toString();
  }

  private void group(Span.Group group) {
    if (group.wrap() instanceof Wrap.Style style) {
      styled(style, () -> write(group.content()));
    } else if (group.wrap() instanceof Wrap.Language own) {
      String outer = language;
      language = own.tag();
      stated = own.tag();
      write(group.content());
      language = outer;
      stated = outer;
    } else if (group.wrap() instanceof Wrap.Hyperlink link) {
      link(link.address(), group.content());
    } else if (group.wrap() instanceof Wrap.Lemma lemma) {
      // The number of a line may be the first thing in its lemma.
      int marks =
          (int)
              group.content().stream()
                  .takeWhile(
                      span -> span instanceof Span.LineNumber || span instanceof Span.Bookmark)
                  .count();
      write(group.content().subList(0, marks));
      file.lemmaLines.putIfAbsent(lemma.key(), line);
      write(group.content().subList(marks, group.content().size()));
    }
  }

  private void styled(Wrap.Style style, Runnable content) {
    styles.add(style);
    content.run();
    styles.remove(styles.size() - 1);
  }

  private void link(String address, List<Span> content) {
    boolean isInner = address.startsWith("#");
    if (isInLink || (isInner && !file.copy.linked().contains(address.substring(1)))) {
      write(content);
      return;
    }
    int fragment = address.indexOf(".docx#");
    if (isInner) {
      xml.start("w:hyperlink", "w:anchor", file.bookmarks.name(address.substring(1)));
    } else if (fragment >= 0) {
      int end = fragment + ".docx".length();
      String name = Bookmarks.usualName(Uris.unescape(address.substring(end + 1)));
      xml.start(
          "w:hyperlink",
          "r:id",
          story.relationships.toAddress(address.substring(0, end)),
          "w:anchor",
          name);
    } else {
      xml.start("w:hyperlink", "r:id", story.relationships.toAddress(address));
    }
    isInLink = true;
    if (isInner) {
      write(content);
    } else {
      styled(HYPERLINK, () -> write(content));
    }
    isInLink = false;
    xml.end("w:hyperlink");
  }

  private void pageNumber(Span.PageNumber page) {
    if (file.copy.linked().contains(page.id())) {
      file.asksForPages();
      Fields.whole("PAGEREF " + file.bookmarks.name(page.id()) + " \\h", "?", properties(), xml);
    } else {
      words("?");
    }
  }

  private void lineNumber(Span.LineNumber number) {
    line = number.label();
    if (number.isShown() && number.isRunOn()) {
      styled(LINE_NUMBER, () -> words("[" + number.label() + "]"));
    } else if (number.isShown()) {
      lineNumber = (lineNumber + " " + number.label()).strip();
    }
  }

  private void endLine() {
    if (lineNumber.isEmpty()) {
      return;
    }
    List<Wrap.Style> outer = List.copyOf(styles);
    styles.clear();
    xml.raw(place.isBoxed() ? "" : "<w:r><w:tab/></w:r>");
    styled(LINE_NUMBER, () -> words(place.isBoxed() ? "\u2003" + lineNumber : lineNumber));
    styles.addAll(outer);
    lineNumber = "";
  }

  private void call(Span.Call call) {
    NoteStory notes = call.isAtEnd() ? file.endnotes : file.footnotes;
    String first = file.lemmaLines.getOrDefault(call.key(), line);
    String range =
        first.isEmpty() || line.isEmpty() || first.equals(line) ? first : first + "–" + line;
    String lines = call.series().isKeyedByLine() ? range : "";
    separate(call.followsCall());
    if (file.copy.calledAgain().contains(call.key())) {
      file.bookmarks.around(bookmarkOf(call.key()), xml, () -> notes.add(call, lines, xml));
    } else {
      notes.add(call, lines, xml);
    }
  }

  private void furtherCall(Span.FurtherCall call) {
    separate(call.followsCall());
    Fields.whole("NOTEREF " + bookmarkOf(call.key()) + " \\f \\h", call.label(), asCall(), xml);
  }

  /** A name that begins with an underscore is hidden, and no id gets one. */
  private static String bookmarkOf(int key) {
    return "_Note" + String.valueOf(key).replace('-', '_');
  }

  private void separate(boolean followsCall) {
    if (followsCall) {
      xml.start("w:r").raw(asCall()).words("w:t", ",").end("w:r");
    }
  }

  private String asCall() {
    return new Xml()
        .start("w:rPr")
        .value("w:rStyle", file.footnotes.callStyle(NoteSeries.ORDINARY))
        .end("w:rPr")
        .toString();
  }

  private void ruby(Span.Ruby ruby) {
    xml.start("w:r").start("w:ruby").start("w:rubyPr").value("w:rubyAlign", "distributeSpace");
    xml.value("w:hps", size / 2).value("w:hpsRaise", size - 2).value("w:hpsBaseText", size);
    xml.value("w:lid", language.isEmpty() ? "ja-JP" : language).end("w:rubyPr").start("w:rt");
    Wrap.Style gloss =
        new Wrap.Style(ruby.isBelow() ? "Ruby Below" : "Ruby", new TextFormat(Set.of(), 60, ""));
    styled(gloss, () -> write(ruby.gloss()));
    xml.end("w:rt").start("w:rubyBase");
    write(ruby.base());
    xml.end("w:rubyBase").end("w:ruby").end("w:r");
  }
}
