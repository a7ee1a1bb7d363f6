package org.oddpress.outputs.internal.print.font;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.internal.files.FileGate;

/** The fonts in files and folders. Each file is read once, and again when it has changed. */
final class FontFolders {
  private static final Pattern FONT = Pattern.compile("(?i).*\\.(ttf|otf|ttc|otc|woff2?)");
  private static final Map<Path, Contents> READ = new ConcurrentHashMap<>();

  private record Contents(long modified, List<FontFile> fonts) {}

  /** The system's fonts, which are read only when a character or a family is first missing. */
  private static final class Installed {
    static final List<FontFile> FONTS =
        under(
            Stream.of(
                    "/usr/share/fonts",
                    "/usr/local/share/fonts",
                    "/usr/share/texmf/fonts/opentype",
                    "~/.fonts",
                    "~/.local/share/fonts",
                    "/System/Library/Fonts",
                    "/Library/Fonts",
                    "~/Library/Fonts",
                    "C:/Windows/Fonts",
                    "~/AppData/Local/Microsoft/Windows/Fonts")
                .map(folder -> Path.of(folder.replace("~", System.getProperty("user.home"))))
                .toList(),
            Integer.MAX_VALUE);

    private Installed() {}
  }

  private FontFolders() {}

  static List<FontFile> installed() {
    return Installed.FONTS;
  }

  static List<FontFile> in(Path file) {
    long modified = file.toFile().lastModified();
    Contents contents = READ.get(file);
    if (contents == null || contents.modified() != modified) {
      contents = new Contents(modified, FontFile.in(() -> FileGate.openTrusted(file)));
      READ.put(file, contents);
    }
    return contents.fonts();
  }

  /** The fonts in some folders, down to a depth. */
  static List<FontFile> under(List<Path> folders, int depth) {
    List<FontFile> fonts = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
        files
            .filter(file -> FONT.matcher(file.toString()).matches())
            .sorted()
            .forEach(file -> fonts.addAll(in(file)));
      } catch (IOException | UncheckedIOException e) {
        // Most of the places where a system may keep fonts do not exist on any one system.
      }
    }
    return fonts;
  }
}
