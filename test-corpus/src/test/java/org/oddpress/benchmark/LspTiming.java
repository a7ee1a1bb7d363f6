package org.oddpress.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.oddpress.engine.internal.text.Json;

/** Types into a document under a running language server, as an editor does. */
final class LspTiming {
  private static final int CHANGES = 60;

  private final OutputStream toServer;
  private final InputStream fromServer;

  private LspTiming(Process server) {
    toServer = server.getOutputStream();
    fromServer = new BufferedInputStream(server.getInputStream());
  }

  /** Prints the times from a change to its diagnostics, and from a request to its completions. */
  static void run(Path document, String p5) throws Exception {
    Process server =
        Timing.command("", Timing.oddpress("lsp"), "--odd", "oddpress", "--p5", p5).start();
    try {
      new LspTiming(server).type(document);
    } finally {
      server.destroy();
    }
  }

  private void type(Path original) throws Exception {
    String text = Files.readString(original);
    Path folder = Files.createTempDirectory(Timing.WORK, "lsp");
    Path file = Files.writeString(folder.resolve("d.xml"), text);
    int middle = text.indexOf("</p>", text.length() / 2);
    int line = (int) text.substring(0, middle).chars().filter(c -> c == '\n').count();
    int column = middle - text.lastIndexOf('\n', middle) - 1;
    Json at = Json.of("line", line, "character", column);
    Json document = Json.of("uri", file.toUri(), "version", 1);
    send("initialize", true, Json.of("rootUri", folder.toUri(), "capabilities", Json.of()));
    await("result");
    double opening =
        Timing.seconds(
            () -> {
              send(
                  "textDocument/didOpen",
                  false,
                  Json.of(
                      "textDocument",
                      Json.of(
                          "uri", file.toUri(), "languageId", "xml", "version", 1, "text", text)));
              await("diagnostics");
            });
    List<Double> diagnostics = new ArrayList<>();
    List<Double> completions = new ArrayList<>();
    int replaced = 0;
    for (int i = 0; i < CHANGES; i++) {
      Thread.sleep(300);
      String typed = "<wrong" + i + "/>";
      Json end = Json.of("line", line, "character", column + replaced);
      Json change = Json.of("range", Json.of("start", at, "end", end), "text", typed);
      replaced = typed.length();
      diagnostics.add(
          Timing.seconds(
              () -> {
                send(
                    "textDocument/didChange",
                    false,
                    Json.of("textDocument", document, "contentChanges", List.of(change)));
                await(typed.replace("/", ""));
              }));
      completions.add(
          Timing.seconds(
              () -> {
                send(
                    "textDocument/completion",
                    true,
                    Json.of("textDocument", document, "position", at));
                await("persName");
              }));
    }
    System.out.printf("%s: first diagnostics after %.1f s%n", original.getFileName(), opening);
    Timing.report("change to diagnostics", diagnostics);
    Timing.report("completion", completions);
  }

  private void send(String method, boolean isRequest, Json params) throws IOException {
    Json message =
        isRequest
            ? Json.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params)
            : Json.of("jsonrpc", "2.0", "method", method, "params", params);
    byte[] body = message.toString().getBytes(UTF_8);
    toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    toServer.write(body);
    toServer.flush();
  }

  /** Reads messages until one has some words in it. */
  private void await(String words) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (!header.toString().endsWith("\r\n\r\n")) {
        int next = fromServer.read();
        if (next < 0) {
          throw new EOFException("the server has ended");
        }
        header.append((char) next);
      }
      byte[] body =
          fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
      JsonObject message = JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
      if (message.toString().contains(words)) {
        return;
      }
    }
  }
}
