package org.oddpress.outputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Row;
import org.oddpress.engine.flow.Table;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;
import org.oddpress.outputs.markdown.MarkdownOutput;
import org.oddpress.outputs.plain.PlainOutput;

class TextOutputsTest {
  private static final Output PLAIN = new PlainOutput();
  private static final Output MARKDOWN = new MarkdownOutput();

  private static Node italic(String text) {
    return new Inline(Traits.NONE.withStyle("font-style: italic"), List.of(new Text(text)));
  }

  private static Row row(String... cells) {
    return new Row(
        Traits.NONE,
        Stream.of(cells)
            .<Node>map(text -> new Cell(Traits.NONE, false, 1, 1, List.of(new Text(text))))
            .toList());
  }

  @Test
  void aParagraphIsOneLine() throws IOException {
    assertThat(write(PLAIN, paragraph(new Text("a\n   b")), paragraph(new Text("c"))))
        .isEqualTo("a b\n\nc");
  }

  @Test
  void wideCharactersTakeTwoColumnsOfATable() throws IOException {
    List<String> lines =
        write(PLAIN, new Table(Traits.NONE, List.of(), List.of(row("漢字", "x"), row("abcd", "x"))))
            .lines()
            .toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0).replace("漢字", "abcd")).isEqualTo(lines.get(1));
  }

  @Test
  void signsOfMarkdownAreEscaped() throws IOException {
    assertThat(write(MARKDOWN, paragraph(new Text("1. *a*")))).isEqualTo("1\\. \\*a\\*");
  }

  @Test
  void emphasisIsStarsOnlyWhereTheyWouldBeReadAsSuch() throws IOException {
    assertThat(
            write(MARKDOWN, paragraph(italic("a"), new Text(" b"), italic("(c)"), new Text("d"))))
        .isEqualTo("*a* b<em>(c)</em>d");
  }

  private static String write(Output output, Node... content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Target target =
        new Target() {
          @Override
          public OutputStream stream() {
            return out;
          }

          @Override
          public Optional<Path> file() {
            return Optional.empty();
          }

          @Override
          public byte[] read(URI location) throws IOException {
            throw new IOException("does not exist");
          }

          @Override
          public void warn(Position position, String message) {
            throw new AssertionError(message);
          }
        };
    output.write(
        new Flow(List.of(content), Map.of(), "en", Map.of(), List.of(), URI.create("file:/a.xml")),
        target);
    return out.toString(UTF_8).strip();
  }

  private static Block paragraph(Node... content) {
    return new Block(Traits.NONE, Block.Kind.PARAGRAPH, List.of(content));
  }
}
