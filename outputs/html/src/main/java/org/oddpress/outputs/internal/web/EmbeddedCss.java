package org.oddpress.outputs.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import org.oddpress.engine.Position;
import org.oddpress.engine.Target;
import org.oddpress.engine.flow.Stylesheet;
import org.oddpress.engine.internal.css.Token;
import org.oddpress.engine.internal.css.Tokenizer;
import org.oddpress.engine.internal.files.FileNames;
import org.oddpress.engine.internal.files.TextFiles;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.common.Image;

/** Puts into a stylesheet the local files that it refers to, so that the page needs none. */
public final class EmbeddedCss {

  private static final int DEEPEST_IMPORT = 8;

  private EmbeddedCss() {}

  public static String of(Stylesheet sheet, Target target) {
    // The built-in stylesheets refer to no file, and no other can without one of these signs.
    boolean mayRefer =
        sheet.owner() != Stylesheet.Owner.BUILT_IN
            && (sheet.css().contains("(") || sheet.css().contains("@"));
    return mayRefer ? embed(sheet, target, 0) : sheet.css();
  }

  private static String embed(Stylesheet sheet, Target target, int depth) {
    StringBuilder css = new StringBuilder();
    boolean imports = false;
    for (Token token : Tokenizer.tokens(sheet.css())) {
      boolean isAddress =
          token.kind() == Token.Kind.URL || (imports && token.kind() == Token.Kind.STRING);
      css.append(isAddress ? replacement(token, imports, sheet, target, depth) : token.text());
      if (!token.isBlank()) {
        imports = token.kind() == Token.Kind.AT_KEYWORD && token.keyword().equals("import");
      }
    }
    return css.toString();
  }

  private static String replacement(
      Token address, boolean imports, Stylesheet sheet, Target target, int depth) {
    String reference = address.value();
    // An editor may choose a web font. The engine has taken such addresses out of a document's CSS.
    if (reference.isEmpty()
        || reference.startsWith("#")
        || reference.startsWith("data:")
        || Uris.isOnWeb(reference)) {
      return address.text();
    }
    URI location = Uris.resolve(sheet.base(), reference);
    try {
      byte[] bytes = target.read(location);
      if (!imports) {
        return "url(" + Image.of(bytes).dataUri() + ")";
      }
      Stylesheet imported = new Stylesheet(TextFiles.tolerantly(bytes), location, sheet.owner());
      String css = depth < DEEPEST_IMPORT ? embed(imported, target, depth + 1) : "";
      return "url(data:text/css;charset=utf-8;base64,"
          + Base64.getEncoder().encodeToString(css.getBytes(UTF_8))
          + ")";
    } catch (IOException e) {
      target.warn(
          Position.of(FileNames.of(sheet.base())),
          "'" + reference + "', which this stylesheet uses, " + e.getMessage());
      return address.text();
    }
  }
}
