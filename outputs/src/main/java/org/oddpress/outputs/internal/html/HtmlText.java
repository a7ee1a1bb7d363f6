package org.oddpress.outputs.internal.html;

import java.util.Map;

/** HTML as text, in which a user's text stays text. */
public final class HtmlText implements Sink {
  private final StringBuilder out = new StringBuilder();

  @Override
  public void start(String name, Map<String, String> attributes) {
    out.append('<').append(name);
    attributes.forEach(
        (attribute, value) -> {
          out.append(' ').append(attribute).append("=\"");
          escape(value, true);
          out.append('"');
        });
    out.append('>');
  }

  @Override
  public void end(String name) {
    out.append("</").append(name).append('>');
  }

  public void element(String name, Map<String, String> attributes, String text) {
    start(name, attributes);
    text(text);
    end(name);
  }

  @Override
  public void endEmpty() {}

  @Override
  public void text(String text) {
    escape(text, false);
  }

  /** Entities mean nothing in a style element, so CSS escapes keep it from being closed. */
  @Override
  public void style(String css) {
    out.append("<style>\n")
        .append(css.replaceAll("(?i)<(?=[/!a-z])", "\\\\3C "))
        .append("</style>\n");
  }

  private void escape(String text, boolean inAttribute) {
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String entity =
          switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> inAttribute ? "&quot;" : null;
            // XML allows these control characters and HTML does not.
            default -> c >= 0x7F && c <= 0x9F ? "\uFFFD" : null;
          };
      if (entity != null) {
        out.append(text, start, i).append(entity);
        start = i + 1;
      }
    }
    out.append(text, start, text.length());
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
