package org.oddpress.engine.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileGateTest {
  @TempDir Path folder;

  @Test
  void readsOnlyUnderTheFoldersThatItWasGiven() throws IOException {
    Path edition = Files.createDirectory(folder.resolve("edition"));
    Path inside = Files.writeString(edition.resolve("a.txt"), "in");
    Path outside = Files.writeString(folder.resolve("b.txt"), "out");
    FileGate gate = FileGate.of(Map.of()).with(List.of(edition));
    assertThat(gate.text(inside.toUri())).isEqualTo("in");
    assertThatThrownBy(() -> gate.text(outside.toUri())).isInstanceOf(FileGate.Refused.class);
  }

  @Test
  void aCatalogLeadsFromAnAddressToAFile() throws IOException {
    Files.writeString(folder.resolve("list.txt"), "local");
    Path catalog =
        Files.writeString(
            folder.resolve("catalog.xml"),
            """
                <!DOCTYPE catalog SYSTEM "absent.dtd">
            <catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
                  <rewriteURI uriStartString="https://edition.invalid/" rewritePrefix="./"/>
                </catalog>
            """);
    FileGate gate = FileGate.of(Map.of()).with(List.of(folder)).withCatalogs(List.of(catalog));
    assertThat(gate.text(URI.create("https://edition.invalid/list.txt"))).isEqualTo("local");
  }
}
