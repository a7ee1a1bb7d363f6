package org.oddpress.schema.internal.sch;

import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.XmlReader;

/** Follows the references from one schema file to another. */
final class Includes {
  private static final int MOST = 500;

  private final Function<XdmNode, XmlReader> readers;
  private int count;

  /** For each file that has been read, the element that has asked for it. */
  private final Map<XdmNode, XdmNode> references = new HashMap<>();

  /** Takes the reader for the files that an element names. */
  Includes(Function<XdmNode, XmlReader> readers) {
    this.readers = readers;
  }

  /** The element that {@code @href} names: a file's root, or that with the fragment as its id. */
  XdmNode target(XdmNode reference) {
    String href = Elements.attribute(reference, "href");
    URI location = Uris.resolve(Elements.base(reference), href);
    Position position = Positions.of(reference);
    for (XdmNode above = references.get(reference.getRoot());
        above != null;
        above = references.get(above.getRoot())) {
      if (Positions.of(above).equals(position)) {
        throw new InputException(
            position,
            "the includes of this schema never end; look for a file that includes itself");
      }
    }
    if (++count > MOST) {
      throw new InputException(
          position,
          "the schema has more includes than the limit of " + MOST + "; join some of its files");
    }
    try {
      XdmNode other = readers.apply(reference).read(location);
      references.put(other, reference);
      return Optional.ofNullable(location.getFragment())
          .flatMap(
              id ->
                  Elements.descendants(other).stream()
                      .filter(part -> Elements.attribute(part, "id").equals(id))
                      .findFirst())
          .orElse(Elements.root(other));
    } catch (IOException e) {
      throw new InputException(
          Positions.of(reference), "the included schema '" + href + "' " + e.getMessage());
    }
  }
}
