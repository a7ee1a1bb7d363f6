package org.oddpress.outputs.web;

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
import org.junit.jupiter.api.Test;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Markup;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

class WebOutputTest {
  @Test
  void textStaysText() throws IOException {
    assertThat(write(paragraph(new Text("<b> & 𐌰\u0085"))))
        .isEqualTo("<p>&lt;b&gt; &amp; 𐌰\uFFFD</p>");
  }

  @Test
  void aBlockInAHeadingBecomesASpan() throws IOException {
    assertThat(write(new Heading(Traits.NONE, 2, false, List.of(paragraph(new Text("x"))))))
        .isEqualTo("<h2><span class=\"op-as-block op-as-p\">x</span></h2>");
  }

  @Test
  void aLanguageBringsItsDirection() throws IOException {
    assertThat(write(new Inline(Traits.NONE.withLanguage("he"), List.of(new Text("א")))))
        .isEqualTo("<span lang=\"he\" dir=\"rtl\">א</span>");
  }

  @Test
  void theLabelOfADiagramKeepsTheStyleThatPlacesIt() throws IOException {
    Node label =
        new Block(
            Traits.NONE.withStyle("margin-left: 9px;"),
            Block.Kind.DIVISION,
            List.of(new Text("x")));
    Node holder = new Markup(Traits.NONE, Markup.Vocabulary.SVG, "foreignObject", List.of(label));
    assertThat(write(new Markup(Traits.NONE, Markup.Vocabulary.SVG, "svg", List.of(holder))))
        .isEqualTo(
            "<svg><foreignObject><span class=\"op-as-block op-as-div\" style=\"margin-left:"
                + " 9px;\">x</span></foreignObject></svg>");
  }

  private static String write(Node... content) throws IOException {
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
    WebOutput.fragment()
        .write(
            new Flow(
                List.of(content), Map.of(), "en", Map.of(), List.of(), URI.create("file:/a.xml")),
            target);
    return out.toString(UTF_8).strip();
  }

  private static Block paragraph(Node... content) {
    return new Block(Traits.NONE, Block.Kind.PARAGRAPH, List.of(content));
  }
}
