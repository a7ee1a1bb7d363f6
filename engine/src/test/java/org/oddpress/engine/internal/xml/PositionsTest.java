package org.oddpress.engine.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.Test;
import org.oddpress.engine.Input;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.saxon.SaxonConfiguration;

class PositionsTest {
  private static List<XdmNode> elements(String xml) {
    XmlReader reader =
        new XmlReader(SaxonConfiguration.newProcessor(), FileGate.of(Map.of()), new Report());
    return List.copyOf(
        Elements.descendants(reader.read(Input.of(xml.getBytes(UTF_8), Path.of("a.xml")))));
  }

  @Test
  void aRangeRunsFromTheStartTagToTheEndTag() {
    SourceNode range = Positions.identify(elements("<a>\n  <b\n n='1'>x\n</b></a>").get(1));
    assertThat(List.of(range.startLine(), range.startColumn(), range.endLine(), range.endColumn()))
        .containsExactly(2, 3, 4, 5);
  }

  @Test
  void elementsFromOneEntityHaveIdsOfTheirOwn() {
    List<XdmNode> all = elements("<!DOCTYPE a [<!ENTITY e '<b/>'>]><a>&e;&e;&e;</a>");
    assertThat(all)
        .extracting(element -> Positions.identify(element).id())
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void aLongNameIsNotTakenForARunawayEntity() {
    assertThatThrownBy(() -> elements("<" + "a".repeat(1001) + "/>"))
        .hasMessageContaining("a name is longer");
  }
}
