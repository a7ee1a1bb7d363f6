package org.oddpress.outputs.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.markdown.MarkdownWriter;
import org.oddpress.outputs.internal.style.TextStyles;

/**
 * CommonMark in UTF-8, with GitHub's tables and footnotes.
 *
 * <pre>{@code
 * model.render(Path.of("letter.xml"), new MarkdownOutput(), out);
 * }</pre>
 */
public final class MarkdownOutput implements Output {
  /** Markdown with its notes at the end. */
  public MarkdownOutput() {}

  @Override
  public String name() {
    return "markdown";
  }

  @Override
  public void write(Flow flow, Target target) throws IOException {
    target.stream()
        .write(
            (new MarkdownWriter(Alternatives.asNotes(TextStyles.applyWithEmphasis(flow)), target)
                        .document()
                    + "\n")
                .getBytes(UTF_8));
  }
}
