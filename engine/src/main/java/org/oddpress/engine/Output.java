package org.oddpress.engine;

import java.io.IOException;
import org.oddpress.engine.flow.Flow;

/**
 * A format: writes a flow tree, and knows nothing of TEI or ODD. An output may be used from several
 * threads at once.
 */
public interface Output {
  /** The value of {@code model/@output} that this format matches, such as {@code web}. */
  String name();

  /** Writes the document. It leaves the target's stream open. */
  void write(Flow flow, Target target) throws IOException;
}
