package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddpress.engine.Input;
import org.oddpress.engine.RenderOptions;
import org.oddpress.engine.internal.odd.OddSettings;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.outputs.web.WebOutput;
import org.oddpress.preview.internal.PreviewServer;
import org.oddpress.preview.internal.workspace.Project;
import org.oddpress.preview.internal.workspace.Workspace;

/**
 * A save that is under way while the preview reads the file. The preview asks for a document's ODD
 * just after reading it, and the save is finished at that very moment.
 */
class MidSaveTest {
  private static final String WHOLE =
      "<?xml-model href='my.odd' type='application/tei+xml'?>"
          + Command.tei("<p>Whole <hi>text</hi></p>");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 120})
  void neitherAFaultNorThePageWithoutItsOddIsShown(int charactersWritten) throws Exception {
    Files.writeString(
        folder.resolve("my.odd"),
        CustomisationTest.odd(
            "",
            "<elementSpec ident='hi' mode='change'><model behaviour='inline'"
                + " cssClass='mine'/></elementSpec>"));
    Path file = Files.writeString(folder.resolve("d.xml"), WHOLE.substring(0, charactersWritten));
    List<Integer> lengthsRead = new ArrayList<>();
    Project project =
        (Project)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Project.class},
                (self, method, arguments) ->
                    switch (method.getName()) {
                      case "oddOf" -> {
                        if (lengthsRead.isEmpty()) {
                          Files.writeString(file, WHOLE);
                        }
                        Input read = (Input) arguments[0];
                        lengthsRead.add(read.open().readAllBytes().length);
                        yield read.namedOdd(List.of(), unused -> {});
                      }
                      case "compile" -> compile((Optional<?>) arguments[0]);
                      case "output" -> new WebOutput();
                      case "options" -> RenderOptions.DEFAULT;
                      case "port" -> OptionalInt.of(0);
                      default -> throw new AssertionError(method);
                    });
    try (Workspace workspace = new Workspace(folder.resolve(Project.SETTINGS), () -> project);
        PreviewServer server = PreviewServer.start(folder, workspace, unused -> {})) {
      URLConnection page = server.address().resolve("render/d.xml").toURL().openConnection();
      assertThat(new String(page.getInputStream().readAllBytes(), UTF_8))
          .containsPattern("class=\"[^\"]*mine[^>]*>text");
      assertThat(page.getHeaderField("X-Oddpress-Error")).isNull();
    }
    assertThat(lengthsRead).containsExactly(charactersWritten, WHOLE.length());
  }

  private static CompiledOdd compile(Optional<?> odd) {
    return new CompiledOdd(
        new OddSettings(
            (Input) odd.orElse(null),
            List.of(),
            null,
            true,
            Map.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            List.of(),
            List.of()));
  }
}
