package org.oddpress.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.oddpress.engine.internal.text.Json;

/**
 * Saves a copy of a document under a preview that is open in Chromium, and watches the page's DOM.
 */
final class BrowserTiming {
  private static final int SAVES = 21;
  private static final String WATCH =
      """
      window.seen = {};
      new MutationObserver((changes) => {
        for (const node of changes.flatMap((change) => [...change.addedNodes]))
          for (const word of node.textContent.match(/save\\d+x/g) ?? []) seen[word] ??= Date.now();
      }).observe(document.body, { childList: true, subtree: true });
      const loaded = () => document.documentElement.dataset.opVersion ? arguments[0]() : setTimeout(loaded, 100);
      loaded();\
      """;
  private static final String AWAIT =
      """
      const [word, done] = arguments;
      const last = document.documentElement.dataset.opVersion;
      const isSettled = () => seen[word] && document.documentElement.dataset.opVersion !== last;
      const look = () => isSettled() ? setTimeout(done, 1500, seen[word]) : setTimeout(look, 100);
      look();\
      """;

  private final HttpClient http = HttpClient.newHttpClient();
  private String address;

  private BrowserTiming(String address) {
    this.address = address;
  }

  static void run(Path document, String odd) throws Exception {
    String text = Files.readString(document);
    int middle = text.indexOf("</p>", text.length() / 2);
    Path copy =
        Files.writeString(Files.createTempDirectory(Timing.WORK, "preview").resolve("d.xml"), text);
    Process server =
        Timing.command(
                "", Timing.oddpress("preview"), "--no-open", "--port", "0", "--odd", odd, copy)
            .start();
    Process driver = Timing.command("", "chromedriver", "--port=0").start();
    try {
      String started =
          driver
              .inputReader()
              .lines()
              .filter(line -> line.contains("successfully"))
              .findFirst()
              .orElseThrow();
      BrowserTiming browser =
          new BrowserTiming("http://127.0.0.1:" + started.replaceAll("\\D", "") + "/session");
      browser.open(server.inputReader().readLine().replaceFirst(".* at ", ""));
      List<Double> ofWords = new ArrayList<>();
      List<Double> ofMarkup = new ArrayList<>();
      for (int i = 0; i < SAVES; i++) {
        // All saves but every third change only words.
        String word = "save" + i + "x";
        boolean isMarkup = i % 3 == 2;
        text =
            text.substring(0, middle)
                + (isMarkup ? "<hi>" + word + "</hi> and" : " " + word)
                + text.substring(middle);
        middle = text.indexOf("</p>", middle);
        long saved = System.currentTimeMillis();
        Files.writeString(copy, text);
        long seen =
            browser
                .post("/execute/async", Json.of("script", AWAIT, "args", List.of(word)))
                .getAsLong();
        (isMarkup ? ofMarkup : ofWords).add((seen - saved) / 1000.0);
      }
      Timing.report(document.getFileName() + ", from a save of words to the DOM", ofWords);
      Timing.report(document.getFileName() + ", from a save of markup to the DOM", ofMarkup);
    } finally {
      driver.descendants().forEach(ProcessHandle::destroy);
      driver.destroy();
      server.destroy();
    }
  }

  private void open(String page) throws Exception {
    Json options =
        Json.of(
            "args",
            List.of(
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1300,900"));
    JsonElement session =
        post(
            "",
            Json.of(
                "capabilities", Json.of("alwaysMatch", Json.of("goog:chromeOptions", options))));
    address += "/" + session.getAsJsonObject().get("sessionId").getAsString();
    post("/url", Json.of("url", page));
    post("/execute/async", Json.of("script", WATCH, "args", List.of()));
  }

  private JsonElement post(String command, Json body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address + command))
            .version(HttpClient.Version.HTTP_1_1)
            .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
            .build();
    HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(response.body());
    }
    return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
  }
}
