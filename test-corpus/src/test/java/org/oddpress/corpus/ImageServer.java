package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * A IIIF server on loopback, with images under /iiif/2/ and /iiif/3/, two manifests and the tiles
 * of a map. Like a server of files, it answers only the canonical requests of each version.
 */
final class ImageServer implements AutoCloseable {
  private static final int WIDTH = 3000;
  private static final int HEIGHT = 2000;
  private static final Pattern TILE =
      Pattern.compile("/iiif/([23])/page\\d/(full|[\\d,]+)/(\\d+),(\\d*)/0/default.jpg");

  final List<String> requests = new CopyOnWriteArrayList<>();
  final List<String> refused = new CopyOnWriteArrayList<>();
  final String address;
  private final HttpServer server;

  ImageServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    address = "http://127.0.0.1:" + server.getAddress().getPort();
    server.createContext("/", this::answer);
    server.start();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    requests.add(path);
    byte[] body = body(path);
    exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
    exchange.getResponseHeaders().add("Cache-Control", "no-store");
    if (body.length == 0) {
      refused.add(path);
    }
    exchange.sendResponseHeaders(body.length == 0 ? 404 : 200, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private byte[] body(String path) throws IOException {
    Matcher tile = TILE.matcher(path);
    if (tile.matches()
        && tile.group(4).isEmpty() == tile.group(1).equals("2")
        && isInside(tile.group(2))) {
      return png(Integer.parseInt(tile.group(3)));
    }
    if (path.matches("/iiif/[23]/page\\d/info.json")) {
      return json(
          "{'@context': 'http://iiif.io/api/image/%s/context.json', 'width': %d, 'height': %d, 'tiles': [{'width': 512, 'scaleFactors': [1, 2, 4, 8]}]}"
              .formatted(path.charAt("/iiif/".length()), WIDTH, HEIGHT));
    }
    if (path.equals("/2/manifest")) {
      return json(
          "{'sequences': [{'canvases': ["
              + canvases(
                  "{'@id': 'ROOT/canvas/N', 'label': 'fol. Nr', 'images': [{'resource': {'service':"
                      + " {'@id': 'ROOT/iiif/2/pageN'}}}]}")
              + "]}]}");
    }
    if (path.equals("/3/manifest.json")) {
      return json(
          "{'items': ["
              + canvases(
                  "{'id': 'ROOT/canvas/N', 'label': {'none': ['<b>Nr']}, 'items': [{'items':"
                      + " [{'body': {'service': [{'id': 'ROOT/iiif/3/pageN'}]}}]}]}")
              + "]}");
    }
    return path.startsWith("/map/") ? png(256) : new byte[0];
  }

  private static boolean isInside(String region) {
    if (region.equals("full")) {
      return true;
    }
    int[] box = Stream.of(region.split(",")).mapToInt(Integer::parseInt).toArray();
    return box[2] > 0 && box[3] > 0 && box[0] + box[2] <= WIDTH && box[1] + box[3] <= HEIGHT;
  }

  private String canvases(String template) {
    return Stream.of("1", "2", "3")
        .map(number -> template.replace("N", number).replace("ROOT", address))
        .collect(joining(","));
  }

  private static byte[] json(String text) {
    return text.replace('\'', '"').getBytes(UTF_8);
  }

  private static byte[] png(int width) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, 16, BufferedImage.TYPE_INT_RGB), "png", bytes);
    return bytes.toByteArray();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
