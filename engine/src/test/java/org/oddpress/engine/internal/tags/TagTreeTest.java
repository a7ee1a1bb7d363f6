package org.oddpress.engine.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.xml.XmlReader;
import org.xml.sax.ext.DefaultHandler2;

class TagTreeTest {
  private static final String SOUND =
      """
      <?xml version="1.0"?>
      <!DOCTYPE a [ <!ENTITY e "<b>it's</b>"> <!-- it's > -->]>
      <a xmlns="urn:a" xmlns:x='urn:x'><!-- <not> --><p n="1 > 0" x:m = '&amp;'>One &#x41; <![CDATA[<&]]>
      <x:hi>two</x:hi ><lb/></p><?pi <?><p>three</p></a>\
      """;

  @Test
  void aSoundTextHasItsTagsAndNoFaults() {
    TagTree tree = new TagTree(SOUND);
    assertThat(tree.faults()).isEmpty();
    assertThat(tree.tags())
        .map(tag -> tag.namespace() + " " + tag.localName())
        .containsExactly("urn:a a", "urn:a p", "urn:x hi", "urn:a lb", "urn:a p");
    assertThat(tree.tags().get(1).value("n")).isEqualTo("1 > 0");
    assertThat(tree.elementAround(SOUND.indexOf("two")).map(Tag::name)).contains("x:hi");
    assertThat(tree.isOpaqueAt(SOUND.indexOf("not"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              a <hi>b c          | hi           | <hi> is never closed; add </hi>
              a <hi>b</ih> c     | </ih>        | <hi> is closed by </ih>; write </hi>
              <hi><rs>a</hi></rs> | rs | <hi> and <rs> overlap
          <hi n='1'>a<hi> b  | <hi>         | to close the first, write </hi>
          a </hi> b           | </hi>        | closes nothing
              a <pers and more   | pers         | the tag <pers is unfinished
              <hi n="1>b</hi>    | n="1         | the value of @n is never closed
              <hi n=1>b</hi>     | n=1          | needs a value in quotes
              <hi n='1' n='2'/>  | n='2'        | has @n twice
              Smith & Sons       | &            | write a literal & as &amp;
              <hi n='a&b'/>      | &            | write a literal & as &amp;
              1 < 2              | <            | write a literal < as &lt;
              a <!-- b           | <!           | this comment is never closed
          """)
  void oneSlipIsOneFaultAtItsPlace(String content, String marked, String message) throws Exception {
    String text = "<div><p>" + content + "</p><p/></div>";
    TagTree tree = new TagTree(text);
    assertThat(tree.faults()).hasSize(1);
    assertThat(tree.faults().get(0).range().in(text)).isEqualTo(marked);
    assertThat(tree.faults().get(0).message()).contains(message);
    assertThat(tree.repaired())
        .hasSameSizeAs(text)
        .startsWith("<div><p>")
        .endsWith("</p><p/></div>");
    XmlReader.parse(tree.repaired(), URI.create("file:/d.xml"), new DefaultHandler2());
  }

  @Test
  void noDamageStopsTheScanner() {
    Random random = new Random(22);
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(SOUND);
      text.insert(random.nextInt(text.length()), "<>/\"'&=! ".charAt(random.nextInt(9)));
      int cut = random.nextInt(text.length());
      text.delete(cut, cut + random.nextInt(i % 10 == 0 ? 200 : 4));
      TagTree tree = new TagTree(text.toString());
      assertThat(tree.repaired()).as(tree.text()).hasSameSizeAs(text);
      int cursor = random.nextInt(text.length() + 1);
      tree.elementAround(cursor)
          .ifPresent(tag -> assertThat(tag.content().touches(cursor)).isTrue());
      tree.startTagAt(cursor).ifPresent(tag -> assertThat(tag.range().start()).isLessThan(cursor));
    }
  }

  @Test
  void aMessagesColumnCountsComposedAccents() {
    TagTree tree = new TagTree("<p>\r\n" + "e\u0301".repeat(9) + "<a/><b/></p>");
    assertThat(tree.tagAt(new Position("d.xml", 2, 18)).map(Tag::name)).contains("b");
    assertThat(tree.tagAt(new Position("d.xml", 2, 14)).map(Tag::name)).contains("a");
  }
}
