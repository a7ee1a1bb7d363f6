package org.oddpress.outputs.docx;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.copy.Copy;
import org.oddpress.outputs.internal.copy.PaperSettings;
import org.oddpress.outputs.internal.docx.ReferenceDocument;
import org.oddpress.outputs.internal.docx.WordFile;

/**
 * A Word file in named styles. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Output word = new DocxOutput().withReferenceDocument(Path.of("press.dotx"));
 * model.render(Path.of("letter.xml"), word, out);
 * }</pre>
 */
public final class DocxOutput implements Output {
  private final PaperSettings settings;
  private final @Nullable ReferenceDocument reference;

  /** A4, in the styles of oddpress. */
  public DocxOutput() {
    this(new PaperSettings(210, 297, "", false), null);
  }

  private DocxOutput(PaperSettings settings, @Nullable ReferenceDocument reference) {
    this.settings = settings;
    this.reference = reference;
  }

  /**
   * Takes the styles, the page, the headers and the footers of a Word file or template. They win
   * over the paper and the font.
   *
   * @throws org.oddpress.engine.InputException if the file cannot be read, or is of another kind
   */
  public DocxOutput withReferenceDocument(Path file) {
    return new DocxOutput(settings, ReferenceDocument.read(file));
  }

  /**
   * Sets the size of the page in millimetres.
   *
   * @throws IllegalArgumentException if a side is under 50 or over 2000
   */
  public DocxOutput withPaper(double width, double height) {
    return new DocxOutput(settings.withPaper(width, height), reference);
  }

  /** Sets the family of the text's typeface. */
  public DocxOutput withFont(String family) {
    return new DocxOutput(settings.withFont(family), reference);
  }

  /** Has Word number every fifth line. */
  public DocxOutput withLineNumbers() {
    return new DocxOutput(settings.withLineNumbers(), reference);
  }

  @Override
  public String name() {
    return "docx";
  }

  @Override
  public void write(Flow flow, Target target) throws IOException {
    new WordFile(Copy.of(flow, target), settings, reference).writeTo(target.stream());
  }
}
