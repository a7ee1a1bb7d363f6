package org.oddpress.engine.internal.publisher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.Listings;
import org.oddpress.engine.internal.files.Uris;

/**
 * The folders that make up an application, its own first, and what their JSON files say. Only a
 * profile of Jinks has more than one: those of the profiles beside it that it depends on.
 */
record Profiles(List<Path> folders, Settings settings) {
  private static final String CONFIG = "config.json";
  private static final Pattern OF_PUBLISHER =
      Pattern.compile("tei-simple/config|config:default-odd");
  private static final Pattern OF_JINKS =
      Pattern.compile("jinks\\.json\"|\"(depends|extends)\"\\s*:\\s*\\[[^]]*\"base10\"");

  /** Whether a folder is the root of an application or of a profile. */
  static boolean isRoot(Path folder) {
    Path module = folder.resolve("modules/config.xqm");
    Path json = folder.resolve(CONFIG);
    // Any one of these names may also belong to something else.
    if (Stream.of(module, json, folder.resolve("expath-pkg.xml")).noneMatch(Files::isRegularFile)) {
      return false;
    }
    return Files.isDirectory(folder.resolve("resources/odd"))
        || has(module, OF_PUBLISHER)
        || has(json, OF_JINKS);
  }

  private static boolean has(Path file, Pattern sign) {
    try {
      return Files.isRegularFile(file) && sign.matcher(FileGate.trustedText(file)).find();
    } catch (IOException e) {
      return false;
    }
  }

  static Profiles read(Path root, Evaluator evaluator) throws IOException {
    // A generated application has all that its profiles said in this file, and all their files.
    if (Files.isRegularFile(root.resolve("context.json"))) {
      Settings own = json(root.resolve(CONFIG), evaluator);
      Settings merged = json(root.resolve("context.json"), evaluator);
      return new Profiles(List.of(root), own.over(merged));
    }
    List<Path> folders = new ArrayList<>();
    Settings settings = expanded(root, evaluator, new HashMap<>(), folders);
    Collections.reverse(folders);
    return new Profiles(folders, settings);
  }

  /**
   * A profile's settings over those of all that it depends on. Its folder is listed after theirs.
   */
  private static Settings expanded(
      Path folder, Evaluator evaluator, Map<Path, Settings> known, List<Path> folders)
      throws IOException {
    Settings earlier = known.putIfAbsent(folder, Settings.NONE);
    if (earlier != null) {
      return earlier;
    }
    Settings own = json(folder.resolve(CONFIG), evaluator);
    Settings base = Settings.NONE;
    for (String name :
        Stream.concat(own.texts("depends").stream(), own.texts("extends").stream()).toList()) {
      if (name.matches("[\\w-]+")
          && Files.isRegularFile(folder.resolveSibling(name).resolve(CONFIG))) {
        base = expanded(folder.resolveSibling(name), evaluator, known, folders).over(base);
      }
    }
    Settings all = own.over(base);
    known.put(folder, all);
    folders.add(folder);
    return all;
  }

  private static Settings json(Path file, Evaluator evaluator) throws IOException {
    return Files.isRegularFile(file)
        ? evaluator.json(FileGate.trustedText(file), Position.of(FileNames.of(file)))
        : Settings.NONE;
  }

  /** The files or folders of this name that exist, the application's own first. */
  List<Path> all(String name) {
    return folders.stream()
        .flatMap(
            folder ->
                Uris.path(Uris.resolve(folder.toUri(), name))
                    .map(Path::normalize)
                    .filter(file -> file.startsWith(folder))
                    .stream())
        .filter(Files::exists)
        .toList();
  }

  Optional<Path> file(String name) {
    return all(name).stream().filter(Files::isRegularFile).findFirst();
  }

  /** The files in and below the folders of one name, the application's own first. */
  List<Path> filesUnder(String folder, Pattern names) {
    List<Path> files = new ArrayList<>();
    for (Path one : all(folder)) {
      try {
        files.addAll(Listings.under(one, names));
      } catch (IOException e) {
        // What needs one of them reports it as missing.
      }
    }
    return files;
  }

  /** A name that several files have stands for none. */
  Map<String, Optional<Path>> filesByName(String folder) {
    Map<String, Optional<Path>> byName = new HashMap<>();
    for (Path file : filesUnder(folder, Pattern.compile(".*"))) {
      byName.merge(
          String.valueOf(file.getFileName()), Optional.of(file), (one, other) -> Optional.empty());
    }
    return byName;
  }
}
