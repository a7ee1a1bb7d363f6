package org.oddpress.preview.internal.workspace;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.xml.Namespaces;

/** Knows which files a file includes, and reads it again only when it has changed. */
final class IncludedFiles {
  private final Map<Path, Known> known = new ConcurrentHashMap<>();

  private record Known(String stamp, Set<Path> parts) {}

  Set<Path> of(Path file) {
    String stamp = Fingerprints.stamp(file);
    return known
        .compute(
            file,
            (unused, old) ->
                old != null && old.stamp().equals(stamp) ? old : new Known(stamp, read(file)))
        .parts();
  }

  private static Set<Path> read(Path file) {
    try {
      String text = FileGate.trustedText(file);
      if (!text.contains(Namespaces.XINCLUDE)) {
        return Set.of();
      }
      return new TagTree(text)
          .tags().stream()
              .filter(tag -> tag.localName().equals("include") && !tag.value("href").isEmpty())
              .flatMap(tag -> Uris.path(Uris.resolve(file.toUri(), tag.value("href"))).stream())
              .collect(toSet());
    } catch (IOException e) {
      return Set.of();
    }
  }
}
