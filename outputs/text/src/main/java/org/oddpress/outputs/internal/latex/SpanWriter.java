package org.oddpress.outputs.internal.latex;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.copy.DirectionRuns;
import org.oddpress.outputs.internal.copy.Span;
import org.oddpress.outputs.internal.copy.TextFormat;
import org.oddpress.outputs.internal.copy.TextFormat.Feature;
import org.oddpress.outputs.internal.copy.Wrap;

/** Writes what stands within a paragraph. */
final class SpanWriter {
  /** Raised words cannot be broken, so more characters than this are raised one word at a time. */
  private static final int LONGEST_RAISED = 25;

  /** The usual width and height of the text in points, by which an image is fitted. */
  private static final double WIDTH = 360;

  private static final double HEIGHT = 450;

  private static final Pattern NUMBER_OF_LINE = Pattern.compile("(\\d{1,6})([a-z]*)");

  private final LatexFile file;
  private final Tex out;

  /** The styles that draw a line or shift the words. They can hold nothing but words. */
  private List<Wrap.Style> decorations = List.of();

  private boolean isInCapitals;

  /** The labels that reledmac has been given for the starts of passages. */
  private final Set<String> starts = new HashSet<>();

  private final Set<String> wantedStarts;

  SpanWriter(LatexFile file) {
    this.file = file;
    this.out = file.out;
    wantedStarts = file.copy.notes().stream().map(Span.Call::start).collect(toSet());
  }

  /** Writes a whole paragraph, whose style has a format. */
  void paragraph(List<Span> spans, TextFormat format, String tag, Place place) {
    List<Wrap.Style> outer = decorations;
    boolean wasInCapitals = isInCapitals;
    decorations = List.of();
    isInCapitals = format.has(Feature.CAPITALS);
    switchTo(spans, tag, place);
    decorations = outer;
    isInCapitals = wasInCapitals;
  }

  /** The same for words that have no style. */
  void inLanguage(List<Span> spans, String tag, Place place) {
    paragraph(spans, TextFormat.PLAIN, tag, place);
  }

  void words(String words, Place place) {
    DirectionRuns.Marked marked =
        DirectionRuns.mark(List.of(new Span.Words(words)), file.copy.flow().language());
    inLanguage(marked.spans(), marked.language(), place);
  }

  /** The label of a note or a line, which is set in the font of the text. */
  void label(String label, Place place) {
    leftToRight(place, () -> file.fonts.write(label, "", out));
  }

  private void leftToRight(Place place, Runnable figures) {
    if (Polyglossia.isRightToLeft(place.language())) {
      out.macro("\\LR", figures);
    } else {
      figures.run();
    }
  }

  private void switchTo(List<Span> spans, String tag, Place place) {
    String language =
        spans.isEmpty() ? place.language() : file.languages.choose(tag, place.language());
    if (language.equals(place.language())) {
      write(spans, place);
    } else {
      out.macro("\\text" + language, () -> write(spans, place.in(language)));
    }
  }

  private void write(List<Span> spans, Place place) {
    for (int i = 0; i < spans.size(); i++) {
      if (spans.get(i) instanceof Span.Group group && group.wrap() instanceof Wrap.Lemma lemma) {
        Span next = i + 1 < spans.size() ? spans.get(i + 1) : group;
        i += lemma(group.content(), lemma.key(), next, place) ? 1 : 0;
      } else {
        write(spans.get(i), place);
      }
    }
  }

  /** Returns whether the note that follows has been written with it. */
  private boolean lemma(List<Span> words, int key, Span next, Place place) {
    String start = startOfLemma(key);
    if (place.isNumbered()
        && next instanceof Span.Call note
        && note.key() == key
        && file.apparatus.takes(note)
        && isSimple(words)) {
      file.notes.entry(note, () -> write(words, place), starts.contains(start) ? start : "", place);
      return true;
    }
    if (place.isNumbered() && starts.add(start)) {
      out.raw("\\edlabel{" + start + "}");
    }
    write(words, place);
    return false;
  }

  /** Reledmac reads a lemma twice, so it may hold other entries but no further note. */
  private boolean isSimple(List<Span> lemma) {
    boolean[] isSimple = {true};
    Span.forEach(
        lemma,
        span ->
            isSimple[0] &=
                span instanceof Span.Words
                    || (span instanceof Span.Group group
                        && !(group.wrap() instanceof Wrap.Hyperlink))
                    || (span instanceof Span.Call note && file.apparatus.takes(note)));
    return isSimple[0];
  }

  private static String startOfLemma(int key) {
    return "start-" + key;
  }

  private void write(Span span, Place place) {
    if (span instanceof Span.Words words) {
      decorated(isInCapitals ? words.text().toUpperCase(Locale.ROOT) : words.text(), place);
    } else if (span instanceof Span.Group group) {
      group(group, place);
    } else if (span instanceof Span.LineEnd) {
      lineEnd(place);
    } else if (span instanceof Span.LineNumber number) {
      lineNumber(number, place);
    } else if (span instanceof Span.Bookmark bookmark) {
      bookmark(bookmark.id(), place);
    } else if (span instanceof Span.Call note) {
      call(note, place);
    } else if (span instanceof Span.FurtherCall call) {
      file.notes.mark((call.followsCall() ? "," : "") + call.label(), place);
    } else if (span instanceof Span.MarginNote note) {
      file.notes.inMargin(note, place);
    } else if (span instanceof Span.PageNumber page) {
      leftToRight(
          place,
          () ->
              out.raw(
                  file.copy.linked().contains(page.id())
                      ? "\\pageref{" + Escapes.label(page.id()) + "}"
                      : "?"));
    } else if (span instanceof Span.IndexEntry index) {
      out.raw(file.indexes.entry(index.entry()));
    } else if (span instanceof Span.Picture picture) {
      picture(picture, place);
    } else if (span instanceof Span.Formula formula) {
      new MathWriter(file, place).write(formula);
    } else if (span instanceof Span.Ruby ruby) {
      out.macro(
          file.macros.use(ruby.isBelow() ? "\\opRubyBelow" : "\\opRuby"),
          () -> write(ruby.base(), place));
      out.macro("", () -> write(ruby.gloss(), place));
    }
  }

  private void group(Span.Group group, Place place) {
    if (group.wrap() instanceof Wrap.Style style) {
      styled(style, group.content(), place);
    } else if (group.wrap() instanceof Wrap.Language language) {
      switchTo(group.content(), language.tag(), place);
    } else if (group.wrap() instanceof Wrap.Hyperlink link) {
      link(link.address(), group.content(), place);
    }
  }

  private void styled(Wrap.Style style, List<Span> content, Place place) {
    List<Wrap.Style> outer = decorations;
    boolean wasInCapitals = isInCapitals;
    isInCapitals |= style.format().has(Feature.CAPITALS);
    if (style.format().features().stream().anyMatch(Feature::isDecoration)) {
      decorations = Stream.concat(outer.stream(), Stream.of(style)).toList();
      write(content, place);
    } else {
      out.macro(file.macros.of(style), () -> write(content, place));
    }
    decorations = outer;
    isInCapitals = wasInCapitals;
  }

  private void decorated(String words, Place place) {
    boolean isUnbreakable =
        decorations.size() > 1 || decorations.stream().anyMatch(SpanWriter::shifts);
    if (!isUnbreakable || words.length() <= LONGEST_RAISED) {
      decorated(words, 0, place);
      return;
    }
    for (String word : words.split("(?<= )(?! )", -1)) {
      decorated(word, 0, place);
      out.raw("\\hspace{0pt plus 2pt}");
    }
  }

  private static boolean shifts(Wrap.Style style) {
    return style.format().has(Feature.SUPERSCRIPT) || style.format().has(Feature.SUBSCRIPT);
  }

  private void decorated(String words, int depth, Place place) {
    if (depth == decorations.size()) {
      file.fonts.write(words, place.language(), out);
    } else {
      out.macro(file.macros.of(decorations.get(depth)), () -> decorated(words, depth + 1, place));
    }
  }

  private void link(String address, List<Span> content, Place place) {
    if (address.regionMatches(true, 0, "run:", 0, "run:".length())) {
      // Hyperref would make of this a link that starts a program.
      write(content, place);
    } else if (!address.startsWith("#")) {
      // Another document's LaTeX is read as its PDF.
      String read =
          Uris.isAbsolute(address) ? address : address.replaceFirst("\\.tex(#.*)?$", ".pdf");
      out.macro("\\href{" + Escapes.address(read) + "}", () -> write(content, place));
    } else if (file.copy.linked().contains(address.substring(1))) {
      out.macro(
          "\\hyperref[" + Escapes.label(address.substring(1)) + "]", () -> write(content, place));
    } else {
      write(content, place);
    }
  }

  private void lineEnd(Place place) {
    if (place.kind() == Place.Kind.ENTRY) {
      out.raw(" \\textbar{} ");
    } else {
      out.command("\\newline").endLine();
    }
  }

  private void lineNumber(Span.LineNumber number, Place place) {
    Matcher parts = NUMBER_OF_LINE.matcher(number.label());
    if (place.isNumbered() && parts.matches() && !number.isRunOn()) {
      out.raw("\\setline{" + parts.group(1) + "}");
      out.raw(parts.group(2).isEmpty() ? "" : "\\linenumannotation{" + parts.group(2) + "}");
    } else if (number.isShown()) {
      boolean isInMargin = !number.isRunOn() && place.kind() == Place.Kind.TEXT;
      out.macro(
          file.macros.use(isInMargin ? "\\opLineNumber" : "\\opInnerNumber"),
          () -> label(number.label(), place));
    }
  }

  private void bookmark(String id, Place place) {
    if (!file.copy.linked().contains(id)) {
      return;
    }
    String label = Escapes.label(id);
    out.raw(file.macros.use("\\opAnchor") + "{" + label + "}");
    if (place.isNumbered() && wantedStarts.contains(id) && starts.add("at-" + label)) {
      out.raw("\\edlabel{at-" + label + "}");
    }
  }

  private void call(Span.Call note, Place place) {
    if (place.isNumbered() && file.apparatus.takes(note)) {
      String start =
          Stream.of(startOfLemma(note.key()), "at-" + Escapes.label(note.start()))
              .filter(starts::contains)
              .findFirst()
              .orElse("");
      file.notes.entry(note, () -> {}, start, place);
    } else {
      file.notes.call(note, place);
    }
  }

  private void picture(Span.Picture picture, Place place) {
    String path = "images/" + picture.name();
    if (!file.attach(path, picture.image().bytes())) {
      words("[" + file.copy.flow().word("image") + ": " + picture.description() + "]", place);
      return;
    }
    double width = picture.width() * picture.scaleIn(WIDTH, HEIGHT);
    // In a cell the line is shorter, and an image of any size must keep within it.
    boolean isShare = picture.share() > 0 || width > WIDTH / 4;
    double share = place.kind() == Place.Kind.CELL && picture.share() == 0 ? 1 : width / WIDTH;
    String size =
        isShare
            ? Tex.number(Math.max(0.01, share)) + "\\linewidth"
            : Tex.number(Math.max(1, width)) + "bp";
    String options = "width=" + size + ",height=0.85\\textheight,keepaspectratio";
    file.macros.needPackage("graphicx");
    out.raw(
        "\\includegraphics["
            + options
            + ",alt={"
            + Escapes.plain(picture.description())
            + "}]{"
            + path
            + "}");
  }
}
