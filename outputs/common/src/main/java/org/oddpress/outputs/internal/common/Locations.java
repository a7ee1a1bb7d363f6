package org.oddpress.outputs.internal.common;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.files.Uris;

/** Turns the flow's references into ones that work from where the output will lie. */
public final class Locations {
  private static final Pattern RUNS_CODE =
      Pattern.compile("(?i)(javascript|vbscript|data|blob):.*", Pattern.DOTALL);

  private final URI base;
  private final Target target;
  private final Map<String, URI> resolved = new ConcurrentHashMap<>();

  public Locations(Flow flow, Target target) {
    this.base = flow.base();
    this.target = target;
  }

  public URI absolute(String reference) {
    return resolved.computeIfAbsent(reference, unused -> Uris.resolve(base, reference));
  }

  /** A link's address; empty if following it would run code. */
  public String link(String reference) {

    boolean isHarmless = reference.startsWith("#") || reference.startsWith("http");
    if (!isHarmless && RUNS_CODE.matcher(Uris.asBrowsersRead(reference)).matches()) {
      return "";
    }
    String written = Uris.escaped(reference);
    if (reference.isEmpty() || reference.startsWith("#") || Uris.isAbsolute(written)) {
      return written;
    }
    URI uri = absolute(reference);
    Optional<Path> result = Uris.path(uri).flatMap(target::resultOf);
    Optional<Path> folder = target.file().map(Path::getParent);
    if (result.isPresent() && folder.isPresent()) {
      return Uris.from(folder.get(), result.get().toUri())
          + (uri.getRawFragment() == null ? "" : "#" + uri.getRawFragment());
    }
    // An address that names no local file is taken for a page of the edition's site, and left as it
    // is.

    return !reference.startsWith("?") && Uris.path(uri).filter(Files::isRegularFile).isPresent()
        ? file(reference)
        : written;
  }

  /** The same for a file that lies on no site, where a relative address must name a file. */
  public String onPaper(String reference) {
    boolean leadsSomewhere =
        reference.startsWith("#")
            || Uris.isAbsolute(reference)
            || Uris.path(absolute(reference)).filter(Files::isRegularFile).isPresent();
    return leadsSomewhere ? link(reference) : "";
  }

  /** The address of a file that lies where the reference says, seen from the document. */
  public String file(String reference) {
    Optional<Path> folder = target.file().map(Path::getParent);
    return folder.isEmpty() || reference.startsWith("/") || Uris.isAbsolute(reference)
        ? Uris.parse(reference).toString()
        : Uris.from(folder.get(), absolute(reference));
  }
}
