package org.oddpress.outputs.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.outputs.internal.common.Directions;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.common.Titles;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Resources;

/** The page around the text: its head, styles and script. */
public final class WebPage {
  private static final Pattern SETS_COLOURS =
      Pattern.compile(
          "(?i)(?<![-\\w])(color|background(-color)?)\\s*:(?!\\s*(inherit|transparent|none|var\\(--op-))");

  private static final byte[] SCRIPT = PackedFiles.bytes("web/page.js");
  private static final int MOST_KEPT = 100;

  /** What some stylesheets, with their files in them, have come to. Most pages have the same. */
  private static final Map<List<Stylesheet>, List<byte[]>> JOINED = new ConcurrentHashMap<>();

  /** A key keeps no stylesheet that is longer than this, in characters. */
  private static final int LONGEST_KEPT = 200_000;

  private WebPage() {}

  public static void write(Flow flow, Target target, HtmlText body, OutputStream out)
      throws IOException {
    String root =
        flow.language().isEmpty()
            ? ""
            : " lang=\"" + flow.language() + "\" dir=\"" + Directions.of(flow.language()) + "\"";
    HtmlText head = new HtmlText();
    head.element("title", Map.of(), Titles.name(flow));
    head.text("\n");
    for (String author : flow.authors()) {
      head.start(
          "meta", new TreeMap<>(Map.of("name", "author", "content", author)).descendingMap());
      head.text("\n");
    }

    styles(flow, target).forEach(head::style);
    Resources.fill(
        PackedFiles.text("web/page.html"),
        Map.of(
            "root",
            new HtmlText().markup(root),
            "head",
            head,
            "body",
            body,
            "script",
            new HtmlText().markup(SCRIPT)),
        out);
  }

  /** The stylesheets of a page in UTF-8, ours first. The arrays are shared. */
  public static List<byte[]> styles(Flow flow, Target target) {
    List<Stylesheet> sheets = new ArrayList<>();
    int length = 0;
    for (Stylesheet sheet : flow.stylesheets()) {
      if (!sheet.css().isEmpty()) {
        String css = EmbeddedCss.of(sheet, target);
        sheets.add(new Stylesheet(css, sheet.base(), sheet.owner()));
        length += css.length();
      }
    }
    if (JOINED.size() > MOST_KEPT) {
      JOINED.clear();
    }
    return length > LONGEST_KEPT ? joined(sheets) : JOINED.computeIfAbsent(sheets, WebPage::joined);
  }

  private static List<byte[]> joined(List<Stylesheet> sheets) {
    StringBuilder ours = new StringBuilder(PackedFiles.text("web/page.css"));
    List<StringBuilder> theirs = new ArrayList<>();
    StringBuilder edition = new StringBuilder();
    URI last = null;
    for (Stylesheet sheet : sheets) {
      String css = sheet.css();
      if (sheet.owner() == Stylesheet.Owner.BUILT_IN) {
        ours.append(css);
        continue;
      }
      // Each file has a style element of its own: an unclosed brace ends with it.
      if (!sheet.base().equals(last)) {
        theirs.add(new StringBuilder());
      }
      last = sheet.base();
      theirs.get(theirs.size() - 1).append(css);
      edition.append(sheet.owner() == Stylesheet.Owner.EDITION ? css : "");
    }
    // Colours that an edition chose for white paper may be unreadable on a dark page.
    if (!SETS_COLOURS.matcher(edition).find() || edition.indexOf("prefers-color-scheme") >= 0) {
      ours.append(PackedFiles.text("web/dark.css"));
    }
    // In a layer, our rules lose to the edition's however specific they are.
    return Stream.concat(
            Stream.of(edition.isEmpty() ? ours : "@layer oddpress {\n" + ours + "}\n"),
            theirs.stream())
        .map(css -> css.toString().getBytes(UTF_8))
        .toList();
  }
}
