package org.oddpress.outputs.internal.site;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.internal.files.Fingerprints;
import org.oddpress.outputs.internal.html.HtmlText;

/**
 * What a document's pages cannot know until all documents have been read: which registers there
 * are, which documents come before and after, and the addresses of the entries that its names lead
 * to. They are filled in afterwards, and again when they change, which is far quicker than
 * rendering.
 *
 * @param entries for each mention an address; empty for one that has no entry
 */
record LateParts(String navigation, String neighbours, List<String> entries) {
  static final Gap NAVIGATION = new Gap("<!--op:navigation-->");
  static final Gap NEIGHBOURS = new Gap("<!--op:neighbours-->");

  private static final String END = "<!--/op-->";
  private static final String MENTION = " " + Marks.MENTION + "=\"";
  private static final Pattern HREF = Pattern.compile(" href=\"[^\"]*\"");
  private static final Pattern NUMBER = Pattern.compile(MENTION + "(\\d{1,9})\"");

  /**
   * A place between two comments. No text of a document can look like one, since its signs are
   * escaped.
   */
  record Gap(String start) {
    String place() {
      return start + END;
    }

    private String filled(String page, String html) {
      StringBuilder filled = new StringBuilder();
      int done = 0;
      for (int at = page.indexOf(start);
          at >= 0 && page.indexOf(END, at) >= 0;
          at = page.indexOf(start, done)) {
        filled.append(page, done, at).append(start).append(html);
        done = page.indexOf(END, at);
      }
      return filled.append(page, done, page.length()).toString();
    }
  }

  String fingerprint() {
    return Fingerprints.of(toString());
  }

  String fill(String page) {
    return withLinks(NEIGHBOURS.filled(NAVIGATION.filled(page, navigation), neighbours));
  }

  private String withLinks(String page) {
    StringBuilder filled = new StringBuilder();
    int done = 0;
    for (int at = page.indexOf(MENTION); at >= 0; at = page.indexOf(MENTION, at + 1)) {
      int start = page.lastIndexOf('<', at);
      int end = page.indexOf('>', start);
      if (start < done || end < at || !page.startsWith("<a ", start)) {
        // These are words of the text.
        continue;
      }
      String tag = page.substring(start, end);
      Matcher number = NUMBER.matcher(tag);
      if (number.find() && Integer.parseInt(number.group(1)) < entries.size()) {
        String address = entries.get(Integer.parseInt(number.group(1)));
        filled.append(page, done, start).append(HREF.matcher(tag).replaceFirst(""));
        filled.append(address.isEmpty() ? "" : " href=\"" + HtmlText.of(address) + "\"");
        done = end;
      }
    }
    return filled.append(page, done, page.length()).toString();
  }
}
