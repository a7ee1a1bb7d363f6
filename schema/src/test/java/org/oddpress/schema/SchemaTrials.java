package org.oddpress.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;

/** Makes ODDs on a small source of our own, and tries documents against them. */
abstract class SchemaTrials {
  static final Path SOURCE =
      Path.of(System.getProperty("oddpress.root"), "test-corpus/validation/source.xml");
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

  Trial of(String specs) throws IOException {
    return of("", specs);
  }

  Trial of(String attributes, String specs) throws IOException {
    Path odd = Files.writeString(folder.resolve("my.odd"), odd(attributes, specs));
    return new Trial(Schema.builder().odd(odd).p5(SOURCE).cache(folder).build());
  }

  Trial change(String ident, String parts) throws IOException {
    return of(
        MODULES + "<elementSpec ident='" + ident + "' mode='change'>" + parts + "</elementSpec>");
  }

  Trial content(String model) throws IOException {
    return change("p", "<content>" + model + "</content>");
  }

  Trial attributes(String definitions) throws IOException {
    return change("p", "<attList>" + definitions + "</attList>");
  }

  static String constraint(String body) {
    return "<constraintSpec ident='c' scheme='schematron'><constraint>"
        + body
        + "</constraint></constraintSpec>";
  }

  record Trial(Schema schema) {
    Validation validate(String body) {
      String document =
          "<TEI xmlns='http://www.tei-c.org/ns/1.0' xmlns:x='urn:x' xml:lang='en'><text><body>"
              + body
              + "</body></text></TEI>";
      return schema.validate(Input.of(document.getBytes(UTF_8), Path.of("d.xml")));
    }

    Trial allows(String... bodies) {
      for (String body : bodies) {
        assertThat(validate(body).findings()).as(body).isEmpty();
      }
      return this;
    }

    Trial forbids(String... bodies) {
      for (String body : bodies) {
        assertThat(validate(body).verdict()).as(body).isEqualTo(Validation.Verdict.INVALID);
      }
      return this;
    }

    String messages(String body) {
      return validate(body).findings().stream().map(Diagnostic::toString).collect(joining("\n"));
    }
  }
}
