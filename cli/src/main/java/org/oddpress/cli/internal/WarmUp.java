package org.oddpress.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.oddpress.engine.Output;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Block;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.flow.Heading;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Text;
import org.oddpress.engine.flow.Traits;

/**
 * Takes a few words through an output on a second core while the ODD is being compiled, so that its
 * classes and fonts are ready when the document comes.
 */
final class WarmUp implements Target {
  private WarmUp() {}

  static void start(Output output) {
    Thread thread = new Thread(() -> run(output), "warm-up");
    thread.setDaemon(true);
    if (Runtime.getRuntime().availableProcessors() > 1) {
      thread.start();
    }
  }

  private static void run(Output output) {
    List<Node> words = List.of(new Text("Typesetting, before it is needed. ".repeat(40)));
    List<Node> content =
        new ArrayList<>(List.of(new Heading(Traits.NONE, 3, true, List.of(new Text("Ready")))));
    content.addAll(Collections.nCopies(20, new Block(Traits.NONE, Block.Kind.PARAGRAPH, words)));
    try {
      output.write(
          new Flow(content, Map.of(), "en", Map.of(), List.of(), Path.of("warm-up").toUri()),
          new WarmUp());
    } catch (IOException | RuntimeException e) {
      // Whatever this is, the real document will meet it and report it.
    }
  }

  @Override
  public OutputStream stream() {
    return OutputStream.nullOutputStream();
  }

  @Override
  public Optional<Path> file() {
    return Optional.empty();
  }

  @Override
  public byte[] read(URI location) throws IOException {
    throw new IOException("is not needed");
  }

  @Override
  public void warn(Position position, String message) {}
}
