package org.oddpress.outputs.internal.site;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.common.Image;
import org.oddpress.outputs.internal.common.Locations;
import org.oddpress.outputs.internal.store.Blob;

/** The files that one document adds to a site, among them copies of the images that it names. */
final class Assets {
  /** The fingerprint of each file that is named after its content, and so is written at once. */
  final Map<String, String> files = new TreeMap<>();

  /** The others. */
  final Map<String, Blob> drafts = new TreeMap<>();

  private final Site site;
  private final SiteFolder folder;
  private final Target target;
  private final Locations locations;
  private final Map<String, Optional<Copy>> copies = new HashMap<>();

  /** A file of the site, and a smaller one to show first. They are the same if it is small. */
  record Copy(String file, String preview) {}

  Assets(Site site, Target target, Locations locations) {
    this.site = site;
    this.folder = site.folder;
    this.target = target;
    this.locations = locations;
  }

  void put(String name, byte[] bytes) {
    folder.claim(name);
    drafts.put(name, site.store().addDraft(bytes));
  }

  /**
   * A file that is named after its content, so that documents share it and no cache keeps an old
   * one.
   */
  String shared(byte[] bytes, String ending) {
    String fingerprint = Fingerprints.of(bytes);
    String name = SiteFolder.OWN + "files/" + fingerprint + "." + ending;
    if (files.put(name, fingerprint) == null) {
      folder.writeAsset(name, bytes);
    }
    return name;
  }

  /** Copies a file that a link leads to. */
  Optional<Copy> linked(String reference) {
    return copy(reference, Position.NOWHERE, false);
  }

  /** Copies a picture of the source. One that is not there gives no warning of its own. */
  Optional<Copy> facsimile(String reference, Position position) {
    return copy(reference, position, true);
  }

  private Optional<Copy> copy(String reference, Position position, boolean isFacsimile) {
    URI location = locations.absolute(reference);
    return copies.computeIfAbsent(
        location.toString(),
        unused -> {
          try {
            return Optional.of(read(location, isFacsimile));
          } catch (IOException e) {
            if (!isFacsimile || Uris.path(location).filter(Files::exists).isPresent()) {
              target.warn(
                  position,
                  "the file '"
                      + reference
                      + "' "
                      + e.getMessage()
                      + ", so the site goes without it");
            }
            return Optional.empty();
          }
        });
  }

  private Copy read(URI location, boolean isFacsimile) throws IOException {
    byte[] bytes = target.read(location);
    String ending = Image.of(bytes).ending();
    String own =
        String.valueOf(location.getPath()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    if (ending.equals("svg")) {
      throw new IOException("is SVG, which can hold scripts and is shown only in the text");
    }
    if (ending.isEmpty()
        && !own.matches(isFacsimile ? "tiff?" : "tiff?|pdf|mp3|mp4|ogg|wav|webm")) {
      throw new IOException("is no image that a browser can show");
    }
    if (!isFacsimile) {
      String file = shared(bytes, ending.isEmpty() ? own : ending);
      return new Copy(file, file);
    }
    String file =
        ending.isEmpty() ? converted(bytes, "", Integer.MAX_VALUE) : shared(bytes, ending);
    return new Copy(
        file, Scans.needsPreview(bytes) ? converted(bytes, "-small", Scans.PREVIEW) : file);
  }

  /** It is named after the original, so that a later run need not convert that again. */
  private String converted(byte[] original, String suffix, int longestSide) throws IOException {
    String fingerprint = Fingerprints.of(original);
    String name = SiteFolder.OWN + "files/" + fingerprint + suffix + ".jpg";
    if (!folder.hasMade(name)) {
      folder.writeAsset(name, Scans.asJpeg(original, longestSide));
    }
    files.put(name, fingerprint);
    return name;
  }
}
