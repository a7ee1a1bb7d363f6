package org.oddpress.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * However TEI elements are nested, every format keeps the text and is well-formed. Every word is
 * unique.
 */
class RandomTreesTest {
  private static final List<String> ELEMENTS =
      List.of(
          "div",
          "p",
          "head",
          "hi rend='bold'",
          "hi",
          "note",
          "note place='margin'",
          "note place='inline'",
          "list",
          "list rend='numbered'",
          "item",
          "label",
          "table",
          "row",
          "cell",
          "cell cols='2' rows='2'",
          "lg",
          "l n='5'",
          "sp",
          "speaker",
          "stage",
          "quote",
          "q",
          "cit",
          "bibl",
          "figure",
          "ref target='#i3'",
          "ref target='https://example.invalid/(a)'",
          "persName",
          "seg xml:lang='fr'",
          "supplied",
          "add",
          "ab",
          "opener",
          "title",
          "eg",
          "unknown");
  private static final List<String> BETWEEN =
      List.of(" ", " ", " ", "\n", " <lb/> ", " <pb n='7'/> ", " <gap/> ", " &lt;*_[&amp;# ");

  private Random random;
  private int words;
  private int ids;

  private String content(int depth) {
    StringBuilder xml = new StringBuilder();
    for (int i = random.nextInt(5); i >= 0; i--) {
      xml.append(BETWEEN.get(random.nextInt(BETWEEN.size())));
      String element = ELEMENTS.get(random.nextInt(ELEMENTS.size()));
      xml.append(
          depth == 0 || random.nextInt(3) == 0
              ? "w" + words++ + "w "
              : "<"
                  + element
                  + (random.nextInt(4) == 0 ? " xml:id='i" + ids++ + "'>" : ">")
                  + content(depth - 1)
                  + "</"
                  + element.split(" ")[0]
                  + ">");
    }
    return xml.toString();
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("trees", 24));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void textIsKept(long seed) throws IOException {
    random = new Random(seed);
    String body = "<p>Start</p>" + content(4);
    Function<String, Command> render =
        format -> {
          Command run = Command.render(body, "-t", format, "--fragment", "--paper", "A4");
          assertThat(run.status()).as("%s%n%s", run.err(), body).isZero();
          return run;
        };
    String html = render.apply("web").text();
    Html.assertReadsBack(html);
    Map<String, String> texts =
        Map.of(
            "web",
            Jsoup.parse(html).text(),
            "plain",
            render.apply("plain").text(),
            "print",
            new Pdf(render.apply("print")).text.replaceAll("-?\\s", ""),
            "epub",
            Epub.text(render.apply("epub").out()),
            "markdown",
            Markdown.parse(render.apply("markdown").text()).text());
    texts.forEach(
        (format, text) ->
            assertThat(
                    IntStream.range(0, words)
                        .mapToObj(i -> "w" + i + "w")
                        .filter(word -> !text.contains(word)))
                .as("lost in %s of %s", format, body)
                .isEmpty());
  }
}
