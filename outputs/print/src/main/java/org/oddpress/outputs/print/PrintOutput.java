package org.oddpress.outputs.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.print.PrintPipeline;
import org.oddpress.outputs.internal.print.PrintSettings;
import org.oddpress.outputs.internal.print.page.Paper;

/**
 * A PDF, set as a book. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * model.render(Path.of("play.xml"), new PrintOutput().withPaper(210, 297).withLineNumbers(), out);
 * }</pre>
 */
public final class PrintOutput implements Output {
  private final PrintSettings settings;

  /** A5, in the bundled typeface. */
  public PrintOutput() {
    this(new PrintSettings(null, "", List.of(), false, unused -> {}));
  }

  private PrintOutput(PrintSettings settings) {
    this.settings = settings;
  }

  /**
   * Sets the size of the page in millimetres, over any that a stylesheet gives.
   *
   * @throws IllegalArgumentException if a side is under 50 or over 2000
   */
  public PrintOutput withPaper(double width, double height) {
    if (!(Math.min(width, height) >= 50 && Math.max(width, height) <= 2000)) {
      throw new IllegalArgumentException("each side of the paper must be between 50 and 2000 mm");
    }
    return new PrintOutput(
        new PrintSettings(
            Paper.ofMillimetres(width, height),
            settings.font(),
            settings.fontFolders(),
            settings.lineNumbers(),
            settings.progress()));
  }

  /** Sets the typeface of the text: the name of a family, or a font file. */
  public PrintOutput withFont(String font) {
    return new PrintOutput(
        new PrintSettings(
            settings.paper(),
            font,
            settings.fontFolders(),
            settings.lineNumbers(),
            settings.progress()));
  }

  /** Adds a folder of fonts, which is searched before the system's. */
  public PrintOutput withFontFolder(Path folder) {
    return new PrintOutput(
        new PrintSettings(
            settings.paper(),
            settings.font(),
            Stream.concat(settings.fontFolders().stream(), Stream.of(folder)).toList(),
            settings.lineNumbers(),
            settings.progress()));
  }

  /** Numbers the lines everywhere, and not only where there is an apparatus. */
  public PrintOutput withLineNumbers() {
    return new PrintOutput(
        new PrintSettings(
            settings.paper(), settings.font(), settings.fontFolders(), true, settings.progress()));
  }

  /** Reports how much of a document is done, from 0 to 1. */
  public PrintOutput withProgress(DoubleConsumer listener) {
    return new PrintOutput(
        new PrintSettings(
            settings.paper(),
            settings.font(),
            settings.fontFolders(),
            settings.lineNumbers(),
            listener));
  }

  @Override
  public String name() {
    return "print";
  }

  @Override
  public void write(Flow flow, Target target) throws IOException {
    PrintPipeline.print(flow, target, settings);
  }
}
