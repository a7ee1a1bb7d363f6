package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An installation has the files that its manual speaks of. */
class DistributionTest {
  private static final Pattern INCLUDE = Pattern.compile("<include>(.*?)(?:/\\*\\*)?</include>");
  private static final Pattern LINK_OUT_OF_MANUAL = Pattern.compile("]\\(\\.\\./([^)#]*)");
  private static final Pattern INPUT =
      Pattern.compile("(?m)^oddpress \\w+ (?:--book |--fetch )?(\\S+)");

  private static List<String> find(Pattern pattern, Path file) throws IOException {
    return pattern.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList();
  }

  @Test
  void theArchiveHasWhatTheManualLinksTo() throws IOException {
    List<String> included = find(INCLUDE, Command.ROOT.resolve("cli/src/main/assembly.xml"));
    try (Stream<Path> pages = Files.list(Command.ROOT.resolve("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        assertThat(find(LINK_OUT_OF_MANUAL, page))
            .as("links of %s that cli/src/main/assembly.xml must include", page)
            .allMatch(link -> included.stream().anyMatch(Path.of(link)::startsWith));
      }
    }
  }

  @Test
  void theExamplesHaveTheInputsOfTheRecipes() throws IOException {
    assertThat(find(INPUT, Command.ROOT.resolve("docs/recipes.md")))
        .contains("edition/letters", "catalogue")
        .allSatisfy(
            input ->
                assertThat(Command.ROOT.resolve("cli/target/dist/examples/" + input)).exists());
  }
}
