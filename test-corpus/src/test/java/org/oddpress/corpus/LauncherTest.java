package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher with a Java that only prints its options. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Files.createDirectories(folder.resolve("home/bin"));
    Files.copy(Path.of("../cli/src/main/dist/bin/oddpress"), folder.resolve("home/bin/oddpress"));
    Path java = Files.writeString(folder.resolve("home/bin/java"), "#!/bin/sh\necho \"$@\"\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    for (int i = 0; i < 500; i++) {
      write("my letters/" + i + ".xml", 1);
    }
  }

  private void write(String name, int day) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.setLastModifiedTime(Files.writeString(file, ""), FileTime.from(day, TimeUnit.DAYS));
  }

  private boolean isTunedForLongRun(String... words) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "home/bin/oddpress"));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("home").toString());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    String options = new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    assertThat(options).contains("oddpress.jar " + words[0]);
    return !options.contains("TieredStopAtLevel=1");
  }

  @Test
  void hundredsOfDocumentsAreALongJob() throws IOException {
    assertThat(isTunedForLongRun("render", "my letters", "-o", "pages")).isTrue();
    assertThat(isTunedForLongRun("render", "my letters/1.xml")).isFalse();
  }

  @Test
  void aSiteIsALongJobOnlyIfMuchHasChanged() throws IOException {
    String[] site = {"site", "my letters", "-o", "my site", "--odd", "my.odd"};
    write("my.odd", 1);
    assertThat(isTunedForLongRun(site)).isTrue();
    write("my site/.oddpress-files", 2);
    write("my letters/1.xml", 3);
    assertThat(isTunedForLongRun(site)).isFalse();
    write("my.odd", 3);
    assertThat(isTunedForLongRun(site)).isTrue();
  }

  @Test
  void aProjectHasItsSiteBesideItsSettings() throws IOException {
    write("oddpress.properties", 1);
    assertThat(isTunedForLongRun("site")).isTrue();
    write("site/.oddpress-files", 2);
    assertThat(isTunedForLongRun("site")).isFalse();
  }
}
