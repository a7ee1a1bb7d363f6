package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.oddpress.engine.Behaviour;
import org.oddpress.engine.ProcessingModel;
import org.oddpress.engine.flow.Inline;
import org.oddpress.engine.flow.Text;
import org.oddpress.outputs.plain.PlainOutput;

/** Renders a document as plain text, with a behaviour of its own that the ODD gives to places. */
public final class Shout {
  private Shout() {}

  /** Takes the document. */
  public static void main(String[] arguments) throws IOException {
    Behaviour shout =
        call ->
            List.of(
                new Inline(
                    call.traits(),
                    List.of(new Text(call.text("content").toUpperCase(Locale.ROOT)))));
    ProcessingModel model =
        ProcessingModel.builder().odd(Path.of("shout.odd")).behaviour("shout", shout).compile();
    model.render(Path.of(arguments[0]), new PlainOutput(), System.out).forEach(System.err::println);
  }
}
