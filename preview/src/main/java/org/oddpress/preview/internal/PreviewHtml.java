package org.oddpress.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.html.Resources;

/** The HTML that the preview adds to a page, and its own few pages. */
final class PreviewHtml {
  private static final String END = "</body>";

  private PreviewHtml() {}

  static String resource(String name) {
    try (InputStream in = PreviewHtml.class.getResourceAsStream("/org/oddpress/preview/" + name)) {
      if (in == null) {
        throw new Refusal(404, "There is no such file.");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A page with the preview's bar and script in it. */
  static String around(String page, Json settings) {
    return withBar("bar.html", page, settings);
  }

  static String aroundSitePage(String page, Json settings) {
    return withBar("site-bar.html", page, settings);
  }

  static String inAddress(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** An edition's own template may lack the end tag of its body. */
  private static String withBar(String bar, String page, Json settings) {
    int end = page.contains(END) ? page.lastIndexOf(END) : page.length();
    return page.substring(0, end)
        + resource(bar).replace("{{settings}}", settings.toString())
        + page.substring(end);
  }

  static String empty(String title) {
    return page(title, new HtmlText());
  }

  /** A page of the usual look around some HTML of ours. */
  private static String page(String title, HtmlText body) {
    HtmlText head = new HtmlText();
    head.element("title", Map.of(), title);
    head.style(PackedFiles.text("web/page.css") + PackedFiles.text("web/dark.css"));
    HtmlText script = new HtmlText().markup(PackedFiles.text("web/page.js"));
    Map<String, HtmlText> slots =
        Map.of("root", new HtmlText(), "head", head, "body", body, "script", script);
    return new String(Resources.filled(PackedFiles.text("web/page.html"), slots), UTF_8);
  }

  static String list(String title, List<String> names) {
    HtmlText html = new HtmlText();
    html.element("h1", Map.of(), title);
    html.start("p", Map.of());
    html.element("a", Map.of("href", "/site/"), "Show the folder as its site");
    html.end("p");
    html.start("ul", Map.of());
    for (String name : names) {
      html.start("li", Map.of());
      html.element("a", Map.of("href", "/view/" + inAddress(name)), name);
      html.end("li");
    }
    html.end("ul");
    return page(title, html);
  }

  /** A file of the built-in ODD, which no editor can open, with an anchor on each line. */
  static String listing(String name, String text) {
    HtmlText html = new HtmlText();
    html.style(".op-page { max-width: 70rem } [id] { scroll-margin-top: 8rem }");
    html.element("h1", Map.of(), "The built-in ODD: " + name);
    html.start("pre", Map.of());
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      html.element("span", Map.of("id", "L" + (i + 1)), lines.get(i) + "\n");
    }
    html.end("pre");
    return page(name, html);
  }
}
