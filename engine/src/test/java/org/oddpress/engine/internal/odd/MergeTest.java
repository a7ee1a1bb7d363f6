package org.oddpress.engine.internal.odd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Output;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Nodes;
import org.oddpress.engine.flow.Text;

/** Each behaviour here writes its own name and the roles of its element. */
class MergeTest {
  private static final String BASE =
      "<model predicate='@n' behaviour='numbered'/><model behaviour='old'/><model output='roles'"
          + " behaviour='uncounted'/>";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "change|<desc/>|old [UNCOUNTED]",
        "change|<model behaviour='new'/>|new [UNCOUNTED]",
        "change|<model predicate='@n' behaviour='new'/>|words",
        "change|<model output='roles' behaviour='heading'/>|old [HEADING]",
        "change|<model output='roles' behaviour='omit'/>|old []",
        "change|<model output='print' behaviour='old'/><model behaviour='new'/>|new [UNCOUNTED]",
        "change|<modelGrp><model predicate='@n' behaviour='old'/></modelGrp><model"
            + " behaviour='new'/>|new [UNCOUNTED]",
        "replace|<desc/>|words",
        "delete|<desc/>|words"
      })
  void aSpecificationChangesWhatItHasRulesFor(String mode, String models, String expected)
      throws IOException {
    write("base.odd", "", "add", BASE);
    ProcessingModel.Builder builder =
        ProcessingModel.builder().noBase().odd(write("own.odd", "source='base.odd'", mode, models));
    for (String name : List.of("numbered", "old", "new")) {
      builder.behaviour(name, call -> List.of(new Text(name + " " + call.traits().roles())));
    }
    Path document =
        Files.writeString(
            folder.resolve("a.xml"), "<TEI xmlns='http://www.tei-c.org/ns/1.0'><p>words</p></TEI>");
    Keeper keeper = new Keeper();
    builder.compile().render(document, keeper, OutputStream.nullOutputStream());
    assertThat(Nodes.text(keeper.flows.get(0).content())).isEqualTo(expected);
  }

  @Test
  void aChainThatLeadsBackToItselfIsAnError() throws IOException {
    write("base.odd", "source='own.odd'", "add", BASE);
    Path own = write("own.odd", "source='base.odd'", "change", "");
    assertThatThrownBy(() -> ProcessingModel.builder().noBase().odd(own).compile())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("own.odd");
  }

  private Path write(String name, String source, String mode, String models) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        """
        <TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>
          <schemaSpec ident="test" %s><elementSpec ident="p" mode="%s">%s</elementSpec></schemaSpec>
        </body></text></TEI>
        """
            .formatted(source, mode, models));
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
