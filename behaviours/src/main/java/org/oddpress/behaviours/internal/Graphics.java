package org.oddpress.behaviours.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.Call;
import org.oddpress.engine.flow.Graphic;
import org.oddpress.engine.flow.Node;
import org.oddpress.engine.flow.Nodes;

/** The {@code graphic} behaviour. */
final class Graphics {
  private static final Pattern LENGTH =
      Pattern.compile("\\+?(\\d*\\.?\\d+)\\s*(%|px|mm|cm|in|pt|pc|em|ex|rem|ch|vw|vh)?");

  private Graphics() {}

  static List<Node> graphic(Call call) {
    String scale = call.text("scale");
    double factor = scale.matches("\\d*\\.?\\d+") ? Double.parseDouble(scale) : 0;
    return List.of(
        new Graphic(
            call.traits(),
            call.resolve(Parts.parameterOr(call, "url", "url")),
            length(call, "width"),
            length(call, "height"),
            factor > 0 ? factor : 1,
            Nodes.text(call.render("title"))));
  }

  private static String length(Call call, String parameter) {
    String text = call.text(parameter);
    Matcher length = LENGTH.matcher(text);
    if (length.matches()) {
      return length.group(1) + requireNonNullElse(length.group(2), "px");
    }
    if (!text.isEmpty() && !text.equals("auto")) {
      call.warn(
          "the "
              + parameter
              + " '"
              + text
              + "' is no length and is ignored; write a number and a unit, as in 300px, 50% or"
              + " 80mm");
    }
    return "";
  }
}
