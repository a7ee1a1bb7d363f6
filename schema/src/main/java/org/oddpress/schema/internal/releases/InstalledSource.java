package org.oddpress.schema.internal.releases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.xml.Namespaces;

/**
 * A {@code p5subset.xml} that oXygen or a system package has installed.
 *
 * @param version as its header gives it; empty if that does not
 */
record InstalledSource(Path file, String version) {
  /** If this is false, none is used. */
  private static final String PROPERTY = "oddpress.installed";

  private static final String IN_DATA_FOLDER = "xml/tei/odd/p5subset.xml";
  private static final String IN_OXYGEN = "frameworks/tei/" + IN_DATA_FOLDER;
  private static final int HEADER_BYTES = 8192;

  /** The newest first. */
  static List<InstalledSource> all(Map<String, String> environment) {
    if ("false".equals(System.getProperty(PROPERTY))) {
      return List.of();
    }
    return candidates(environment).stream()
        .filter(Files::isRegularFile)
        .flatMap(file -> read(file).stream())
        .sorted(Comparator.comparing(InstalledSource::numbers, Arrays::compare).reversed())
        .toList();
  }

  private static List<Path> candidates(Map<String, String> environment) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    List<Path> files = new ArrayList<>();
    String dataFolders =
        environment.getOrDefault("XDG_DATA_DIRS", "") + ":/usr/local/share:/usr/share";
    for (String folder : dataFolders.split(":")) {
      if (folder.startsWith("/")) {
        files.add(Path.of(folder, IN_DATA_FOLDER));
      }
    }
    if (environment.containsKey("OXYGEN_HOME")) {
      files.add(Path.of(environment.get("OXYGEN_HOME"), IN_OXYGEN).toAbsolutePath());
    }
    List<String> programFolders =
        new ArrayList<>(
            List.of("/opt", "/usr/local", "/Applications", home, home + "/Applications"));
    for (String variable : List.of("ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA")) {
      if (environment.containsKey(variable)) {
        programFolders.add(environment.get(variable));
        programFolders.add(environment.get(variable) + "/Programs");
      }
    }
    for (String folder : programFolders) {
      String[] names =
          new File(folder)
              .list((unused, name) -> name.toLowerCase(Locale.ROOT).startsWith("oxygen"));
      Stream.of(requireNonNullElse(names, new String[0]))
          .sorted()
          .forEach(name -> files.add(Path.of(folder, name, IN_OXYGEN)));
    }
    return files;
  }

  private static Optional<InstalledSource> read(Path file) {
    try (InputStream in = FileGate.openTrusted(file)) {
      String header = new String(in.readNBytes(HEADER_BYTES), UTF_8);
      int start = Math.max(0, header.indexOf("<edition>"));
      String edition = header.substring(start, Math.max(start, header.indexOf("</edition>")));
      InstalledSource source = new InstalledSource(file, Releases.numberIn(edition));
      return Optional.of(source).filter(unused -> header.contains(Namespaces.TEI));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private int[] numbers() {
    return Arrays.stream(version.split("\\D+"))
        .filter(part -> !part.isEmpty())
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  String describe() {
    return "the TEI source " + (version.isEmpty() ? "" : version + " ") + "installed at " + file;
  }
}
