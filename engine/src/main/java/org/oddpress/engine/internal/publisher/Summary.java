package org.oddpress.engine.internal.publisher;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.text.Spaces;

/** Says in a few lines what has been found in an application. */
final class Summary {
  private static final int MOST_COLLECTIONS = 4;

  private Summary() {}

  static String of(Application application) {
    Path data = application.dataFolders().get(0);
    Display usual = application.defaults();
    List<String> lines = new ArrayList<>();
    lines.add("TEI Publisher application: " + application.title());
    String registers =
        application.registers().isEmpty() ? "" : "; registers: " + names(application.registers());
    lines.add("  Documents: " + names(application.dataFolders()) + registers);
    lines.add(
        "  ODD: %s; view: %s"
            .formatted(
                usual.odd().isEmpty() ? "none named" : usual.odd(),
                usual.view().isEmpty() ? "div" : usual.view()));
    if (!usual.template().isEmpty()) {
      lines.add(
          "  Template: "
              + usual.template()
              + ", with "
              + application.page(usual.template()).summary());
    }
    Map<String, List<Path>> byDifference = new LinkedHashMap<>();
    for (Path folder : collections(data)) {
      String difference = difference(application.displayOf(folder.resolve("document.xml")), usual);
      if (!difference.isEmpty() && !application.isRegister(folder)) {
        byDifference.computeIfAbsent(difference, unused -> new ArrayList<>()).add(folder);
      }
    }
    byDifference.entrySet().stream()
        .limit(MOST_COLLECTIONS)
        .forEach(
            entry ->
                lines.add(
                    "  In "
                        + Spaces.shortened(names(entry.getValue()), 70)
                        + ": "
                        + entry.getKey()));
    return String.join("\n", lines);
  }

  private static List<Path> collections(Path data) {
    File[] folders = requireNonNullElse(data.toFile().listFiles(File::isDirectory), new File[0]);
    return Stream.of(folders)
        .filter(folder -> !folder.isHidden())
        .map(File::toPath)
        .sorted()
        .toList();
  }

  private static String difference(Display own, Display usual) {
    List<String> parts = new ArrayList<>();
    if (!own.odd().equals(usual.odd())) {
      parts.add(own.odd());
    }
    if (!own.view().equals(usual.view())) {
      parts.add("view " + own.view());
    }
    if (!own.template().equals(usual.template())) {
      parts.add(own.template());
    }
    return String.join(", ", parts);
  }

  private static String names(List<Path> folders) {
    return folders.stream().map(FileNames::of).collect(joining(", "));
  }
}
