package org.oddpress.schema.internal.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.files.WholeFile;
import org.oddpress.schema.internal.support.PositionText;

/**
 * What validation needs of an ODD, as text that can be kept between runs.
 *
 * @param grammar RELAX NG; empty if there is none to be had
 * @param assertions the Schematron as XSLT; empty if there is none
 * @param credit names the TEI source, if the user has not chosen it
 */
record CachedSchema(String grammar, String assertions, String credit, List<Diagnostic> warnings) {
  private static final String FILE = "file:";

  /** What an earlier run has kept, if none of the files that it was made from has changed. */
  static Optional<CachedSchema> load(Path entry, Consumer<Path> observer) {
    Properties kept = new Properties();
    try (Reader in = new InputStreamReader(FileGate.openTrusted(entry), UTF_8)) {
      kept.load(in);
      if (!Fingerprints.ofBuild(CachedSchema.class).equals(kept.getProperty("build"))) {
        return Optional.empty();
      }
      List<Path> files =
          kept.stringPropertyNames().stream()
              .filter(key -> key.startsWith(FILE))
              .map(key -> Path.of(key.substring(FILE.length())))
              .toList();
      String grammar = kept.getProperty("grammar", "");
      String assertions = kept.getProperty("assertions", "");
      if (!Fingerprints.of(grammar + assertions).equals(kept.getProperty("content"))
          || files.stream()
              .anyMatch(file -> !Fingerprints.of(file).equals(kept.getProperty(FILE + file)))) {
        return Optional.empty();
      }
      files.forEach(observer);
      List<Diagnostic> warnings = new ArrayList<>();
      for (String line : kept.getProperty("warnings", "").lines().toList()) {
        String[] parts = line.split("\t", 2);
        warnings.add(Diagnostic.warning(PositionText.read(parts[0]), parts[parts.length - 1]));
      }
      String credit = kept.getProperty("credit", "");
      return Optional.of(new CachedSchema(grammar, assertions, credit, warnings));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Keeps it, with the fingerprints of the files that it was made from. */
  void store(Path entry, Map<Path, String> files) {
    Properties kept = new Properties();
    kept.setProperty("build", Fingerprints.ofBuild(CachedSchema.class));
    kept.setProperty("grammar", grammar);
    kept.setProperty("credit", credit);
    kept.setProperty("assertions", assertions);
    kept.setProperty("content", Fingerprints.of(grammar + assertions));
    kept.setProperty(
        "warnings",
        warnings.stream()
            .map(warning -> PositionText.write(warning.position()) + "\t" + warning.message())
            .collect(joining("\n")));
    files.forEach((file, fingerprint) -> kept.setProperty(FILE + file, fingerprint));
    try {
      StringWriter text = new StringWriter();
      kept.store(text, "Made by oddpress from an ODD; it may be deleted at any time.");
      WholeFile.write(entry, text.toString().getBytes(UTF_8));
    } catch (IOException e) {
      // Without a cache, the next run only takes longer.
    }
  }
}
