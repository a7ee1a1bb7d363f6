package org.oddpress.behaviours.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.engine.Input;
import org.oddpress.engine.Output;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Cell;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.ListItem;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Role;

/** The flow that the behaviours and the built-in ODD make, before any output has it. */
class StandardBehavioursTest {
  private static final ProcessingModel BUILT_IN = ProcessingModel.builtIn();

  private static <T extends Node> List<T> all(Class<T> kind, String header, String body)
      throws IOException {
    List<T> found = new ArrayList<>();
    Nodes.forEach(
        flow(header, body).content(),
        node -> {
          if (kind.isInstance(node)) {
            found.add(kind.cast(node));
          }
        });
    return found;
  }

  private static Flow flow(String header, String body) throws IOException {
    String xml =
        "<TEI xmlns='http://www.tei-c.org/ns/1.0'><teiHeader>%s</teiHeader><text><body>%s</body></text></TEI>"
            .formatted(header, body);
    Keeper keeper = new Keeper();
    BUILT_IN.render(
        Input.of(xml.getBytes(UTF_8), Path.of("a.xml")),
        keeper,
        RenderOptions.DEFAULT,
        OutputStream.nullOutputStream());
    return keeper.flows.get(0);
  }

  @Test
  void anItemTakesTheLabelBeforeIt() throws IOException {
    List<ListItem> items =
        all(ListItem.class, "", "<list><label>a</label><item>one</item><item>two</item></list>");
    assertThat(items)
        .extracting(item -> Nodes.text(item.label()) + ":" + Nodes.text(item.content()))
        .containsExactly("a:one", ":two");
  }

  @Test
  void aCellHasItsSpans() throws IOException {
    Cell cell =
        all(
                Cell.class,
                "",
                "<table><row><cell cols='2'"
                    + " rows='2'>x</cell></row><row><cell>y</cell></row></table>")
            .get(0);
    assertThat(List.of(cell.columns(), cell.rows())).containsExactly(2, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "<mapping>U+017F</mapping>, ſ",
    "<mapping>&#xE000;</mapping><mapping>ct</mapping>, ct",
    "<desc>hook</desc>, [hook]"
  })
  void aGlyphIsShownByItsDeclaration(String declaration, String shown) throws IOException {
    String header =
        "<encodingDesc><charDecl><glyph xml:id='g'>"
            + declaration
            + "</glyph></charDecl></encodingDesc>";
    assertThat(Nodes.text(flow(header, "<p>a<g ref='#g'/>b</p>").content()))
        .contains("a" + shown + "b");
  }

  @Test
  void titleAndAuthorsComeFromTheHeader() throws IOException {
    Flow flow =
        flow(
            "<fileDesc><titleStmt><title>Letters</title><author>Ann<idno>7</idno></author></titleStmt></fileDesc>",
            "<p>x</p>");
    assertThat(flow.title()).isEqualTo("Letters");
    assertThat(flow.authors()).containsExactly("Ann");
  }

  @Test
  void thePartsOfAPlayHaveTheirRoles() throws IOException {
    Map<String, Set<Role>> roles = new HashMap<>();
    for (Node node :
        all(
            Node.class,
            "",
            "<sp><speaker>Ann</speaker><l part='I'>Who</l><l"
                + " part='F'>there?</l><stage>Exit</stage></sp>")) {
      if (!node.traits().roles().isEmpty()) {
        roles.put(Nodes.text(node.content()), node.traits().roles());
      }
    }
    assertThat(roles.get("Ann")).contains(Role.SPEAKER);
    assertThat(roles.get("Who")).containsExactly(Role.VERSE_LINE);
    assertThat(roles.get("there?")).containsExactlyInAnyOrder(Role.VERSE_LINE, Role.CONTINUED_LINE);
    assertThat(roles.get("Exit")).containsExactly(Role.UNCOUNTED);
  }

  private static final class Keeper implements Output {
    final List<Flow> flows = new ArrayList<>();

    @Override
    public String name() {
      return "web";
    }

    @Override
    public void write(Flow flow, Target target) {
      flows.add(flow);
    }
  }
}
