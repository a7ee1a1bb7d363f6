package org.oddpress.engine.internal.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.css.Token;
import org.oddpress.engine.internal.css.Tokenizer;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.text.Spelling;

/** Finds the mistakes that make a browser pass over CSS in silence. */
public final class CssCheck {
  private static final Pattern DECLARATION = Pattern.compile("(?s)\\*?([-\\w]+)\\s*:(.*)");
  private static final Pattern RUN_ON = Pattern.compile("\\s([a-z-]+)\\s*:");
  private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)");
  private static final Set<String> PROPERTIES = properties();
  private static final int QUOTED_LENGTH = 40;

  private final String css;
  private final Position start;
  private final boolean isStylesheet;
  private final List<Diagnostic> findings = new ArrayList<>();
  private final Deque<Integer> braces = new ArrayDeque<>();

  private CssCheck(String css, Position start, boolean isStylesheet) {
    this.css = css;
    this.start = start;
    this.isStylesheet = isStylesheet;
  }

  public static List<Diagnostic> stylesheet(String css, String file) {
    return new CssCheck(css, new Position(file, 1, 0), true).run();
  }

  static List<Diagnostic> declarations(String css, Position start) {
    return new CssCheck(css, start, false).run();
  }

  private List<Diagnostic> run() {
    // What has been read since the last delimiter, with comments left out and strings emptied.
    StringBuilder piece = new StringBuilder();
    int from = 0;
    int at = 0;
    int brackets = 0;
    // In XML a long string may be wrapped.
    for (Token token : Tokenizer.tokens(isStylesheet ? css : css.replace('\n', ' '))) {
      String text = token.text();
      from = piece.isEmpty() ? at : from;
      if (token.kind() == Token.Kind.COMMENT && (text.length() < 4 || !text.endsWith("*/"))) {
        return fault(at, "this comment is never closed; end it with */");
      } else if (token.kind() == Token.Kind.BROKEN && "\"'".indexOf(text.charAt(0)) >= 0) {
        return fault(at, "this string is never closed; end it with " + text.charAt(0));
      } else if (token.kind() == Token.Kind.BROKEN) {
        return fault(at, "this address or escape is faulty; write an address as url(\"a.png\")");
      } else if (!isStylesheet && (token.is('{') || token.is('}'))) {
        return fault(
            at,
            "only declarations can stand here, as in \"color: red;\"; take the selector and braces"
                + " away, or move the rule to a stylesheet");
      } else if (token.is('{') || token.is('}') || (token.is(';') && brackets == 0)) {
        delimiter(token, piece.toString(), from, at, brackets);
        piece.setLength(0);
        brackets = 0;
      } else if (token.kind() != Token.Kind.COMMENT && !(piece.isEmpty() && token.isBlank())) {
        brackets += token.nesting();
        piece.append(
            token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.URL ? "''" : text);
      }
      at += text.length();
    }
    declaration(piece.toString(), from, css.length(), brackets);
    return braces.isEmpty() ? findings : fault(braces.getLast(), "this { is never closed; add a }");
  }

  private void delimiter(Token token, String piece, int from, int at, int brackets) {
    if (token.is('{')) {
      braces.push(at);
      return;
    }
    declaration(piece, from, at, brackets);
    if (token.is('}') && braces.poll() == null) {
      fault(at, "this } closes nothing; remove it");
    }
  }

  private void declaration(String piece, int from, int to, int parentheses) {
    if (piece.isBlank() || piece.startsWith("@")) {
      return;
    }
    String quoted = "\"" + Spaces.shortened(css.substring(from, to), QUOTED_LENGTH) + "\"";
    Matcher parts = DECLARATION.matcher(piece);
    if (parentheses != 0) {
      fault(from, "the brackets of " + quoted + " do not match");
    } else if (!parts.matches() || parts.group(2).isBlank()) {
      fault(from, quoted + " is no declaration; write it as property: value;");
    } else if (isStylesheet && braces.isEmpty()) {
      fault(from, quoted + " stands in no rule; put it in braces after a selector");
    } else if (!parts.group(1).startsWith("-")) {
      String property = parts.group(1).toLowerCase(Locale.ROOT);
      Matcher next = RUN_ON.matcher(BRACKETED.matcher(parts.group(2)).replaceAll(""));
      if (next.find() && PROPERTIES.contains(next.group(1))) {
        fault(from, "a semicolon is missing before '" + next.group(1) + "'");
      } else if (!PROPERTIES.contains(property)) {
        // The list cannot be complete, so only a near miss is reported.
        Spelling.nearest(property, PROPERTIES)
            .ifPresent(
                meant ->
                    fault(
                        from,
                        "there is no property '" + property + "'; did you mean '" + meant + "'?"));
      }
    }
  }

  private List<Diagnostic> fault(int at, String message) {
    int line = start.line() + (int) css.chars().limit(at).filter(c -> c == '\n').count();
    findings.add(
        Diagnostic.warning(
            new Position(start.file(), line, line == start.line() ? start.column() : 0),
            "broken CSS: " + message));
    return findings;
  }

  private static Set<String> properties() {
    try (InputStream in =
        requireNonNull(
            CssCheck.class.getResourceAsStream("/org/oddpress/engine/css-properties.txt"))) {
      return Set.copyOf(Spaces.tokens(new String(in.readAllBytes(), UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
