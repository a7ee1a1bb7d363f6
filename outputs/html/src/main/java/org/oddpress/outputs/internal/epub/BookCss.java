package org.oddpress.outputs.internal.epub;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Flow;
import org.oddpress.engine.internal.css.CssItem;
import org.oddpress.engine.internal.css.CssParser;
import org.oddpress.outputs.internal.common.PackedFiles;
import org.oddpress.outputs.internal.web.EmbeddedCss;

/**
 * The stylesheets of a flow as one, less what EPUB forbids: direction, fixed places, and files
 * elsewhere.
 */
final class BookCss {
  private static final Pattern FORBIDDEN =
      Pattern.compile(
          "(?is)(direction|unicode-bidi):.*|position:\\s*(fixed|absolute).*|.*url\\((?!\\s*['\"]?(data:[a-z]|#)).*|[^-a-z].*");

  private BookCss() {}

  static String of(Flow flow, Target target) {
    StringBuilder css = new StringBuilder(PackedFiles.text("epub/book.css"));
    flow.stylesheets().forEach(sheet -> write(CssParser.parse(EmbeddedCss.of(sheet, target)), css));
    return css.toString();
  }

  private static void write(List<CssItem> items, StringBuilder css) {
    for (CssItem item : items) {
      if (item instanceof CssItem.Rule rule
          && rule.prelude().startsWith("@")
          && !rule.prelude().equals("@font-face")) {
        // Rules for screen are meant for the web page, and those for print for the PDF.
        if (rule.prelude().startsWith("@layer") || rule.prelude().startsWith("@supports")) {
          write(rule.items(), css);
        }
      } else if (item instanceof CssItem.Rule rule) {
        css.append(rule.prelude()).append(" { ").append(declarations(rule.items())).append(" }\n");
      }
    }
  }

  static String declarations(List<CssItem> items) {
    return items.stream()
        .flatMap(
            item ->
                item instanceof CssItem.Declaration declaration && !declaration.value().isEmpty()
                    ? Stream.of(declaration.property() + ": " + declaration.value() + ";")
                    : Stream.empty())
        .filter(declaration -> !FORBIDDEN.matcher(declaration).matches())
        .collect(joining(" "));
  }
}
