package org.oddpress.preview.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditorTest {

  @Test
  void aLinkIsToldFromACommand() {
    assertThat(List.of(Editor.VS_CODE.template(), "subl://open?url={url}"))
        .allMatch(Editor::isLink);
    assertThat(List.of("vi {file}", "C:\\edit.exe", "JavaScript:{file}", "data:{file}"))
        .noneMatch(Editor::isLink);
  }

  @Test
  void aFileNameStaysOneWordOfTheCommand() {
    Path file = Path.of("my '{line}'; letter.xml");
    assertThat(new Editor("\"my editor\" '+{line} {column}' --file={file}").command(file, 12, 3))
        .containsExactly("my editor", "+12 3", "--file=" + file);
  }
}
