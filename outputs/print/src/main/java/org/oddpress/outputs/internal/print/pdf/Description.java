package org.oddpress.outputs.internal.print.pdf;

import java.util.List;
import java.util.Map;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Resources;

/** What a PDF says of itself: its title and credits, and the standards that it meets. */
record Description(Flow flow) {
  /** An accessible PDF must have a title, so this is the file's name if there is no other. */
  private String title() {
    String name = Titles.name(flow);
    return name.isBlank() ? "Untitled" : name;
  }

  private String first(String key) {
    return flow.metadata().getOrDefault(key, List.of()).stream().findFirst().orElse("");
  }

  /** The dictionary that older readers show. */
  String information() {
    String authors =
        Titles.creators(flow).isEmpty()
            ? ""
            : "/Author" + Syntax.text(String.join("; ", Titles.creators(flow)));
    return "<</Title" + Syntax.text(title()) + authors + "/Creator(oddpress)/Producer(oddpress)>>";
  }

  byte[] xmp() {
    HtmlText facts = HtmlText.xml();
    add(facts, "dc:title", "rdf:Alt", List.of(title()));
    add(facts, "dc:creator", "rdf:Seq", Titles.creators(flow));
    add(facts, "dc:publisher", "rdf:Bag", List.of(first("publisher")));
    add(facts, "dc:rights", "rdf:Alt", List.of(first("rights")));
    add(facts, "dc:language", "rdf:Bag", List.of(Syntax.language(flow.language())));
    return Resources.filled(PackedFiles.text("print/metadata.xmp"), Map.of("facts", facts));
  }

  private static void add(HtmlText xml, String property, String container, List<String> values) {
    if (values.stream().allMatch(String::isBlank)) {
      return;
    }
    xml.start(property, Map.of());
    xml.start(container, Map.of());
    values.forEach(
        value ->
            xml.element(
                "rdf:li",
                container.equals("rdf:Alt") ? Map.of("xml:lang", "x-default") : Map.of(),
                value));
    xml.end(container);
    xml.end(property);
  }
}
