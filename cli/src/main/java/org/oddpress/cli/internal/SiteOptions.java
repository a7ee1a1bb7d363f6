package org.oddpress.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.outputs.internal.site.Frame;
import org.oddpress.outputs.internal.site.SiteSettings;

/** Reads and checks the options that say what a site is to be like. */
final class SiteOptions {
  private static final List<String> DOWNLOADS = List.of("xml", "pdf", "epub");

  private SiteOptions() {}

  static Optional<Path> home(Arguments arguments) {
    Optional<Path> home = arguments.one(Flag.HOME).map(Path::of);
    if (home.isPresent() && !Files.isRegularFile(home.get())) {
      throw new UsageException("--home: there is no file '" + home.get() + "'");
    }
    return home.map(file -> file.toAbsolutePath().normalize());
  }

  static SiteSettings settings(
      Arguments arguments, Supplier<String> defaultTitle, Consumer<Diagnostic> warnings)
      throws IOException {
    String depth = arguments.one(Flag.DEPTH).orElse("");
    if (!depth.matches("\\d{0,3}")) {
      throw new UsageException(
          "--depth takes a number: 1 for the outermost divisions, 0 to leave documents whole");
    }
    String split = arguments.one(Flag.SPLIT).orElse("division");
    if (!Set.of("division", "page").contains(split)) {
      throw new UsageException("--split takes division or page");
    }
    Optional<String> file = arguments.one(Flag.TEMPLATE);
    String template = file.isEmpty() ? "" : FileGate.trustedText(Path.of(file.get()));
    file.ifPresent(name -> Frame.check(template, name).forEach(warnings));
    if (file.isPresent()
        && arguments.has(Flag.HOME)
        && !template.matches("(?s).*\\{\\{\\s*navigation\\s*}}.*")) {
      warnings.accept(
          Diagnostic.warning(
              Position.of(file.get()),
              "without {{navigation}} nothing leads from the front page to the list of documents;"
                  + " write it where the links are to go"));
    }
    String title = arguments.one(Flag.TITLE).orElseGet(defaultTitle);
    return new SiteSettings(
        title.isEmpty() ? folderName(arguments) : title,
        !title.isEmpty(),
        template,
        depth.isEmpty() ? -1 : Integer.parseInt(depth),
        split.equals("page"),
        home(arguments).map(Path::toString).orElse(""),
        arguments.one(Flag.BASE_URL).map(SiteOptions::baseUrl).orElse(""),
        downloads(arguments),
        arguments.one(Flag.TILES).map(SiteOptions::tiles).orElse(""),
        new TreeMap<>(arguments.pairs(Flag.PARAM)));
  }

  private static String folderName(Arguments arguments) {
    Path first = Path.of(arguments.inputs().get(0)).toAbsolutePath().normalize();
    return String.valueOf(
        (Files.isDirectory(first) ? first : requireNonNull(first.getParent())).getFileName());
  }

  private static String baseUrl(String url) {
    if (!url.matches("(?i)https?://[^/\\s?#][^\\s?#]*")) {
      throw new UsageException(
          "--base-url takes the site's address on the web, such as https://example.org/edition/");
    }
    return Uris.parse(url.endsWith("/") ? url : url + "/").toString();
  }

  private static List<String> downloads(Arguments arguments) {
    List<String> asked =
        Spaces.tokens(
            arguments.one(Flag.DOWNLOADS).orElse("").replace(',', ' ').toLowerCase(Locale.ROOT));
    for (String ending : asked) {
      if (!DOWNLOADS.contains(ending)) {
        throw new UsageException(
            "--downloads takes xml, pdf and epub, with commas between them, and not '"
                + ending
                + "'");
      }
    }
    return DOWNLOADS.stream().filter(asked::contains).toList();
  }

  private static String tiles(String url) {
    boolean hasPlaces =
        url.contains("{z}") && url.contains("{x}") && (url.contains("{y}") || url.contains("{-y}"));
    if (!url.matches("(?i)https?://\\S+") || !hasPlaces) {
      throw new UsageException(
          "--tiles takes the address of a map's tiles, such as"
              + " https://example.org/{z}/{x}/{y}.png");
    }
    return url;
  }
}
