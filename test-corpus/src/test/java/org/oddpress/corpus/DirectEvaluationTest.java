package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The built-in ODD gives the same pages, whether its expressions are evaluated directly or by
 * Saxon.
 */
class DirectEvaluationTest {
  private static final String SAXON_ONLY = "oddpress.saxonOnly";

  @TempDir Path folder;

  @AfterEach
  void evaluateDirectlyAgain() {
    System.clearProperty(SAXON_ONLY);
  }

  private Map<Path, String> result(String name, List<Object> words) throws IOException {
    Command.run(
        words, "--odd", "oddpress", "--cache", folder.resolve("cache"), "-o", folder.resolve(name));
    return SiteTest.contents(folder.resolve(name));
  }

  private void assertSame(Object... words) throws IOException {
    Map<Path, String> direct = result("direct", List.of(words));
    System.setProperty(SAXON_ONLY, "true");
    Map<Path, String> bySaxon = result("saxon", List.of(words));
    assertThat(direct.keySet()).hasSizeGreaterThan(5).isEqualTo(bySaxon.keySet());
    assertThat(direct.keySet().stream().filter(file -> !direct.get(file).equals(bySaxon.get(file))))
        .as("files that differ")
        .isEmpty();
  }

  @Test
  void theCasesAndExamplesComeOutTheSame() throws IOException {
    assertSame("render", "cases", "examples");
  }

  @Test
  void theSiteOfTheExamplesComesOutTheSame() throws IOException {
    assertSame("site", "examples");
  }

  @Test
  void otherPeoplesCollectionsComeOutTheSame() throws IOException {
    assertSame("render", RealEditionsTest.corpus().resolveSibling("collections"));
  }
}
