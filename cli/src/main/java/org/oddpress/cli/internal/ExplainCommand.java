package org.oddpress.cli.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
record ExplainCommand(Arguments arguments, Console console, Messages messages) {
  private static final Pattern PLACE =
      Pattern.compile("(.+?):([1-9]\\d{0,8})(?::([1-9]\\d{0,8}))?:?");
  private static final int MOST_ELEMENTS = 10;

  int run() throws IOException {
    Matcher place = PLACE.matcher(arguments.inputs().size() == 1 ? arguments.inputs().get(0) : "");
    if (!place.matches()) {
      throw new UsageException(
          "name one place in a document, as in letter.xml:42 or letter.xml:42:7");
    }
    Input input = Input.of(Path.of(place.group(1)));
    int line = Integer.parseInt(place.group(2));
    CompiledOdd model = new Models(arguments).of(input, messages::add);
    String output = Format.of(arguments).outputName();
    Rendering rendering =
        new Rendering(model, input, Models.options(arguments), output, unused -> {});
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
    List<Explanation> shown =
        elements.stream().limit(MOST_ELEMENTS).map(explainer::explain).toList();
    if (arguments.has(Flag.JSON)) {
      console.print(shown.stream().map(one -> json(one).toString()).collect(joining("\n")) + "\n");
    } else {
      console.print(shown.stream().map(ExplainCommand::text).collect(joining("\n")));
    }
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
      String place = step.position().file() + ":" + step.position().line();
      text.append("  %-13s %s%s  %s\n".formatted(step.outcome(), indent, place, step.rule()));
      for (String detail : step.details()) {
        text.append(" ".repeat(18)).append(indent).append(detail).append('\n');
      }
    }
    return text + (explanation.remark().isEmpty() ? "" : "  " + explanation.remark() + "\n");
  }

  private static Json json(Explanation explanation) {
    Map<String, Object> members = Messages.members(explanation.position());
    members.put("element", explanation.tag());
    members.put("remark", explanation.remark());
    members.put("rules", explanation.steps().stream().map(ExplainCommand::json).toList());
    return Json.value(members);
  }

  private static Json json(Explanation.Step step) {
    Map<String, Object> members = Messages.members(step.position());
    members.remove("column");
    members.put("depth", step.depth());
    members.put("outcome", step.outcome());
    members.put("rule", step.rule());
    members.put("details", step.details());
    return Json.value(members);
  }
}
