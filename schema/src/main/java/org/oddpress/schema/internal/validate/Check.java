package org.oddpress.schema.internal.validate;

import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.query.Documents;

/** One way in which a document can be at fault. It may be used from several threads. */
public interface Check {
  /** Checks a document, whose other files are read through {@code documents}. */
  void check(XdmNode document, Documents documents, Findings findings);
}
