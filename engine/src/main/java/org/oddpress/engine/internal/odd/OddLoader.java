package org.oddpress.engine.internal.odd;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.s9api.Processor;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.Input;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.xml.XmlReader;

/** Reads the user's ODD and those under it, and merges their rules. */
public final class OddLoader {
  private static final URI BASE = URI.create(FileGate.BUILT_IN + ":/oddpress.odd");

  /**
   * The roles and facts that hold under every ODD, also under one that brings all its own looks.
   */
  private static final URI MEANINGS = URI.create(FileGate.BUILT_IN + ":/meanings.odd");

  private final Processor processor;
  private final FileGate gate;
  private final OddSettings settings;
  private final Report report;
  private final OddChain chain;

  /** The user's own first. */
  private final List<OddFile> odds = new ArrayList<>();

  private final List<Path> files = new ArrayList<>();

  public OddLoader(Processor processor, FileGate gate, OddSettings settings, Report report) {
    this.processor = processor;
    this.gate = gate;
    this.settings = settings;
    this.report = report;
    this.chain = new OddChain(processor, gate, settings.oddPath(), report);
  }

  public Odd load() {
    Input odd = settings.odd();
    if (odd == null || (follow(odd) && settings.base())) {
      odds.add(builtIn(BASE));
    }
    Merge merge = new Merge(gate.aroundOdd(odd, files), report);
    if (FileGate.hasBuiltInOdd()) {
      merge.add(builtIn(MEANINGS));
    }
    for (int i = odds.size() - 1; i >= 0; i--) {
      merge.add(odds.get(i));
    }
    boolean publisher = odds.stream().anyMatch(file -> !file.isBuiltIn() && file.isForPublisher());
    return merge.result(
        requireNonNullElse(settings.dialect(), publisher ? Dialect.PUBLISHER : Dialect.TEI),
        files,
        odds);
  }

  private OddFile builtIn(URI file) {
    XmlReader reader = new XmlReader(processor, gate, report);
    try {
      return new OddFile(reader.read(file), reader, report);
    } catch (IOException e) {
      throw BuiltInModule.unreadable(e);
    }
  }

  /** Reads an ODD and its sources, and says whether the built-in ODD belongs under them. */
  private boolean follow(Input input) {
    files.add(input.path());
    return chain.read(
        input,
        odd -> {
          odds.add(odd);
          String source = odd.source();
          if (source.isEmpty() || OddChain.isTeiRelease(source)) {
            return odds.stream().noneMatch(OddFile::hasDocumentModel);
          }
          String instead = settings.base() ? ", so the built-in ODD takes its place" : "";
          return chain
              .locate(source, odd.schemaSpec().orElseThrow(), instead)
              .map(this::follow)
              .orElse(true);
        });
  }
}
