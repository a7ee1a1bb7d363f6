package org.oddpress.schema.internal.merge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.odd.OddFile;
import org.oddpress.engine.internal.odd.OddSources;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Folders;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.Uris;
import org.oddpress.engine.internal.xml.XmlReader;
import org.oddpress.schema.internal.Workbench;
import org.oddpress.schema.internal.releases.Releases;

/** Follows {@code @source} to other ODDs and to the TEI, and merges each once. */
public final class Sources {
  private final Workbench bench;
  private final Releases releases;
  private final Map<Path, Vocabulary> merged = new HashMap<>();
  private final Set<Releases.Found> used = new LinkedHashSet<>();
  private final List<Path> chain = new ArrayList<>();

  public Sources(Workbench bench, Releases releases) {
    this.bench = bench;
    this.releases = releases;
  }

  public Vocabulary merge(Input odd) {
    Vocabulary known = merged.get(odd.path());
    if (known == null) {
      chain.add(odd.path());
      XmlReader reader = bench.readerAround(odd.path());
      known =
          new Customisation(
                  new OddFile(reader.read(odd), reader, bench.report()), this, bench.report())
              .merge();
      chain.remove(chain.size() - 1);
      merged.put(odd.path(), known);
    }
    return known;
  }

  /** Whether the ODD being merged is the source of another. */
  boolean isMergingSource() {
    return chain.size() > 1;
  }

  /** All of a release of the TEI; an incomplete vocabulary if it is not at hand. */
  public Vocabulary release(String source) {
    String version = Releases.version(source);
    Optional<Releases.Found> found = releases.find(version, bench.folders()::note);
    if (found.isEmpty()) {
      Vocabulary missing = new Vocabulary(bench.report());
      missing.missingRelease = version;
      return missing;
    }
    Path file = found.get().file();
    if (chain.contains(file.toAbsolutePath().normalize())) {
      throw new InputException(
          Position.of(Positions.name(file)),
          "this is not the TEI source, but an ODD that needs it; give --p5 the file p5subset.xml,"
              + " and --odd your ODD");
    }
    used.add(found.get());
    return merge(Input.of(file));
  }

  /** The releases of the TEI that have been merged. */
  public Set<Releases.Found> used() {
    return used;
  }

  Vocabulary named(String source, XdmNode at) {
    if (source.isEmpty()
        || source.equals(Folders.BUILT_IN)
        || (OddSources.isTeiRelease(source) && releases.isNamed())) {
      return release(source);
    }
    Path from = Path.of(Elements.file(at));
    Optional<Path> found = OddSources.locate(source, from, bench.oddPath(), bench.folders());
    if (found.isPresent()) {
      OddSources.refuseCircle(chain, found.get(), Positions.of(at));
      return merge(Input.of(found.get()));
    }
    Uris.path(Uris.resolve(from.toUri(), source)).ifPresent(bench.folders()::note);
    if (!OddSources.isTeiRelease(source)) {
      String missing = "the source ODD '" + source + "' was not found";
      String remedy = "; put it beside this ODD, or name its folder with --odd-path";
      if (!OddSources.isStandardBase(source)) {
        throw new InputException(Positions.of(at), missing + remedy);
      }
      bench
          .report()
          .warn(
              at,
              Positions.of(at),
              missing + ", so the whole TEI takes its place" + remedy,
              Position.NOWHERE);
    }
    return release(source);
  }
}
