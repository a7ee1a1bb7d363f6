package org.oddpress.outputs.internal.print;

import static java.util.stream.Collectors.joining;

import java.awt.Color;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.internal.book.BookStructure;
import org.oddpress.outputs.internal.print.css.PrintCss;
import org.oddpress.outputs.internal.print.font.Features;
import org.oddpress.outputs.internal.print.font.FontStack;
import org.oddpress.outputs.internal.print.font.Fonts;
import org.oddpress.outputs.internal.print.galley.Compositor;
import org.oddpress.outputs.internal.print.galley.Galley;
import org.oddpress.outputs.internal.print.galley.PrintHtml;
import org.oddpress.outputs.internal.print.line.Line;
import org.oddpress.outputs.internal.print.line.Look;
import org.oddpress.outputs.internal.print.page.LineCount;
import org.oddpress.outputs.internal.print.page.NoteGalleys;
import org.oddpress.outputs.internal.print.page.PageDesign;
import org.oddpress.outputs.internal.print.tag.Tag;

/** What the tests set their texts with: type whose letters all have one width, and small pages. */
public final class Fixtures {
  /** The width of each character of {@link #monospace}, in points. */
  public static final float LETTER = 6;

  /** A target that has no files, and at which a warning fails the test. */
  private static final Target TARGET =
      new Target() {
        @Override
        public OutputStream stream() {
          return OutputStream.nullOutputStream();
        }

        @Override
        public Optional<Path> file() {
          return Optional.empty();
        }

        @Override
        public byte[] read(URI location) throws IOException {
          throw new FileNotFoundException("does not exist");
        }

        @Override
        public void warn(Position position, String message) {
          throw new AssertionError(message);
        }
      };

  public static final Fonts FONTS = new Fonts("", List.of(), List.of(), TARGET);

  /** The text in one column, and its notes. */
  public record Galleys(Galley text, NoteGalleys notes, LineCount count) {}

  private Fixtures() {}

  public static Look monospace(String language) {
    FontStack fonts = FONTS.stack(List.of("monospace"), false, false, language, Features.USUAL);
    return new Look(
        fonts,
        10,
        12,
        0,
        Color.BLACK,
        null,
        0,
        0,
        Set.of(),
        "",
        language,
        Look.Wrapping.HYPHENATED,
        false);
  }

  public static String text(Line line) {
    return line.pieces().stream()
        .map(placed -> placed.piece().glyphs().characters())
        .collect(joining());
  }

  public static List<String> text(Galley.Slice slice) {
    return slice.lines().stream().map(line -> text(line.content())).toList();
  }

  public static Node block(Traits traits, Node... content) {
    return new Block(traits, Block.Kind.DIVISION, List.of(content));
  }

  /** A block that begins with some words. */
  public static Node line(String words, Node... rest) {
    List<Node> content = new ArrayList<>(List.of(rest));
    content.add(0, new Text(words));
    return new Block(Traits.NONE, Block.Kind.DIVISION, content);
  }

  /** Sets a text 20 letters wide, in lines that are 12 points high. */
  public static Galleys galleys(List<Node> content, boolean numbered) {
    URI base = URI.create("file:/text.xml");
    String style =
        "* { font: 10pt/12pt monospace; margin: 0; padding: 0; vertical-align: baseline }";
    List<Stylesheet> sheets = List.of(new Stylesheet(style, base, Stylesheet.Owner.EDITION));
    Flow flow = new Flow(content, Map.of(), "", Map.of("quotes", "“”"), sheets, base);
    PrintCss css = new PrintCss(flow, TARGET, rule -> List.of());
    PageDesign design =
        new PageDesign(List.of(), null, new PageDesign.Needs(true, false, false, false));
    HtmlTree tree = new HtmlTree(declarations -> declarations);
    PrintHtml html =
        new PrintHtmlWriter(flow, TARGET, BookStructure.of(flow), design, tree).writeAll();
    float width = 20 * LETTER + 1;
    Compositor compositor =
        new Compositor(
            html,
            css.sheets(10, false, tree.classes),
            css.carried(),
            FONTS,
            Tag.document(""),
            width,
            500);
    compositor.compose(done -> {});
    Galley text = compositor.galley(html.text());
    LineCount count = new LineCount(text, html.notes(), numbered, LineCount.Restart.SECTION);
    return new Galleys(text, new NoteGalleys(html, compositor, count, width), count);
  }
}
