package org.oddpress.preview.internal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.engine.internal.text.Json;

/** Serves the site of the previewed folder, each page with a script that follows the files. */
record SiteRoutes(LiveSite site) {
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          Exchange.HTML,
          "css",
          "text/css",
          "js",
          "text/javascript",
          "json",
          "application/json",
          "svg",
          "image/svg+xml",
          "epub",
          "application/epub+zip");

  /** A document that has no page leads to the front page. */
  void leadTo(Exchange exchange, Path document) throws IOException {
    exchange.setHeader("Location", "/site/" + site.current().pages().getOrDefault(document, ""));
    exchange.send(302, Exchange.TEXT, "");
  }

  void answer(Exchange exchange, String path) throws IOException {
    LiveSite.State state = site.current();
    String name = path.isEmpty() || path.endsWith("/") ? path + "index.html" : path;
    Path file = state.root().resolve(name).normalize();
    boolean exists =
        file.startsWith(state.root()) && !("/" + name).contains("/.") && Files.isRegularFile(file);
    String ending = name.substring(name.lastIndexOf('.') + 1);
    if (ending.equals("html") && (exists || !state.errors().isEmpty())) {
      String page = exists ? FileGate.trustedText(file) : PreviewHtml.empty(name);
      String fingerprint = Fingerprints.of(page);
      exchange.setHeader("X-Oddpress-Version", fingerprint);
      exchange.send(
          200,
          Exchange.HTML,
          PreviewHtml.aroundSitePage(page, Json.of("fingerprint", fingerprint)));
    } else if (exists) {
      // An image or a download may be a stranger's, so it gets none of this origin's rights.
      exchange.setHeader("Content-Security-Policy", "sandbox");
      String guessed =
          requireNonNullElse(
              URLConnection.guessContentTypeFromName(name), "application/octet-stream");
      exchange.sendFile(TYPES.getOrDefault(ending, guessed), file);
    } else {
      throw new Refusal(404, "The site has no '" + name + "'.");
    }
  }
}
