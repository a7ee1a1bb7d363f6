package org.oddpress.engine.internal.text;

import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** A value written as JSON, safe to stand in a page's script too. */
public final class Json {
  private final String text;

  private Json(String text) {
    this.text = text;
  }

  /** An object of names and values in turn. */
  public static Json of(Object... namesAndValues) {
    Map<Object, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      members.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return value(members);
  }

  /** A map, a collection, a number, a truth value, or else the value's text. */
  public static Json value(Object value) {
    StringBuilder text = new StringBuilder();
    write(value, text);
    return new Json(text.toString());
  }

  private static void write(Object value, StringBuilder out) {
    String separator = "";
    if (value instanceof Map<?, ?> members) {
      out.append('{');
      for (Map.Entry<?, ?> member : members.entrySet()) {
        quote(String.valueOf(member.getKey()), out.append(separator));
        write(member.getValue(), out.append(':'));
        separator = ",";
      }
      out.append('}');
    } else if (value instanceof Collection<?> items) {
      out.append('[');
      for (Object item : items) {
        write(item, out.append(separator));
        separator = ",";
      }
      out.append(']');
    } else if (value instanceof Json || value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else {
      quote(value.toString(), out);
    }
  }

  private static void quote(String text, StringBuilder out) {
    out.append('"');
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c == '<' && (text.startsWith("/", i + 1) || text.startsWith("!", i + 1)))) {
        out.append(text.substring(done, i)).append("\\u").append(HexFormat.of().toHexDigits(c));
        done = i + 1;
      } else if (c == '"' || c == '\\') {
        out.append(text.substring(done, i)).append('\\');
        done = i;
      }
    }
    out.append(text.substring(done)).append('"');
  }

  /** The text of a string that this class has written. */
  public static String unquoted(String json) {
    StringBuilder text = new StringBuilder(json.length());
    int done = 1;
    for (int at = json.indexOf('\\'); at >= 0; at = json.indexOf('\\', done)) {
      text.append(json.substring(done, at));
      boolean isCode = json.charAt(at + 1) == 'u';
      done = at + (isCode ? 6 : 2);
      text.append(
          isCode ? (char) HexFormat.fromHexDigits(json, at + 2, done) : json.charAt(at + 1));
    }
    return text.append(json.substring(done, json.length() - 1)).toString();
  }

  @Override
  public String toString() {
    return text;
  }
}
