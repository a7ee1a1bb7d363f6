package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/recipes.md, and looks for what it promises. */
class RecipesTest {
  /** It stands in for the download. Without it, nothing is validated. */
  private static final Path P5 =
      Command.ROOT.resolveSibling("shared/corpus/schemas/4.12.0a/p5subset.xml");

  @TempDir Path folder;

  @Test
  void eachRecipeDoesWhatItSays() throws IOException {
    for (String line : Files.readAllLines(Command.ROOT.resolve("docs/recipes.md"))) {
      if (line.matches("oddpress (site|render) .*")
          || (line.startsWith("oddpress validate") && Files.exists(P5))) {
        Command run = Command.run(withPaths(line), "-q");
        assertThat(run.status()).as(line + "\n" + run.err()).isZero();
      }
    }
    assertThat(folder.resolve("letters-site/oddpress/persons.html")).exists();
    assertThat(folder.resolve("edition.tex")).content(UTF_8).contains("\\Pages");
    assertThat(text("witness-b.html")).contains("occasum accedat");
    assertThat(text("inscription.html")).contains("Neptu[no]", "M(arcus)");
    assertThat(text("catalogue-site/index.html")).contains("MS 1", "MS 2", "1250", "1300");
    assertThat(folder.resolve("public/sitemap.xml"))
        .content(UTF_8)
        .contains("https://example.org/letters/");
  }

  private String text(String page) throws IOException {
    return Jsoup.parse(folder.resolve(page)).text();
  }

  /** The inputs lie among the examples, and the results and the cache in the test's folder. */
  private List<Object> withPaths(String line) {
    List<String> words = List.of(line.split(" "));
    List<Object> result = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      Path example = Command.ROOT.resolve("test-corpus/examples").resolve(words.get(i));
      if (words.get(i).equals("--fetch")) {
        result.addAll(List.of("--p5", P5));
      } else if (words.get(i - 1).equals("-o")) {
        result.add(folder.resolve(words.get(i)));
      } else {
        result.add(Files.exists(example) ? example : words.get(i));
      }
    }
    result.addAll(List.of("--cache", folder.resolve("cache")));
    return result;
  }
}
