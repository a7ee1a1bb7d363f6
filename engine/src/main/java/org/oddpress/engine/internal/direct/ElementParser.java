package org.oddpress.engine.internal.direct;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.oddpress.engine.internal.text.Spaces;

/** Reads an element that is written out in an expression, such as {@code <hi>{$words}</hi>}. */
final class ElementParser {
  private final Parser parser;
  private final Scanner in;

  private ElementParser(Parser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  static Expr element(Parser parser) {
    return new ElementParser(parser).element();
  }

  private Expr element() {
    in.expect("<");
    if (!Scanner.isNameStart(in.here())) {
      throw new LeftToSaxon();
    }
    String name = in.name();
    Map<String, List<Expr>> attributes = new LinkedHashMap<>();
    while (Spaces.is(in.here()) && Scanner.isNameStart(in.next())) {
      String attribute = in.name();
      in.expect("=");
      boolean isPlain = !attribute.contains(":") && !attribute.equals("xmlns");
      if (attributes.put(attribute, attributeValue()) != null
          || !(isPlain || attribute.equals("xml:lang") || attribute.equals("xml:id"))) {
        throw new LeftToSaxon();
      }
    }
    List<Expr> content = List.of();
    if (!in.take("/>")) {
      in.expect(">");
      content = content();
      if (!in.takeHere(name)) {
        throw new LeftToSaxon();
      }
      in.expect(">");
    }
    if (name.contains(":")) {
      throw new LeftToSaxon();
    }
    return new NewElement(name, attributes, content, parser.names);
  }

  private List<Expr> attributeValue() {
    char quote = in.next();
    if (!in.take("\"") && !in.take("'")) {
      throw new LeftToSaxon();
    }
    List<Expr> parts = new ArrayList<>();
    while (!in.takeHere(String.valueOf(quote))) {
      parts.add(in.here() == '{' ? enclosed() : constant(literal(quote, true)));
    }
    return parts;
  }

  /** Takes the beginning of the end tag too. */
  private List<Expr> content() {
    List<Expr> parts = new ArrayList<>();
    while (!in.takeHere("</")) {
      if (in.here() == '<') {
        parts.add(element());
      } else if (in.here() == '{') {
        parts.add(enclosed());
      } else {
        int start = in.place();
        String text = literal('<', false);
        // White space between the parts is layout, unless a reference gives it.
        if (!Spaces.isBlank(text) || text.length() != in.place() - start) {
          parts.add(constant(text));
        }
      }
    }
    return parts;
  }

  private Expr enclosed() {
    in.character();
    if (in.here() == '{') {
      throw new LeftToSaxon();
    }
    return Parser.joined(parser.listUpTo("}"));
  }

  private String literal(char end, boolean isAttribute) {
    StringBuilder text = new StringBuilder();
    while (in.here() != end && in.here() != '{') {
      char c = in.character();
      if (c == '}' || c == '<') {
        throw new LeftToSaxon();
      } else if (c == '&') {
        text.append(in.reference());
      } else {
        text.append(isAttribute && Spaces.is(c) ? ' ' : c);
      }
    }
    return text.toString();
  }

  private static Expr constant(String text) {
    return new Leaves.Constant(text, Expr.Kind.TEXT);
  }
}
