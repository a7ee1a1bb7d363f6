package org.oddpress.outputs.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.engine.internal.xml.TextFiles;
import org.oddpress.engine.internal.xml.Uris;
import org.oddpress.outputs.internal.html.Image;

/** Puts into a stylesheet the local files that it refers to, so that the page needs none. */
public final class EmbeddedCss {
  private static final String URL = "url\\(\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s)]*))\\s*\\)";
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?is)/\\*.*?\\*/|(@import\\s*)?(?:"
              + URL
              + "|(?<=@import\\s)\\s*[\"']([^\"']*)[\"'])(\\s*;)?");
  private static final int DEEPEST_IMPORT = 8;

  private EmbeddedCss() {}

  public static String of(Stylesheet sheet, Target target) {
    // Ours refer to no file.
    return sheet.owner() == Stylesheet.Owner.BUILT_IN ? sheet.css() : embed(sheet, target, 0);
  }

  private static String embed(Stylesheet sheet, Target target, int depth) {
    return REFERENCE
        .matcher(sheet.css())
        .replaceAll(m -> Matcher.quoteReplacement(replacement(m, sheet, target, depth)));
  }

  private static String replacement(MatchResult m, Stylesheet sheet, Target target, int depth) {
    String reference =
        IntStream.rangeClosed(2, 5)
            .mapToObj(m::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    if (reference.isEmpty() || reference.startsWith("#") || reference.startsWith("data:")) {
      return m.group();
    }
    String before = requireNonNullElse(m.group(1), "");
    String after = requireNonNullElse(m.group(6), "");
    if (reference.matches("(?i)(https?:)?//.*")) {
      // An editor may choose a web font; a document must not make its readers call anywhere.
      return sheet.owner() == Stylesheet.Owner.DOCUMENT
          ? before + "url(data:,)" + after
          : m.group();
    }
    URI location = Uris.resolve(sheet.base(), reference);
    try {
      byte[] bytes = target.read(location);
      if (before.isEmpty()) {
        return "url(" + Image.of(bytes).dataUri() + ")" + after;
      }
      String imported =
          depth < DEEPEST_IMPORT
              ? embed(
                  new Stylesheet(TextFiles.tolerantly(bytes), location, sheet.owner()),
                  target,
                  depth + 1)
              : "";
      return before
          + "url(data:text/css;charset=utf-8;base64,"
          + Base64.getEncoder().encodeToString(imported.getBytes(UTF_8))
          + ")"
          + after;
    } catch (IOException e) {
      target.warn(
          Position.of(Positions.name(sheet.base())),
          "'" + reference + "', which this stylesheet uses, " + e.getMessage());
      return m.group();
    }
  }
}
