package org.oddpress.outputs.internal.site;

import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.store.Shared;

/**
 * A link that may lead to another document of the site.
 *
 * @param path that of the document that it names; empty if it names none
 * @param id its fragment
 * @param otherwise where it leads if the site has nothing for it; empty if it is then left as words
 */
record Reference(String path, String id, String written, String otherwise) implements Shared {
  // A record's own two methods are slow until Java has warmed up.
  @Override
  public int hashCode() {
    return written.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reference reference
        && written.equals(reference.written)
        && path.equals(reference.path)
        && id.equals(reference.id)
        && otherwise.equals(reference.otherwise);
  }
}
