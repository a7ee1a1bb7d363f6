package org.oddpress.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.oddpress.cli.internal.Console;
import org.oddpress.cli.internal.Oddpress;

/** The preview command, running in this process until it is closed. */
final class Preview implements AutoCloseable {
  final URI address;
  private final FutureTask<Integer> status;
  private final Thread thread;

  Preview(Object... words) throws IOException {
    PipedInputStream printed = new PipedInputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            new PipedOutputStream(printed),
            System.err,
            false,
            Path.of("no-settings"));
    status =
        new FutureTask<>(
            () -> {
              try (OutputStream out = console.out()) {
                int result =
                    Oddpress.run(
                        Stream.concat(
                                Stream.of("preview", "--no-open", "--port", "0"), Stream.of(words))
                            .map(String::valueOf)
                            .toList(),
                        console);
                out.flush();
                return result;
              }
            });
    thread = new Thread(status);
    thread.start();
    address =
        URI.create(
            new BufferedReader(new InputStreamReader(printed, UTF_8))
                .readLine()
                .replaceFirst(".* at ", ""));
  }

  String get(String target, String... headers) throws IOException {
    return request("GET", target, headers);
  }

  /**
   * The whole answer, from its status line on. A plain socket, since a client would not let Host be
   * set.
   */
  String request(String method, String target, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByName(address.getHost()), address.getPort())) {
      String lines = Stream.of(headers).map(header -> header + "\r\n").collect(joining());
      socket
          .getOutputStream()
          .write(
              (method
                      + " "
                      + target
                      + " HTTP/1.0\r\n"
                      + (lines.contains("Host:") ? "" : "Host: " + address.getAuthority() + "\r\n")
                      + lines
                      + "\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Override
  public void close() throws ExecutionException {
    thread.interrupt();
    try {
      assertThat(status.get()).isZero();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
