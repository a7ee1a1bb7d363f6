package org.oddpress.outputs.latex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.copy.Copy;
import org.oddpress.outputs.internal.copy.PaperSettings;
import org.oddpress.outputs.internal.latex.LatexFile;

/**
 * One LaTeX file, for XeLaTeX or LuaLaTeX. Its images go into the folder {@code images} beside the
 * file that {@link org.oddpress.engine.RenderOptions#withFile} names. Immutable: each {@code with}
 * method returns a changed copy.
 *
 * <pre>{@code
 * RenderOptions options = RenderOptions.DEFAULT.withFile(Path.of("out/play.tex"));
 * model.render(Input.of(Path.of("play.xml")), new LatexOutput(), options, out);
 * }</pre>
 */
public final class LatexOutput implements Output {
  private final PaperSettings settings;

  /** B5, in Noto Serif. */
  public LatexOutput() {
    this(new PaperSettings(176, 250, "", false));
  }

  private LatexOutput(PaperSettings settings) {
    this.settings = settings;
  }

  /**
   * Sets the size of the page in millimetres.
   *
   * @throws IllegalArgumentException if a side is under 50 or over 2000
   */
  public LatexOutput withPaper(double width, double height) {
    return new LatexOutput(settings.withPaper(width, height));
  }

  /** Sets the family of the text's typeface. */
  public LatexOutput withFont(String family) {
    return new LatexOutput(settings.withFont(family));
  }

  /** Numbers the lines everywhere, and not only where there is an apparatus. */
  public LatexOutput withLineNumbers() {
    return new LatexOutput(settings.withLineNumbers());
  }

  @Override
  public String name() {
    return "latex";
  }

  @Override
  public void write(Flow flow, Target target) throws IOException {
    String source = new LatexFile(Copy.of(flow, target), settings, target).source();
    target.stream().write(source.getBytes(UTF_8));
  }
}
