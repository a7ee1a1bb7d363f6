package org.oddpress.outputs.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.web.WebPage;
import org.oddpress.outputs.internal.web.WebWriter;

/**
 * One self-contained HTML page, in UTF-8.
 *
 * <pre>{@code
 * model.render(Path.of("letter.xml"), new WebOutput(), out);
 * }</pre>
 */
public final class WebOutput implements Output {
  private final boolean fragment;

  /** A whole page. */
  public WebOutput() {
    this(false);
  }

  private WebOutput(boolean fragment) {
    this.fragment = fragment;
  }

  /** Only the text and its notes, with no page, styles or script around them. */
  public static WebOutput fragment() {
    return new WebOutput(true);
  }

  @Override
  public String name() {
    return "web";
  }

  @Override
  public void write(Flow flow, Target target) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(target.stream(), UTF_8));
    String body = new WebWriter(flow, target).body();
    if (fragment) {
      out.append(body).append('\n');
    } else {
      WebPage.write(flow, target, body, out);
    }
    out.flush();
  }
}
