package org.oddpress.outputs.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.copy.PaperSettings;
import org.oddpress.outputs.internal.print.PrintPipeline;
import org.oddpress.outputs.internal.print.page.Paper;

/**
 * A PDF, set as a book. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * model.render(Path.of("play.xml"), new PrintOutput().withPaper(210, 297).withLineNumbers(), out);
 * }</pre>
 */
public final class PrintOutput implements Output {
  private final @Nullable Paper paper;
  private final String font;
  private final List<Path> fontFolders;
  private final boolean lineNumbers;
  private final DoubleConsumer progress;

  /** A5, in the bundled typeface. */
  public PrintOutput() {
    this(null, "", List.of(), false, unused -> {});
  }

  private PrintOutput(
      @Nullable Paper paper,
      String font,
      List<Path> fontFolders,
      boolean lineNumbers,
      DoubleConsumer progress) {
    this.paper = paper;
    this.font = font;
    this.fontFolders = fontFolders;
    this.lineNumbers = lineNumbers;
    this.progress = progress;
  }

  /**
   * Sets the size of the page in millimetres, over any that a stylesheet gives.
   *
   * @throws IllegalArgumentException if a side is under 50 or over 2000
   */
  public PrintOutput withPaper(double width, double height) {
    PaperSettings.checkSides(width, height);
    return new PrintOutput(
        Paper.ofMillimetres(width, height), font, fontFolders, lineNumbers, progress);
  }

  /** Sets the typeface of the text: the name of a family, or a font file. */
  public PrintOutput withFont(String font) {
    return new PrintOutput(paper, font, fontFolders, lineNumbers, progress);
  }

  /** Adds a folder of fonts, which is searched before the system's. */
  public PrintOutput withFontFolder(Path folder) {
    List<Path> folders = Stream.concat(fontFolders.stream(), Stream.of(folder)).toList();
    return new PrintOutput(paper, font, folders, lineNumbers, progress);
  }

  /** Numbers the lines everywhere, and not only where there is an apparatus. */
  public PrintOutput withLineNumbers() {
    return new PrintOutput(paper, font, fontFolders, true, progress);
  }

  /** Reports how much of a document is done, from 0 to 1. */
  public PrintOutput withProgress(DoubleConsumer listener) {
    return new PrintOutput(paper, font, fontFolders, lineNumbers, listener);
  }

  @Override
  public String name() {
    return "print";
  }

  @Override
  public void write(Flow flow, Target target) throws IOException {
    new PrintPipeline(paper, font, fontFolders, lineNumbers, progress).print(flow, target);
  }
}
