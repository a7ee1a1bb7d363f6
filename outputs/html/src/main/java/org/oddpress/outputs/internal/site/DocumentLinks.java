package org.oddpress.outputs.internal.site;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.common.Locations;

/** Says where the links of one document lead on the site. Addresses are from its root. */
final class DocumentLinks {
  /**
   * The files other than documents that a link may bring into a site: it must not publish just any.
   */
  private static final Set<String> PUBLISHED =
      Set.copyOf(
          Spaces.tokens(
              ".jpg .jpeg .png .gif .webp .avif .tif .tiff .pdf .mp3 .mp4 .ogg .wav .webm"));

  private static final Set<String> DOCUMENT = Set.of(".xml", ".tei");

  /** The address that each link to another document has been given. */
  final Map<Reference, String> toDocuments = new LinkedHashMap<>();

  /** The links whose addresses are filled in late, by their numbers. */
  final List<Reference> late = new ArrayList<>();

  private final Map<String, Integer> lateNumbers = new HashMap<>();

  /** The folder on the web that the document says it lies in; empty if it names none. */
  private final String base;

  private final Locations locations;
  private final Assets assets;
  private final Function<Reference, String> resolver;

  DocumentLinks(
      String base, Locations locations, Assets assets, Function<Reference, String> resolver) {
    this.base = Uris.isOnWeb(base) ? base.substring(0, base.lastIndexOf('/') + 1) : "";
    this.locations = locations;
    this.assets = assets;
    this.resolver = resolver;
  }

  /**
   * The path of the document that a reference may name, even with no ending; empty if it is none.
   */
  String pathOf(String reference) {
    Optional<Path> file =
        reference.isEmpty() ? Optional.empty() : Uris.path(locations.absolute(nearby(reference)));
    if (file.isEmpty() || isPublished(file.get().toString())) {
      return "";
    }
    return file.get() + (DOCUMENT.contains(ending(file.get().toString())) ? "" : ".xml");
  }

  /** A neighbour of the document on the web is likely to be one here too. */
  private String nearby(String reference) {
    return !base.isEmpty() && reference.startsWith(base)
        ? "./" + reference.substring(base.length())
        : reference;
  }

  /** Whether a reference leads away from the edition, by the look of it. */
  static boolean isElsewhere(String reference) {
    return reference.startsWith("//")
        || (Uris.isAbsolute(reference) && !reference.startsWith("file:"));
  }

  /** The address of another document or a file; empty if the site cannot have it. */
  String addressOf(String written) {
    Optional<Reference> link = linkOf(written);
    if (link.isPresent()) {
      return toDocuments.computeIfAbsent(link.get(), resolver);
    }
    return isElsewhere(written) ? "" : assets.linked(written).map(Assets.Copy::file).orElse("");
  }

  /**
   * The number of a link whose address is to be filled in late; negative if it can mean no
   * document.
   */
  int lateNumberOf(String written) {
    return lateNumbers.computeIfAbsent(
        written,
        unused -> {
          Optional<Reference> link = linkOf(written);
          link.ifPresent(late::add);
          return link.isPresent() ? late.size() - 1 : -1;
        });
  }

  /**
   * Nothing for a file that is no document, and for a link to the web beyond the document's
   * neighbours.
   */
  private Optional<Reference> linkOf(String written) {
    boolean isOnWeb = isElsewhere(written);
    String near = isOnWeb ? nearby(written) : written;
    if (isOnWeb && near.equals(written)) {
      return Optional.empty();
    }
    URI uri = locations.absolute(near);
    if (isPublished(String.valueOf(uri.getPath()))) {
      return Optional.empty();
    }
    String path = near.startsWith("#") || near.startsWith("?") ? "" : pathOf(near);
    return Optional.of(
        new Reference(
            path,
            requireNonNullElse(uri.getFragment(), ""),
            near,
            isOnWeb ? locations.link(written) : ""));
  }

  private static String ending(String path) {
    return path.substring(Math.max(0, path.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
  }

  private static boolean isPublished(String path) {
    return PUBLISHED.contains(ending(path));
  }
}
