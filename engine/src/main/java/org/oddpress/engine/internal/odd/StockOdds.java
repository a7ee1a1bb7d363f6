package org.oddpress.engine.internal.odd;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Dialect;
import org.oddpress.engine.internal.files.FileNames;

/** The ODDs that come with TEI Publisher. An editor who builds on one cannot mend it. */
public final class StockOdds {
  private static final Set<String> NAMES =
      Set.of("teipublisher.odd", "teisimple.odd", "tei_simplePrint.odd", "docbook.odd", "jats.odd");

  private StockOdds() {}

  /** The findings but for those about a stock ODD that this one builds on. */
  public static List<Diagnostic> withoutTheirs(List<Diagnostic> findings, Odd odd) {
    if (odd.dialect() != Dialect.PUBLISHER || findings.isEmpty()) {
      return findings;
    }
    Set<String> stock =
        odd.files().stream()
            .skip(1)
            .filter(file -> NAMES.contains(String.valueOf(file.getFileName())))
            .map(FileNames::of)
            .collect(toSet());
    return findings.stream().filter(one -> !stock.contains(one.position().file())).toList();
  }
}
