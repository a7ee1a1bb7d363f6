package org.oddpress.engine.internal.query;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.odd.Odd;
import org.oddpress.engine.internal.odd.OddFile;
import org.oddpress.engine.internal.xml.Elements;

/** Finds the entries of {@code $parameters} that an ODD asks for. */
public final class AskedParameters {
  private static final Pattern USE =
      Pattern.compile(
          "(?:\\$parameters|op:parameter)\\s*(?:\\?|\\(\\s*')([\\w-]+)(?:'\\s*\\))?(?:\\s*(?:!?=|eq|ne)\\s*\\(?((?:\\s*(?:'[^']*'|\"[^\"]*\")\\s*,?)+))?");
  private static final Pattern LITERAL = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  private AskedParameters() {}

  /** Each name, with the values that it is compared with. */
  public static Map<String, Set<String>> of(Odd odd) {
    StringBuilder expressions = new StringBuilder();
    for (OddFile file : odd.chain()) {
      for (XdmNode spec : file.elementSpecs()) {
        for (XdmNode node : Elements.descendants(spec)) {
          expressions
              .append(Elements.attribute(node, "predicate"))
              .append(' ')
              .append(Elements.attribute(node, "value"))
              .append(' ');
        }
      }
    }
    Map<String, Set<String>> found = new TreeMap<>();
    for (Matcher use = USE.matcher(Library.withFunctions(expressions.toString())); use.find(); ) {
      Set<String> values = found.computeIfAbsent(use.group(1), unused -> new TreeSet<>());
      LITERAL
          .matcher(requireNonNullElse(use.group(2), ""))
          .results()
          .forEach(literal -> values.add(requireNonNullElse(literal.group(1), literal.group(2))));
    }
    // The engine and the built-in ODD set these themselves.
    found
        .keySet()
        .removeAll(
            Set.of("root", "continued", "op-record", "op-site", "op-images", "context-path"));
    return found;
  }
}
