package org.oddpress.engine.internal.odd;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.sf.saxon.s9api.Processor;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.Report;
import org.oddpress.engine.internal.Settings;
import org.oddpress.engine.internal.xml.Folders;
import org.oddpress.engine.internal.xml.XmlReader;

/** Follows {@code schemaSpec/@source} from the user's ODD down to its base. */
public final class OddChain {
  private static final URI BUILT_IN = URI.create(Folders.BUILT_IN + ":/oddpress.odd");

  private final Processor processor;
  private final Settings settings;
  private final Report report;
  private final List<OddFile> chain = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private Folders folders;

  public OddChain(Processor processor, Folders folders, Settings settings, Report report) {
    this.processor = processor;
    this.folders = folders;
    this.settings = settings;
    this.report = report;
  }

  public Odd read() {
    Input odd = settings.odd();
    if (odd == null || (follow(odd) && settings.base())) {
      XmlReader reader = new XmlReader(processor, folders, report);
      try {
        chain.add(new OddFile(reader.read(BUILT_IN), reader, report));
      } catch (IOException e) {
        throw new InputException(Position.NOWHERE, "the built-in ODD " + e.getMessage());
      }
    }
    Merge merge = new Merge(folders, report);
    for (int i = chain.size() - 1; i >= 0; i--) {
      merge.add(chain.get(i));
    }
    boolean publisher = chain.stream().anyMatch(file -> !file.isBuiltIn() && file.isForPublisher());
    return merge.result(
        requireNonNullElse(settings.dialect(), publisher ? Dialect.PUBLISHER : Dialect.TEI),
        files,
        chain);
  }

  /** Reads an ODD and its sources, and says whether the built-in ODD belongs under them. */
  private boolean follow(Input input) {
    files.add(input.path());
    folders = folders.aroundOdd(settings.odd(), List.of(input.path()));
    XmlReader reader = new XmlReader(processor, folders.around(List.of(input.path())), report);
    OddFile odd = new OddFile(reader.read(input), reader, report);
    chain.add(odd);
    String source = odd.source();
    if (source.equals(Folders.BUILT_IN)) {
      return true;
    }
    if (source.isEmpty() || OddSources.isTeiRelease(source)) {
      return chain.stream().noneMatch(OddFile::hasDocumentModel);
    }

    Optional<Path> found = OddSources.locate(source, input.path(), settings.oddPath(), folders);
    if (found.isPresent()) {
      OddSources.refuseCircle(files, found.get(), odd.position());
      return follow(Input.of(found.get()));
    }
    String remedy = "put it beside this ODD, or name its folder with --odd-path";
    if (!OddSources.isStandardBase(source)) {
      throw new InputException(
          odd.position(), "the source ODD '" + source + "' was not found; " + remedy);
    }
    report.warn(
        odd.position(),
        "the source ODD '"
            + source
            + "' was not found"
            + (settings.base() ? ", so the built-in ODD takes its place; " : "; ")
            + remedy);
    return true;
  }
}
