package org.oddpress.benchmark;

import static org.oddpress.benchmark.Timing.WORK;
import static org.oddpress.benchmark.Timing.compare;
import static org.oddpress.benchmark.Timing.oddpress;
import static org.oddpress.benchmark.Timing.process;
import static org.oddpress.benchmark.Timing.seconds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.Processor;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.outputs.web.WebOutput;

/** What {@code scripts/benchmark} runs. It asserts nothing about time, so it is no test. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of(
          "warm",
          "process",
          "batch",
          "growth",
          "preview",
          "browser",
          "lsp",
          "validate",
          "print",
          "presses",
          "edition",
          "edition-interrupted",
          "edition-growth");
  private static final Set<String> INPUTS =
      Set.of("letter", "play", "book", "novel", "odd", "schema", "p5", "letters", "runs");
  private static final int RUNS = 7;

  private final Map<String, String> given;
  private final List<String> odds = new ArrayList<>(List.of("oddpress"));

  private EditionTiming edition;

  private Benchmark(Map<String, String> given) {
    this.given = given;
    Optional.ofNullable(given.get("odd")).ifPresent(odds::add);
  }

  /** Takes the names of parts, and inputs as NAME=FILE. */
  public static void main(String[] arguments) throws Exception {
    Map<String, String> given = new HashMap<>();
    List<String> parts = new ArrayList<>();
    for (String argument : arguments) {
      String[] pair = argument.split("=", 2);
      if (pair.length == 2 && INPUTS.contains(pair[0])) {
        given.put(pair[0], pair[1]);
      } else if (PARTS.contains(argument)) {
        parts.add(argument);
      } else {
        System.out.println(
            "Usage: scripts/benchmark [PART...] [INPUT=FILE...]\nParts (default: all): "
                + String.join(" ", PARTS)
                + "\n"
                + "Inputs: letter, play, book, novel (generated if not given); odd (measured beside"
                + " the built-in one); schema and p5 (for validate and lsp); letters (a folder) and"
                + " runs (a number) for edition");
        System.exit(argument.equals("--help") ? 0 : 2);
      }
    }
    Benchmark benchmark = new Benchmark(given);
    for (String part : parts.isEmpty() ? PARTS : parts) {
      System.out.println("# " + part);
      switch (part) {
        case "warm" -> benchmark.warm();
        case "process" -> benchmark.wholeProcess();
        case "batch" -> benchmark.batch();
        case "growth" -> benchmark.growth();
        case "preview" -> benchmark.preview();
        case "browser" -> benchmark.browser();
        case "lsp" -> benchmark.lsp();
        case "validate" -> benchmark.validate();
        case "presses" -> benchmark.presses();
        case "edition" -> benchmark.edition().run();
        case "edition-interrupted" -> benchmark.edition().interruption();
        case "edition-growth" -> benchmark.edition().growth();
        default -> benchmark.print();
      }
    }
  }

  private EditionTiming edition() throws IOException {
    if (edition == null) {
      edition =
          new EditionTiming(
              given.get("letters"), Integer.parseInt(given.getOrDefault("runs", "3")));
    }
    return edition;
  }

  private Path document(String name) throws IOException {
    int chapters = Map.of("letter", 1, "play", 36, "novel", 30, "book", 240).get(name);
    return given.containsKey(name)
        ? Path.of(given.get(name))
        : Files.writeString(WORK.resolve(name + ".xml"), Texts.novel(chapters));
  }

  private static String label(Path document, String odd) {
    return document.getFileName()
        + " with "
        + (odd.equals("oddpress") ? "the built-in ODD" : Path.of(odd).getFileName());
  }

  private static Timing.Work render(String javaOptions, String odd, Path input, String result) {
    return process(
        javaOptions, oddpress("render"), "--odd", odd, input, "-o", WORK.resolve(result));
  }

  private void warm() throws Exception {
    Path book = document("book");
    Processor saxon = new Processor(false);
    for (String odd : odds) {
      ProcessingModel model =
          odd.equals("oddpress")
              ? ProcessingModel.builtIn()
              : ProcessingModel.compile(Path.of(odd));
      compare(
          label(book, odd),
          () -> model.render(book, new WebOutput(), new ByteArrayOutputStream()),
          "floor",
          () -> Floor.copy(saxon, book.toFile(), new ByteArrayOutputStream()),
          40,
          21);
    }
  }

  private void wholeProcess() throws Exception {
    for (Path document : List.of(document("letter"), document("book"))) {
      for (String odd : odds) {
        compare(
            label(document, odd),
            render("", odd, document, "out.html"),
            "floor",
            process(
                "",
                "java",
                "-cp",
                System.getProperty("saxon"),
                Floor.class.getName(),
                document,
                WORK.resolve("out.xml")),
            1,
            RUNS);
      }
    }
  }

  private void presses() throws Exception {
    for (Path document : List.of(document("letter"), document("play"), document("book"))) {
      for (String ending : List.of("docx", "tex")) {
        compare(
            document.getFileName() + " as ." + ending,
            render("", "oddpress", document, "out." + ending),
            "as a web page",
            render("", "oddpress", document, "out.html"),
            0,
            5);
      }
    }
  }

  private void batch() throws Exception {
    Path folder = Files.createDirectories(WORK.resolve("letters"));
    Path letter = document("letter");
    for (int i = 0; i < 2000; i++) {
      Files.copy(letter, folder.resolve(i + ".xml"));
    }
    List<Object> words = List.of("--odd", "oddpress", folder, "-o", WORK.resolve("out"));
    compare(
        "2,000 letters on one core",
        process("", "taskset", "-c", "0", oddpress("render"), words),
        "on two",
        process("", "taskset", "-c", "0,1", oddpress("render"), words),
        0,
        1);
    System.out.printf(
        "the same in a heap of 64 MiB: %.1f s%n",
        seconds(process("-Xmx64m", oddpress("render"), words)));
  }

  private void growth() throws Exception {
    Path book = document("book");
    Path tenfold =
        Files.writeString(WORK.resolve("tenfold.xml"), Texts.times(Files.readString(book), 10));
    for (String odd : odds) {
      compare(
          "ten times "
              + label(book, odd)
              + ", "
              + (Files.size(tenfold) >> 20)
              + " MB, in a heap of 512 MiB",
          render("-Xmx512m", odd, tenfold, "out.html"),
          "once, in 64 MiB",
          render("-Xmx64m", odd, book, "out.html"),
          0,
          3);
    }
    for (String unit :
        List.of("<p>Words<note>A note</note></p>", "<l>A line</l>", "<note n='1'>A note</note>")) {
      Path many =
          Files.writeString(
              WORK.resolve("many.xml"), Texts.tei("<p>Words</p>" + unit.repeat(50_000)));
      Path fewer =
          Files.writeString(
              WORK.resolve("fewer.xml"), Texts.tei("<p>Words</p>" + unit.repeat(5000)));
      compare(
          "50,000 times " + unit + " in a heap of 512 MiB",
          render("-Xmx512m", "oddpress", many, "out.html"),
          "5,000",
          render("-Xmx512m", "oddpress", fewer, "out.html"),
          0,
          3);
    }
  }

  private void preview() throws Exception {
    PreviewTiming.run(document("play"), "oddpress", 1000);
    for (String odd : odds) {
      System.out.print(odd.equals("oddpress") ? "" : "with " + Path.of(odd).getFileName() + ": ");
      PreviewTiming.run(document("book"), odd, 15);
    }
  }

  private void browser() throws Exception {
    for (String name : List.of("play", "book")) {
      BrowserTiming.run(document(name), "oddpress");
    }
  }

  private void lsp() throws Exception {
    if (given.containsKey("p5")) {
      LspTiming.run(document("play"), given.get("p5"));
    } else {
      System.out.println("skipped: give p5=p5subset.xml");
    }
  }

  private void validate() throws Exception {
    if (!given.containsKey("schema") || !given.containsKey("p5")) {
      System.out.println("skipped: give schema=FILE.odd and p5=p5subset.xml");
      return;
    }
    Path letter = document("letter");
    Path[] cache = {WORK};
    // The verdict may be either.
    Timing.Work again =
        () ->
            Timing.command(
                    "",
                    oddpress("validate"),
                    "--cache",
                    cache[0],
                    "--odd",
                    given.get("schema"),
                    "--p5",
                    given.get("p5"),
                    letter)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    compare(
        label(letter, given.get("schema")) + ", the first time",
        () -> {
          cache[0] = Files.createTempDirectory(WORK, "cache");
          again.run();
        },
        "again",
        again,
        0,
        5);
  }

  private void print() throws Exception {
    Path novel = document("novel");
    render("", "oddpress", novel, "novel.html").run();
    if (Timing.command("", "sh", "-c", "command -v weasyprint").start().waitFor() == 0) {
      compare(
          novel.getFileName() + " as a PDF",
          render("", "oddpress", novel, "out.pdf"),
          "WeasyPrint",
          process("", "weasyprint", "-q", WORK.resolve("novel.html"), WORK.resolve("out.pdf")),
          0,
          RUNS);
    }
    compare(
        "300 generated chapters",
        render(
            "",
            "oddpress",
            Files.writeString(WORK.resolve("300.xml"), Texts.novel(300)),
            "out.pdf"),
        "30",
        render(
            "", "oddpress", Files.writeString(WORK.resolve("30.xml"), Texts.novel(30)), "out.pdf"),
        0,
        3);
    System.out.printf(
        "%s as a PDF in a heap of 1 GiB: %.1f s%n",
        document("book").getFileName(),
        seconds(render("-Xmx1g", "oddpress", document("book"), "out.pdf")));
  }
}
