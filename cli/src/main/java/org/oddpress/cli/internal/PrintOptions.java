package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import me.tongfei.progressbar.ProgressBar;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.docx.DocxOutput;
import org.oddpress.outputs.latex.LatexOutput;
import org.oddpress.outputs.print.PrintOutput;

/** Makes the outputs for paper as the command line asks for them. */
final class PrintOptions {
  private static final Pattern SIDES =
      Pattern.compile("([\\d.]+)\\s*(mm|cm|in|pt)?\\s*[x×]\\s*([\\d.]+)\\s*(mm|cm|in|pt)?");
  private static final Map<String, String> NAMED =
      Map.of("a4", "210x297", "a5", "148x210", "b5", "176x250", "letter", "8.5x11in");
  private static final Map<String, Double> MILLIMETRES =
      Map.of("mm", 1.0, "cm", 10.0, "in", 25.4, "pt", 25.4 / 72);

  private PrintOptions() {}

  static Output output(Arguments arguments, boolean showsProgress) {
    PrintOutput output =
        arguments
            .one(Flag.PAPER)
            .map(paper -> onPaper(paper, new PrintOutput()::withPaper))
            .orElseGet(PrintOutput::new)
            .withFont(arguments.one(Flag.FONT).orElse(""));
    for (Path folder : arguments.folders(Flag.FONT_DIR)) {
      output = output.withFontFolder(folder);
    }
    output = arguments.has(Flag.LINE_NUMBERS) ? output.withLineNumbers() : output;
    WarmUp.start(new PrintOutput());
    return showsProgress ? new WithProgressBar(output) : output;
  }

  static Output docx(Arguments arguments) {
    DocxOutput output =
        arguments
            .one(Flag.PAPER)
            .map(paper -> onPaper(paper, new DocxOutput()::withPaper))
            .orElseGet(DocxOutput::new)
            .withFont(arguments.one(Flag.FONT).orElse(""));
    output = arguments.has(Flag.LINE_NUMBERS) ? output.withLineNumbers() : output;
    return arguments
        .one(Flag.REFERENCE_DOC)
        .map(Path::of)
        .map(output::withReferenceDocument)
        .orElse(output);
  }

  static Output latex(Arguments arguments) {
    LatexOutput output =
        arguments
            .one(Flag.PAPER)
            .map(paper -> onPaper(paper, new LatexOutput()::withPaper))
            .orElseGet(LatexOutput::new)
            .withFont(arguments.one(Flag.FONT).orElse(""));
    return arguments.has(Flag.LINE_NUMBERS) ? output.withLineNumbers() : output;
  }

  /** Hands the width and the height of a paper, in millimetres, to an output. */
  private static <T> T onPaper(String paper, BiFunction<Double, Double, T> output) {
    String name = paper.toLowerCase(Locale.ROOT);
    Matcher sides = SIDES.matcher(NAMED.getOrDefault(name, name));
    if (!sides.matches()) {
      throw new UsageException(
          "there is no paper '"
              + paper
              + "'; choose A4, A5, B5 or letter, or give width and height, as in 155x235 (mm) or"
              + " 6x9in");
    }
    String unit = requireNonNullElse(sides.group(4), requireNonNullElse(sides.group(2), "mm"));
    try {
      return output.apply(
          millimetres(sides.group(1), requireNonNullElse(sides.group(2), unit)),
          millimetres(sides.group(3), unit));
    } catch (IllegalArgumentException e) {
      throw new UsageException("--paper " + paper + ": " + e.getMessage());
    }
  }

  private static double millimetres(String number, String unit) {
    return Double.parseDouble(number) * MILLIMETRES.getOrDefault(unit, 1.0);
  }

  private record WithProgressBar(PrintOutput output) implements Output {
    @Override
    public String name() {
      return output.name();
    }

    @Override
    public void write(Flow flow, Target target) throws IOException {
      try (ProgressBar bar = Workers.bar("Typesetting", 100)) {
        output.withProgress(done -> bar.stepTo(Math.round(done * 100))).write(flow, target);
      }
    }
  }
}
