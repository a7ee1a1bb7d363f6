package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.common.Locations;

/** Says where the links of one document lead on the site. Addresses are from its root. */
final class DocumentLinks {
  /**
   * The files other than documents that a link may bring into a site: it must not publish just any.
   */
  private static final Pattern PUBLISHED =
      Pattern.compile("(?is).*\\.(jpe?g|png|gif|webp|avif|tiff?|pdf|mp3|mp4|ogg|wav|webm)");

  private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(xml|tei)");

  /**
   * For each link to another document, as its path and fragment on two lines, the address that it
   * was given.
   */
  final Map<String, String> toDocuments = new TreeMap<>();

  private final Locations locations;
  private final Assets assets;
  private final UnaryOperator<String> resolver;

  DocumentLinks(Locations locations, Assets assets, UnaryOperator<String> resolver) {
    this.locations = locations;
    this.assets = assets;
    this.resolver = resolver;
  }

  /**
   * The path of the document that a reference may name, even with no ending; empty if it is none.
   */
  String pathOf(String reference) {
    Optional<Path> file =
        reference.isEmpty() ? Optional.empty() : Uris.path(locations.absolute(reference));
    if (file.isEmpty() || PUBLISHED.matcher(file.get().toString()).matches()) {
      return "";
    }
    return file.get() + (DOCUMENT.matcher(file.get().toString()).matches() ? "" : ".xml");
  }

  /** The address of another document or a file; empty if the site cannot have it. */
  String addressOf(String reference) {
    URI uri = locations.absolute(reference);
    if (PUBLISHED.matcher(String.valueOf(uri.getPath())).matches()) {
      return assets.linked(reference).map(Assets.Copy::file).orElse("");
    }
    String path = pathOf(reference);
    return path.isEmpty()
        ? ""
        : toDocuments.computeIfAbsent(
            path + "\n" + requireNonNullElse(uri.getFragment(), ""), resolver);
  }
}
