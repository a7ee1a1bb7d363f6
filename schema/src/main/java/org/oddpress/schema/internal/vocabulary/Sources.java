package org.oddpress.schema.internal.vocabulary;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.odd.OddChain;
import org.oddpress.schema.internal.releases.Releases;
import org.oddpress.schema.internal.support.SchemaContext;

/** Follows {@code @source} to other ODDs and to the TEI, and merges each once. */
public final class Sources {
  private final SchemaContext context;
  private final Releases releases;
  private final Map<Path, Vocabulary> merged = new HashMap<>();
  private final Set<Releases.Found> used = new LinkedHashSet<>();
  private final OddChain chain;

  public Sources(SchemaContext context, Releases releases) {
    this.context = context;
    this.releases = releases;
    this.chain =
        new OddChain(context.processor(), context.gate(), context.oddPath(), context.report());
  }

  public Vocabulary merge(Input odd) {
    Vocabulary known = merged.get(odd.path());
    if (known == null) {
      known = chain.read(odd, file -> new Customisation(file, this, context.report()).merge());
      merged.put(odd.path(), known);
    }
    return known;
  }

  /** Whether the ODD being merged is the source of another. */
  boolean isMergingSource() {
    return chain.open().size() > 1;
  }

  /** All of a release of the TEI; an incomplete vocabulary if it is not at hand. */
  public Vocabulary release(String source) {
    String version = Releases.version(source);
    Optional<Releases.Found> found = releases.find(version, context.gate()::note);
    if (found.isEmpty()) {
      Vocabulary missing = new Vocabulary(context.report());
      missing.missingRelease = version;
      return missing;
    }
    Path file = found.get().file();
    if (chain.open().contains(file.toAbsolutePath().normalize())) {
      throw new InputException(
          Position.of(FileNames.of(file)),
          "this is not the TEI source, but an ODD that needs it; give --p5 the file p5subset.xml,"
              + " and --odd your ODD");
    }
    Vocabulary tei = merge(Input.of(file));
    boolean isOther =
        !version.equals(Releases.CURRENT)
            && !tei.release().isEmpty()
            && !tei.release().equals(version);
    String credit = "TEI %s in place of the %s that is asked for".formatted(tei.release(), version);
    used.add(isOther ? new Releases.Found(file, credit, found.get().warnings()) : found.get());
    return tei;
  }

  /** The releases of the TEI that have been merged. */
  public Set<Releases.Found> used() {
    return used;
  }

  /** What a {@code @source} names. */
  Vocabulary named(String source, XdmNode at) {
    if (OddChain.isTeiRelease(source) && releases.isNamed()) {
      return release(source);
    }
    return chain
        .locate(source, at, ", so the whole TEI takes its place")
        .map(this::merge)
        .orElseGet(() -> release(source));
  }
}
