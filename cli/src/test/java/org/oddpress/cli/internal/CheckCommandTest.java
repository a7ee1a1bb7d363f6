package org.oddpress.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  private Path write(String name, String body) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "<TEI xmlns='http://www.tei-c.org/ns/1.0'><text><body>" + body + "</body></text></TEI>");
  }

  private String check(Path odd) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(said, true, UTF_8);
    Oddpress.run(
        List.of("check", "--odd", odd.toString(), folder.toString()),
        new Console(InputStream.nullInputStream(), said, err, false, folder));
    return said.toString(UTF_8);
  }

  @Test
  void noRuleIsCalledIdleWhenADocumentHasFailed() throws IOException {
    Path odd =
        write(
            "my.odd",
            "<schemaSpec ident='t'><elementSpec ident='hi' mode='change'><model"
                + " behaviour='inline'/></elementSpec><elementSpec ident='p' mode='change'><model"
                + " predicate='@n' behaviour='block'/><model"
                + " behaviour='paragraph'/></elementSpec></schemaSpec>");
    write("sound.xml", "<p><melon/></p>");
    assertThat(check(odd))
        .contains("the documents have no such element", "this rule for <p> never fired");
    write("broken.xml", "<p n='1'><hi></p>");
    assertThat(check(odd)).contains("broken.xml:1:", "<melon>").doesNotContain("never fired");
  }
}
