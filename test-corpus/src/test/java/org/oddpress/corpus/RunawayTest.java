package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.outputs.plain.PlainOutput;

/** Work that never ends costs its own document or constraint, and leaves no thread running. */
class RunawayTest {
  private static final String LOOP =
      "sum(for $a in 1 to xs:integer(@n), $b in 1 to xs:integer(@n) return $a mod $b)";
  private static final String SLOW =
      Command.tei("<p n='2000000000'><seg n='2000000000'>" + "a".repeat(60) + "!</seg></p>");

  @TempDir Path folder;

  @BeforeEach
  void shortenTheLimit() {
    System.setProperty("oddpress.seconds", "1");
  }

  @AfterEach
  void restoreTheLimit() {
    System.clearProperty("oddpress.seconds");
  }

  private Path odd(String expression) throws IOException {
    return Files.writeString(
        folder.resolve("t.odd"),
        CustomisationTest.odd(
            "",
            "<elementSpec ident='seg' mode='change'><model behaviour='inline'><param name='content'"
                + " value=\""
                + expression
                + "\"/></model></elementSpec>"));
  }

  /** The library works on the caller's thread, so this returns only if the work really ends. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        LOOP,
        "for $a in 1 to xs:integer(@n) let $c := $a + 1 for $b in 1 to xs:integer(@n) where $b * $c"
            + " lt 0 return $b",
        "(1 to xs:integer(@n))[some $b in 1 to 2000000000 satisfies $b * . lt 0]",
        "let $f := function($f, $n) { if ($n lt 1) then 1 else $f($f, $n - 1) + $f($f, $n - 1) }"
            + " return $f($f, string-length())",
        "sum((1 to xs:integer(@n)) ! (try { sum((1 to .) ! (. mod 7)) } catch * { 0 }))",
        "fold-left(1 to xs:integer(@n), 0, function($sum, $i) { $sum + count((1 to $i)[. mod 2 ="
            + " 0]) })",
        "replace(string-join((1 to 300000) ! 'a') || @n, '[a-z]*[0-9]a', '')"
      })
  void theLibraryEndsARunaway(String expression) throws IOException {
    ProcessingModel model = ProcessingModel.compile(odd(expression));
    Path slow = Files.writeString(folder.resolve("slow.xml"), SLOW);
    assertThatThrownBy(() -> model.render(slow, new PlainOutput(), new ByteArrayOutputStream()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("t.odd:2:")
        .hasMessageContaining("limit of 1 seconds");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.render(Files.writeString(slow, Command.tei("<p>Sound</p>")), new PlainOutput(), out);
    assertThat(out.toString(UTF_8)).isEqualTo("Sound\n");
  }

  @Test
  void aBatchAndASiteGoOn() throws IOException {
    Path documents = Files.createDirectory(folder.resolve("in"));
    Files.writeString(documents.resolve("a.xml"), SLOW);
    Files.writeString(documents.resolve("b.xml"), SLOW);
    Files.writeString(documents.resolve("c.xml"), Command.tei("<p>Sound</p>"));
    for (String command : List.of("render", "site")) {
      Command run =
          Command.run(command, documents, "--odd", odd(LOOP), "-o", folder.resolve(command));
      assertThat(run.err()).contains("a.xml", "b.xml", "more than the limit", "2 failed");
      assertThat(folder.resolve(command + "/c.html")).content(UTF_8).contains("Sound");
      assertThat(folder.resolve(command + "/a.html")).doesNotExist();
    }
    assertThat(folder.resolve("site/index.html")).exists();
  }

  /** It runs in a process of its own, since the thread is left to itself. */
  @Test
  void aBatchDoesNotWaitForWorkThatPassesNoCheckpoint() throws Exception {
    Files.writeString(folder.resolve("a.xml"), SLOW);
    Files.writeString(folder.resolve("b.xml"), Command.tei("<p>Sound</p>"));
    odd(
        "let $a := string-join((1 to 2000000) ! 'a') || @n return contains(concat($a, $a) =>"
            + " translate('20', 'aa'), $a, 'http://www.w3.org/2013/collation/UCA')");
    Command run =
        Command.external(
            folder,
            "timeout",
            "100",
            "env",
            "ODDPRESS_JAVA_OPTS=-Doddpress.seconds=2",
            Command.ROOT.resolve("oddpress"),
            "render",
            "--odd",
            "t.odd",
            "a.xml",
            "b.xml",
            "-o",
            "out");
    assertThat(run.text()).contains("more than the limit", "Rendered 1 of 2");
  }

  @Test
  void thePreviewGoesOn() throws Exception {
    Path document = Files.writeString(folder.resolve("d.xml"), SLOW);
    try (Preview preview = new Preview(document, "--odd", odd(LOOP))) {
      assertThat(preview.get("/render/d.xml")).contains("more than the limit");
      odd("'mended'");
      assertThat(preview.get("/render/d.xml")).startsWith("HTTP/1.1 200").contains("mended");
    }
  }

  @Test
  void aConstraintCostsOnlyItself() throws IOException {
    Path odd =
        Files.writeString(
            folder.resolve("t.odd"),
            CustomisationTest.odd(
                "",
                CustomisationTest.constraint(
                        "<s:rule context='tei:p'><s:assert test='" + LOOP + "'/></s:rule>")
                    + "\n"
                    + CustomisationTest.constraint(
                            "<s:rule context='tei:seg'><s:report"
                                + " test='true()'>Seen.</s:report></s:rule>")
                        .replace("'c'", "'d'")));
    Command run =
        Command.run(
            "validate",
            "--cache",
            folder,
            "--odd",
            odd,
            Files.writeString(folder.resolve("a.xml"), SLOW),
            Files.writeString(folder.resolve("b.xml"), Command.tei("<ab>Sound</ab>")));
    assertThat(run.err())
        .containsPattern("t.odd:2:\\d+: error: this constraint, on .*a.xml, has run for more")
        .contains("Seen.");
    assertThat(run.text()).contains("a.xml: invalid", "b.xml: only partly checked");
  }

  /** To the work, a machine that is busy with other things is the same as a wait. */
  @Test
  void timeOffTheProcessorDoesNotCount() throws InterruptedException {
    String result =
        Watchdog.guard(
            1,
            Position.NOWHERE,
            () -> "this",
            () -> {
              Thread.sleep(2500);
              Watchdog.checkpoint(0);
              return "done";
            });
    assertThat(result).isEqualTo("done");
  }
}
