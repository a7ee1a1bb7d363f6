package org.oddpress.outputs.internal.docx;

/** The text of one XML part of a Word file. */
final class Xml {
  static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  static final String WORD = SCHEMAS + "wordprocessingml/2006/main";
  static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";

  private final StringBuilder text = new StringBuilder();

  /** A whole part, with the prefixes that any of its content may have. */
  static String part(String root, String content) {
    Xml xml = new Xml().raw(DECLARATION);
    xml.start(
        root,
        "xmlns:w",
        WORD,
        "xmlns:r",
        RELATIONSHIPS,
        "xmlns:m",
        SCHEMAS + "officeDocument/2006/math",
        "xmlns:wp",
        SCHEMAS + "drawingml/2006/wordprocessingDrawing");
    return xml.raw(content).end(root).toString();
  }

  /** Takes the names and the values of its attributes in turn. */
  Xml start(String name, Object... attributes) {
    return tag(name, attributes, ">");
  }

  Xml empty(String name, Object... attributes) {
    return tag(name, attributes, "/>");
  }

  /** An empty element with a {@code w:val}. */
  Xml value(String name, Object value) {
    return empty(name, "w:val", value);
  }

  Xml end(String name) {
    text.append("</").append(name).append('>');
    return this;
  }

  /** An element around some markup; nothing if there is none. */
  Xml around(String name, String markup) {
    return markup.isEmpty() ? this : start(name).raw(markup).end(name);
  }

  /** An element that holds words, and keeps the spaces at their ends. */
  Xml words(String name, String words) {
    boolean hasSpace = words.startsWith(" ") || words.endsWith(" ") || words.contains("  ");
    return (hasSpace ? start(name, "xml:space", "preserve") : start(name)).text(words).end(name);
  }

  private Xml tag(String name, Object[] attributes, String end) {
    text.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      text.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1].toString());
      text.append('"');
    }
    return raw(end);
  }

  Xml raw(String markup) {
    text.append(markup);
    return this;
  }

  /** Leaves out the characters that XML cannot hold. */
  Xml text(String words) {
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      switch (c) {
        case '<' -> text.append("&lt;");
        case '>' -> text.append("&gt;");
        case '&' -> text.append("&amp;");
        case '"' -> text.append("&quot;");
        case '\n', '\r', '\t' -> text.append(' ');
        default -> {
          if (c >= ' ' && c < '\uFFFE') {
            text.append(c);
          }
        }
      }
    }
    return this;
  }

  int length() {
    return text.length();
  }

  boolean endsWith(String markup) {
    return text.indexOf(markup, Math.max(0, text.length() - markup.length())) >= 0;
  }

  void insert(int place, String markup) {
    text.insert(place, markup);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
