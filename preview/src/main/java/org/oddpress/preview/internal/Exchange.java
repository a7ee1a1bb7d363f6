package org.oddpress.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.files.FileGate;
import org.oddpress.engine.internal.text.Json;

/** One request and its answer. */
final class Exchange {
  static final String HTML = "text/html; charset=utf-8";
  static final String TEXT = "text/plain; charset=utf-8";

  private static final Pattern OWN_HOST =
      Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private final HttpExchange http;

  Exchange(HttpExchange http) {
    this.http = http;
  }

  /**
   * Refuses what another site could make a browser send, also by pointing its own name at this
   * machine.
   */
  void refuseOtherSites() {
    // The port is not checked: it is another where ssh or an editor forwards it.
    String host = header("Host").toLowerCase(Locale.ROOT);
    String origin = header("Origin");
    boolean embedded =
        header("Sec-Fetch-Site").matches("cross-site|same-site")
            && !(header("Sec-Fetch-Mode").equals("navigate") && !path().equals("/goto"));
    if (!OWN_HOST.matcher(host).matches()
        || (!origin.isEmpty() && !origin.equals("http://" + host))
        || embedded) {
      throw new Refusal(
          403, "The preview answers only its own pages, and programs on this machine.");
    }
  }

  private String header(String name) {
    return requireNonNullElse(http.getRequestHeaders().getFirst(name), "");
  }

  String method() {
    return http.getRequestMethod();
  }

  String path() {
    return requireNonNullElse(http.getRequestURI().getPath(), "");
  }

  Map<String, String> query() {
    Map<String, String> query = new HashMap<>();
    for (String pair : requireNonNullElse(http.getRequestURI().getRawQuery(), "").split("&")) {
      String[] parts = pair.split("=", 2);
      query.put(
          URLDecoder.decode(parts[0], UTF_8),
          parts.length > 1 ? URLDecoder.decode(parts[1], UTF_8) : "");
    }
    return query;
  }

  String required(String name) {
    String value = query().getOrDefault(name, "");
    if (value.isEmpty()) {
      throw new Refusal(400, "The request lacks " + name + "=.");
    }
    return value;
  }

  int number(String name) {
    if (!required(name).matches("\\d{1,9}")) {
      throw new Refusal(400, name + "= takes a number.");
    }
    return Integer.parseInt(required(name));
  }

  void setHeader(String name, String value) {
    http.getResponseHeaders().set(name, value);
  }

  void send(Json json) throws IOException {
    send(200, "application/json", json.toString());
  }

  void send(int status, String type, String body) throws IOException {
    send(status, type, body.getBytes(UTF_8));
  }

  void send(int status, String type, byte[] body) throws IOException {
    boolean empty = body.length == 0 || method().equals("HEAD");
    OutputStream out = start(status, type, empty ? -1 : body.length);
    if (!empty) {
      out.write(body);
    }
  }

  void sendFile(String type, Path file) throws IOException {
    try (InputStream in = FileGate.openTrusted(file)) {
      in.transferTo(start(200, type, 0));
    }
  }

  /** A length of 0 is for a stream. */
  OutputStream start(int status, String type, long length) throws IOException {
    setHeader("Content-Type", type);
    setHeader("Cache-Control", "no-store");
    setHeader("X-Content-Type-Options", "nosniff");
    http.sendResponseHeaders(status, length);
    return http.getResponseBody();
  }
}
