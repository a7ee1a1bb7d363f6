package org.oddpress.outputs.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.plain.PlainWriter;
import org.oddpress.outputs.internal.style.TextStyles;

/**
 * Plain text in UTF-8. A paragraph is one line, so that it can be searched and reflowed.
 *
 * <pre>{@code
 * model.render(Path.of("letter.xml"), new PlainOutput(), out);
 * }</pre>
 */
public final class PlainOutput implements Output {
  /** Text with its notes at the end. */
  public PlainOutput() {}

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void write(Flow flow, Target target) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(target.stream(), UTF_8));
    for (String line : new PlainWriter(Alternatives.asNotes(TextStyles.apply(flow))).document()) {
      out.append(line).append('\n');
    }
    out.flush();
  }
}
