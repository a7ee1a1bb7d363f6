package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Validation against a small TEI source of our own, and the ODDs that other tests build on it. */
class CustomisationTest {
  static final Path SOURCE = Command.ROOT.resolve("test-corpus/validation/source.xml");
  static final String MODULES =
      "<moduleRef key='tei'/><moduleRef key='textstructure'/><moduleRef key='core'/>";

  @TempDir Path folder;

  static String odd(String attributes, String specs) {
    return "<TEI xmlns='http://www.tei-c.org/ns/1.0' xmlns:s='http://purl.oclc.org/dsdl/schematron'"
        + " xmlns:rng='http://relaxng.org/ns/structure/1.0'"
        + " xmlns:x='urn:x'><text><body><schemaSpec ident='t' "
        + attributes
        + ">\n"
        + specs
        + "</schemaSpec></body></text></TEI>";
  }

  static String constraint(String body) {
    return "<constraintSpec ident='c' scheme='schematron'><constraint>"
        + body
        + "</constraint></constraintSpec>";
  }

  @Test
  void theCommandChecksTheGrammarAndTheConstraintsOfAnOdd() throws IOException {
    String specs =
        MODULES
            + "<elementSpec ident='hi' mode='delete'/>"
            + constraint("<s:report test='//tei:emph'>No emphasis.</s:report>");
    Path odd = Files.writeString(folder.resolve("my.odd"), odd("", specs));
    Path document = Files.writeString(folder.resolve("d.xml"), Command.tei("<p><hi/><emph/></p>"));
    Command run = Command.run("validate", "--p5", SOURCE, "--odd", odd, document);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("<hi> is not an element of this schema", "No emphasis.");
  }
}
