package org.oddpress.engine.internal.render;

import java.net.URI;
import java.nio.file.Path;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.odd.Expression;
import org.oddpress.engine.internal.query.Queries;
import org.oddpress.engine.internal.query.QueryException;
import org.oddpress.engine.internal.query.Scope;
import org.oddpress.engine.internal.xml.Elements;

/** The part of a document that is to be rendered. */
final class Selection {
  private Selection() {}

  /** All of it, if the path is empty. */
  static XdmValue of(String path, XdmNode document, Queries queries, Scope scope) {
    if (path.isEmpty()) {
      return document;
    }
    XdmNode top = Elements.root(document);
    Position file = Position.of(FileNames.of(Elements.file(document)));
    // With this base, the documents of one folder share the compiled expression.
    URI base = Path.of(Elements.file(document)).resolveSibling("selection").toUri();
    XdmValue selected;
    try {
      selected =
          queries.evaluateOrThrow(
              new Expression(
                  path, Position.NOWHERE, Elements.prefixes(top), Elements.namespace(top), base),
              document,
              scope);
    } catch (QueryException e) {
      throw new InputException(file, "cannot select '" + path + "': " + e.getMessage());
    }
    if (selected.isEmptySequence()) {
      throw new InputException(
          file,
          "'"
              + path
              + "' selects nothing in this document; a path that starts with // looks everywhere");
    }
    return selected;
  }
}
