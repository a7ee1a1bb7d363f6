package org.oddpress.outputs.internal.html;

/** Writes tags and text, so that text stays text. */
public final class Tags {
  private final StringBuilder out = new StringBuilder();

  /** Begins a start tag; {@link #close()} ends it. */
  public Tags open(String name) {
    out.append('<').append(name);
    return this;
  }

  /** Adds an attribute, unless its value is empty. */
  public Tags attribute(String name, String value) {
    return value.isEmpty() ? this : attributeEvenIfEmpty(name, value);
  }

  public Tags attributeEvenIfEmpty(String name, String value) {
    out.append(' ').append(name).append("=\"");
    escape(value, true);
    out.append('"');
    return this;
  }

  public Tags close() {
    out.append('>');
    return this;
  }

  public Tags start(String name, String className) {
    return open(name).attribute("class", className).close();
  }

  public Tags end(String name) {
    out.append("</").append(name).append('>');
    return this;
  }

  public Tags text(String text) {
    escape(text, false);
    return this;
  }

  /** Writes a {@code style} element, whose content no entity can escape. */
  public Tags style(String css) {
    out.append("<style>\n")
        .append(css.replaceAll("(?i)<(?=[/!a-z])", "\\\\3C "))
        .append("</style>\n");
    return this;
  }

  private void escape(String text, boolean inAttribute) {
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String entity =
          c == '&'
              ? "&amp;"
              : c == '<'
                  ? "&lt;"
                  : c == '>'
                      ? "&gt;"
                      : c == '"' && inAttribute
                          ? "&quot;"
                          : c >= 0x7F && c <= 0x9F ? "\uFFFD" : null;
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
