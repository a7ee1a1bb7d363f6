package org.oddpress.engine.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddpress.engine.InputException;
import org.oddpress.engine.flow.SourceNode;
import org.oddpress.engine.internal.files.Decoding;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.saxon.SaxonConfiguration;

/** What the quick parser reads must come out as it does from the JDK's. */
class QuickParserTest {
  private static final URI FILE = URI.create("file:/a.xml");
  private static final Processor SAXON = SaxonConfiguration.newProcessor();

  private static final String SAMPLE =
      """
      <?xml version="1.0" encoding="utf-8"?>
      <?style href='a?b'?><!-- é - before -->
      <TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:x="urn:x" xml:id="t">
      \t<p x:n='1 "2"' n="a&#10;b\tc
       d &amp; é" xml:lang="el">λόγος 𐌰 &lt;&#x1F600;&#65; a]]b > <lb
        xml:id="t" /><![CDATA[<no> &amp; ]] ]]>after<!--in--><?pi?></p >
        <x:a xmlns="" y:b="1" xmlns:y="urn:y"><b n='#match(a,b)'/>किताब</x:a><q>uͤ</q>
      </TEI>
      <!-- after -->
      """;

  private static final List<String> SLIPS =
      List.of(
          "<",
          ">",
          "&",
          ";",
          "\"",
          "'",
          "/",
          "=",
          ":",
          " ",
          "\n",
          "\r\n",
          "\t",
          "-",
          "--",
          "?>",
          "]]>",
          "1",
          "a",
          "é",
          "\u0301",
          "\u0001",
          "\u0085",
          "\uFFFE",
          "\uFEFF",
          "𐌰",
          "&#0;",
          "&#xD800;",
          "&#x110000;",
          "&#13;",
          "&#;",
          "&nbsp;",
          "<b/>",
          "</p>",
          " n='2'",
          " xmlns:x=''",
          " xmlns:z='urn:x' z:n='1'",
          " xmlns:xml='urn:x'",
          " xmlns='urn:z'",
          "<?xml v?>",
          "<xml:a/>",
          "<xmlns/>",
          "<!DOCTYPE a>",
          "<![CDATA[");

  private static Optional<List<String>> quickly(byte[] bytes) {
    Report report = new Report();
    return reader(report).parseQuickly(bytes, FILE).map(document -> shown(document, report));
  }

  private static List<String> byJdk(byte[] bytes) {
    Report report = new Report();
    try {
      return shown(reader(report).parse(Decoding.text(bytes, "a.xml", report), FILE), report);
    } catch (InputException e) {
      return List.of(e.getMessage());
    }
  }

  private static XmlReader reader(Report report) {
    return new XmlReader(SAXON, FileGate.of(Map.of()), report);
  }

  /** The tree as XML, the texts and the lines of its nodes, and the warnings. */
  private static List<String> shown(XdmNode document, Report report) {
    List<String> shown = new ArrayList<>(List.of(document.toString()));
    TreeNode root = TreeNode.of(document);
    for (int i = 1; i <= root.lastIndex(); i++) {
      TreeNode node = root.at(i);
      assertThat(node.getStringValue()).isEqualTo(node.getUnderlyingNode().getStringValue());
      SourceNode range = Positions.identify(node);
      shown.add(node.getStringValue());
      shown.add(range.startLine() + " " + node.getLineNumber() + " " + range.endLine());
    }
    report.warnings().forEach(warning -> shown.add(warning.message() + warning.count()));
    return shown;
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void itReadsWhatEditionsHave(String lineEnd) {
    byte[] bytes = ("\uFEFF" + SAMPLE.replace("\n", lineEnd)).getBytes(UTF_8);
    assertThat(quickly(bytes)).contains(byJdk(bytes));
  }

  @Test
  void columnsCountCharactersAsJavaDoes() {
    byte[] bytes = "<a>\r\né𐌰&amp;<b n='λ'>x</b></a>".getBytes(UTF_8);
    XdmNode b =
        Elements.descendants(reader(new Report()).parseQuickly(bytes, FILE).orElseThrow()).get(1);
    SourceNode range = Positions.identify(b);
    assertThat(List.of(range.startColumn(), b.getColumnNumber(), range.endColumn()))
        .containsExactly(9, 18, 23);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<!DOCTYPE a><a/>",
        "<?xml version='1.1'?><a/>",
        "<?xml version='1.0' encoding='ISO-8859-1'?><a/>",
        "<a><include xmlns='http://www.w3.org/2001/XInclude' href='b.xml'/></a>",
        "<a>e\u0301</a>",
        "<a>\r</a>",
        "<é/>"
      })
  void itLeavesTheRest(String xml) {
    assertThat(quickly(xml.getBytes(UTF_8))).isEmpty();
  }

  @Test
  void aDamagedFileIsLeftOrReadAlike() {
    Random random = new Random(Long.getLong("seed", 3));
    int rounds = Integer.getInteger("rounds", 6000);
    int read = 0;
    for (int i = 0; i < rounds; i++) {
      byte[] bytes = damaged(SAMPLE.getBytes(UTF_8), random);
      bytes = i % 3 == 0 ? damaged(bytes, random) : bytes;
      Optional<List<String>> ours = quickly(bytes);
      if (ours.isPresent()) {
        assertThat(ours.get()).as("%s", new String(bytes, UTF_8)).isEqualTo(byJdk(bytes));
        read++;
      }
    }
    assertThat(read).isBetween(rounds / 10, rounds / 2);
  }

  /** Up to two bytes give way to a slip, to any byte or to nothing. */
  private static byte[] damaged(byte[] bytes, Random random) {
    int start = random.nextInt(bytes.length);
    int end = Math.min(bytes.length, start + random.nextInt(3));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, start);
    switch (random.nextInt(5)) {
      case 0 -> out.write(random.nextInt(256));
      case 1 -> {}
      default -> out.writeBytes(SLIPS.get(random.nextInt(SLIPS.size())).getBytes(UTF_8));
    }
    out.write(bytes, end, bytes.length - end);
    return out.toByteArray();
  }
}
