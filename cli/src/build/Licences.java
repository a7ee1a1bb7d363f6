import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gives each jar of the distribution a folder with its licence: the files that the jar holds, or
 * else the licence's text from the SPDX list under the project's copyright notice. The build fails
 * for a jar that has neither.
 */
public final class Licences {
  private static final Pattern LICENCE_FILE =
      Pattern.compile("(?i).*(licen[cs]e|notice|copying|/l?gpl|/mpl)[^/]*(?<!\\.class|\\.java)");

  /**
   * Our own modules are under the licence at the top, but print has a font and patterns in it, and
   * preview PDF.js.
   */
  private static final Pattern EXEMPT = Pattern.compile("oddpress-(?!outputs-print|preview).*");

  private static final String BOOK_FACE = "org/oddpress/outputs/print/fonts/LICENSE.txt";

  /** The licences that hyphenation patterns refer to. */
  private static final List<String> OF_PATTERNS =
      List.of(
          "LPPL-1.0",
          "LPPL-1.2",
          "LPPL-1.3c",
          "GPL-2.0-only",
          "GPL-3.0-only",
          "LGPL-2.1-only",
          "LGPL-3.0-only",
          "MPL-1.1");

  private static final Pattern JSON_TEXT =
      Pattern.compile("\"licenseText\": \"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern JSON_ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

  private record Notice(String jar, String licence, String copyright) {}

  private Licences() {}

  /** Takes the folder of the jars, the list of notices, the SPDX jar, and the folder to fill. */
  public static void main(String[] arguments) throws IOException {
    List<Notice> notices = notices(Path.of(arguments[1]));
    List<Path> jars;
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
    for (Path jar : jars) {
      String name = jar.toFile().getName();
      if (EXEMPT.matcher(name).matches()) {
        continue;
      }
      Path folder = Path.of(arguments[3], name.replace(".jar", ""));
      boolean hasLicence = unpack(jar, folder);
      if (name.startsWith("oddpress-outputs-print")) {
        forPrint(jar, folder, Path.of(arguments[2]));
      }
      for (Notice notice : notices) {
        if (name.startsWith(notice.jar())) {
          String text = notice.copyright() + "\n\n" + text(notice.licence(), Path.of(arguments[2]));
          Files.writeString(Files.createDirectories(folder).resolve("LICENSE.txt"), text);
          hasLicence = true;
        }
      }
      if (!hasLicence) {
        throw new IOException(name + " holds no licence; add a paragraph to " + arguments[1]);
      }
    }
  }

  /** Copies the notice at the head of each file of patterns, and makes sure of the book face. */
  private static void forPrint(Path jar, Path folder, Path spdx) throws IOException {
    Path patterns = Files.createDirectories(folder.resolve("patterns"));
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      if (zip.getEntry(BOOK_FACE) == null) {
        throw new IOException(
            "the archive must have the book face; install npm, or build without the archive by"
                + " -Dquick");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".tex")) {
          String source = new String(read(zip, entry), UTF_8);
          List<String> notice =
              source
                  .lines()
                  .takeWhile(line -> !line.strip().startsWith("\\patterns"))
                  .filter(line -> line.startsWith("%"))
                  .toList();
          Files.write(patterns.resolve(Path.of(entry.getName()).getFileName() + ".txt"), notice);
        }
      }
    }
    for (String licence : OF_PATTERNS) {
      Files.writeString(patterns.resolve(licence + ".txt"), text(licence, spdx));
    }
  }

  private static List<Notice> notices(Path file) throws IOException {
    List<Notice> notices = new ArrayList<>();
    for (String paragraph : Files.readString(file).strip().split("\\R\\R")) {
      if (!paragraph.startsWith("#")) {
        String[] lines = paragraph.split("\\R", 3);
        notices.add(new Notice(lines[0], lines[1], lines[2]));
      }
    }
    return notices;
  }

  /** Says whether the jar had any. */
  private static boolean unpack(Path jar, Path folder) throws IOException {
    boolean found = false;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (!entry.isDirectory()
            && LICENCE_FILE.matcher(entry.getName()).matches()
            && file.startsWith(folder.normalize())) {
          Files.createDirectories(file.getParent());
          Files.write(file, read(zip, entry));
          found = true;
        }
      }
    }
    return found;
  }

  private static String text(String licence, Path spdx) throws IOException {
    try (ZipFile zip = new ZipFile(spdx.toFile())) {
      ZipEntry entry = zip.getEntry("resources/stdlicenses/" + licence + ".json");
      Matcher text = JSON_TEXT.matcher(entry == null ? "" : new String(read(zip, entry), UTF_8));
      if (!text.find()) {
        throw new IOException("the SPDX list has no licence " + licence);
      }
      // The notice takes the place of the blank one that some texts begin with.
      return unescape(text.group(1)).replaceFirst("Copyright \\(c\\) <year>.*\\s*", "");
    }
  }

  private static String unescape(String json) {
    return JSON_ESCAPE
        .matcher(json)
        .replaceAll(
            escape -> {
              if (escape.group(1) != null) {
                return Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(escape.group(1))));
              }
              return Matcher.quoteReplacement(escape.group().translateEscapes());
            });
  }

  private static byte[] read(ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }
}
