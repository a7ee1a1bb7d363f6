package org.oddpress.outputs.epub;

import java.io.IOException;
import org.oddpress.engine.Output;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.outputs.internal.book.Indexes;
import org.oddpress.outputs.internal.common.Alternatives;
import org.oddpress.outputs.internal.epub.Publication;

/**
 * An EPUB 3 book, with navigation, pop-up notes and the source's page numbers.
 *
 * <pre>{@code
 * model.render(Path.of("novel.xml"), new EpubOutput(), out);
 * }</pre>
 */
public final class EpubOutput implements Output {
  /** A book whose chapters are the document's divisions. */
  public EpubOutput() {}

  @Override
  public String name() {
    return "epub";
  }

  @Override
  public void write(Flow flow, Target target) throws IOException {
    new Publication(Alternatives.asNotes(Indexes.add(flow, false)), target).write();
  }
}
