package org.oddpress.outputs.web;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Tags;
import org.oddpress.outputs.internal.web.WebFormat;
import org.oddpress.outputs.internal.web.WebPage;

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
    OutputStream out = new BufferedOutputStream(target.stream());
    HtmlText body = WebFormat.body(flow, target, Tags.AttributeEditor.NONE);
    if (fragment) {
      body.markup("\n").writeTo(out);
    } else {
      WebPage.write(flow, target, body, out);
    }
    out.flush();
  }
}
