package org.oddpress.cli.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Input;
import org.oddpress.engine.InputException;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.inspect.Cursor;
import org.oddpress.engine.internal.inspect.Explainer;
import org.oddpress.engine.internal.inspect.Explanation;
import org.oddpress.engine.internal.limits.Watchdog;
import org.oddpress.engine.internal.messages.Report;
import org.oddpress.engine.internal.render.CompiledOdd;
import org.oddpress.engine.internal.render.Rendering;
import org.oddpress.engine.internal.text.Json;
import org.oddpress.engine.internal.xml.XmlReader;

/** {@code oddpress explain}. */
final class ExplainCommand {
  private static final Pattern PLACE =
      Pattern.compile("(.+?):([1-9]\\d{0,8})(?::([1-9]\\d{0,8}))?:?");
  private static final int MOST_ELEMENTS = 10;

  private final Arguments arguments;
  private final Console console;
  private final Messages messages;

  ExplainCommand(Arguments arguments, Console console, Messages messages) {
    this.arguments = arguments;
    this.console = console;
    this.messages = messages;
  }

  int run() throws IOException {
    Matcher place = PLACE.matcher(arguments.inputs().size() == 1 ? arguments.inputs().get(0) : "");
    if (!place.matches()) {
      throw new UsageException(
          "name one place in a document, as in letter.xml:42 or letter.xml:42:7");
    }
    Input input = Input.of(Path.of(place.group(1)));
    int line = Integer.parseInt(place.group(2));
    CompiledOdd model = new Models(arguments).of(input, messages::add);
    Rendering rendering =
        new Rendering(
            model,
            input,
            Models.options(arguments),
            Format.of(arguments).outputName(),
            unused -> {});
    XdmNode document = rendering.read();
    List<String> lines = XmlReader.text(input, new Report()).lines().toList();
    if (line > lines.size()) {
      throw new InputException(
          Position.of(place.group(1)),
          "there is no line " + line + "; the file has " + lines.size());
    }
    List<XdmNode> elements =
        Cursor.elements(
            document, line, place.group(3) == null ? 0 : Integer.parseInt(place.group(3)), lines);
    Explainer explainer = Watchdog.supervise(() -> new Explainer(rendering, document));
    console.print(
        elements.stream()
                .limit(MOST_ELEMENTS)
                .map(explainer::explain)
                .map(
                    explanation ->
                        arguments.has(Flag.JSON) ? json(explanation).toString() : text(explanation))
                .collect(joining("\n"))
            + (arguments.has(Flag.JSON) ? "\n" : ""));
    if (elements.size() > MOST_ELEMENTS) {
      messages.add(
          Diagnostic.warning(
              Position.NOWHERE,
              (elements.size() - MOST_ELEMENTS)
                  + " more elements begin on this line; add a column to choose one"));
    }
    return Oddpress.DONE;
  }

  private static String text(Explanation explanation) {
    StringBuilder text =
        new StringBuilder(explanation.position() + ": " + explanation.tag() + "\n");
    for (Explanation.Step step : explanation.steps()) {
      String indent = "  ".repeat(step.depth());
      text.append(
          "  %-13s %s%s:%d  %s\n"
              .formatted(
                  step.outcome(),
                  indent,
                  step.position().file(),
                  step.position().line(),
                  step.rule()));
      step.details()
          .forEach(
              detail -> text.append(" ".repeat(18)).append(indent).append(detail).append('\n'));
    }
    return text + (explanation.remark().isEmpty() ? "" : "  " + explanation.remark() + "\n");
  }

  private static Json json(Explanation explanation) {
    Position at = explanation.position();
    return Json.of(
        "file",
        at.file(),
        "line",
        at.line(),
        "column",
        at.column(),
        "element",
        explanation.tag(),
        "remark",
        explanation.remark(),
        "rules",
        explanation.steps().stream()
            .map(
                step ->
                    Json.of(
                        "file",
                        step.position().file(),
                        "line",
                        step.position().line(),
                        "depth",
                        step.depth(),
                        "outcome",
                        step.outcome(),
                        "rule",
                        step.rule(),
                        "details",
                        step.details()))
            .toList());
  }
}
