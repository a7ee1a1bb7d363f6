import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Takes the book face, EB Garamond, from npm, since Maven Central has none. Without npm the build
 * goes on, and print then sets Liberation Serif and warns of it.
 */
public final class BookFace {
  private static final String PACKAGE = "@expo-google-fonts/eb-garamond";
  private static final String VERSION = "0.4.3";
  private static final List<String> STYLES =
      List.of("400Regular", "400Regular_Italic", "600SemiBold", "600SemiBold_Italic");

  private BookFace() {}

  /** Takes a folder to work in, and the folder for the fonts. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path work = Files.createDirectories(Path.of(arguments[0]));
    Path installed = work.resolve("node_modules").resolve(PACKAGE);
    if (!Files.exists(installed.resolve("LICENSE_FONT")) && !install(work)) {
      System.out.println(
          "npm is missing or could not get " + PACKAGE + ", so print will set Liberation Serif.");
      return;
    }
    Path fonts = Files.createDirectories(Path.of(arguments[1]));
    for (String style : STYLES) {
      String name = "EBGaramond_" + style + ".ttf";
      copy(installed.resolve(style).resolve(name), fonts.resolve(name));
    }

    copy(installed.resolve("LICENSE_FONT"), fonts.resolve("LICENSE.txt"));
  }

  private static boolean install(Path work) throws InterruptedException {
    String npm = System.getProperty("os.name").startsWith("Windows") ? "npm.cmd" : "npm";
    ProcessBuilder command =
        new ProcessBuilder(
            npm,
            "install",
            "--prefix",
            work.toString(),
            "--no-save",
            "--ignore-scripts",
            "--no-audit",
            "--no-fund",
            "--prefer-offline",
            "--fetch-retries=0",
            "--loglevel=error",
            PACKAGE + "@" + VERSION);
    try {
      return command.inheritIO().start().waitFor() == 0;
    } catch (IOException noNpm) {
      return false;
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
  }
}
