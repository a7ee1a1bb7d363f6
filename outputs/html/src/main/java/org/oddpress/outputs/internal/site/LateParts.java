package org.oddpress.outputs.internal.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.oddpress.engine.internal.files.Uris;
import org.oddpress.outputs.internal.html.HtmlText;
import org.oddpress.outputs.internal.store.Recipe;

/**
 * What a document's pages cannot know until all documents have been read: which registers there
 * are, which documents come before and after, and where its names and its links to other documents
 * lead. They are filled in afterwards, and again when they change, which is far quicker than
 * rendering. Addresses are from the root, or on the web.
 *
 * @param root what leads from the pages back to the root
 * @param entries for each mention an address; empty for one that has no entry
 * @param links the same for each late link
 */
record LateParts(
    String root, String navigation, String neighbours, List<String> entries, List<String> links) {
  static final Gap NAVIGATION = new Gap("<!--op:navigation-->");
  static final Gap NEIGHBOURS = new Gap("<!--op:neighbours-->");

  /** On a link that may lead to another document: its number. */
  static final String LINK = "data-late-link";

  private static final String END = "<!--/op-->";
  private static final String ADDRESS = " href=\"";

  /**
   * A place between two comments. No text of a document can look like one, since its signs are
   * escaped.
   */
  record Gap(String start) {
    String place() {
      return start + END;
    }

    private String filled(String page, String html) {
      StringBuilder filled = new StringBuilder(page.length() + html.length());
      int done = 0;
      for (int at = page.indexOf(start);
          at >= 0 && page.indexOf(END, at) >= 0;
          at = page.indexOf(start, done)) {
        filled.append(page.substring(done, at)).append(start).append(asBytes(html));
        done = page.indexOf(END, at);
      }
      return filled.append(page.substring(done)).toString();
    }
  }

  long recipe() {
    return new Recipe().add(navigation).add(neighbours).addAll(entries).addAll(links).sum();
  }

  /** Fills the page that has an address. */
  byte[] fill(byte[] bytes, String address) {
    String page = new String(bytes, ISO_8859_1);
    page = NEIGHBOURS.filled(NAVIGATION.filled(page, navigation), neighbours);
    page = withAddresses(page, Marks.MENTION, entries, address);
    return withAddresses(page, LINK, links, address).getBytes(ISO_8859_1);
  }

  /** A page is handled with a character for each of its bytes, which spares decoding it. */
  private static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /**
   * Gives each element that has a number in an attribute its address. A late link with none is a
   * span.
   */
  private String withAddresses(String page, String attribute, List<String> addresses, String own) {
    String mark = attribute + "=\"";
    StringBuilder filled = new StringBuilder(page.length() + 64 * addresses.size());
    int done = 0;
    for (int at = page.indexOf(mark); at >= 0; at = page.indexOf(mark, at + 1)) {
      int start = page.lastIndexOf('<', at);
      int end = page.indexOf('>', start);
      int number = numberAt(page, at + mark.length());
      boolean isSpan = attribute.equals(LINK) && page.startsWith("<span ", start);
      boolean isLink = isSpan || page.startsWith("<a ", start);
      // If not, these are words of the text.
      if (start >= done && end > at && isLink && number < addresses.size()) {
        String address = addresses.get(number);
        String name = address.isEmpty() && attribute.equals(LINK) ? "span" : "a";
        filled.append(page.substring(done, start)).append('<').append(name);
        filled.append(withoutAddress(page.substring(page.indexOf(' ', start), end)));
        if (!address.isEmpty()) {
          boolean isHere = attribute.equals(LINK) && address.startsWith(own + "#");
          String base = Uris.isAbsolute(address) || address.startsWith("//") ? "" : root;
          String written = isHere ? address.substring(own.length()) : base + address;
          filled.append(ADDRESS).append(asBytes(HtmlText.of(written).toString())).append('"');
        }
        done = end;
        if (isSpan != name.equals("span")) {
          int endTag = isSpan ? endOfSpan(page, end) : page.indexOf("</a>", end);
          filled.append(page.substring(end, endTag)).append("</").append(name);
          done = page.indexOf('>', endTag);
        }
      }
    }
    return done == 0 ? page : filled.append(page.substring(done)).toString();
  }

  /** The highest integer if there is no number. */
  private static int numberAt(String page, int start) {
    try {
      return Integer.parseUnsignedInt(page, start, page.indexOf('"', start), 10)
          & Integer.MAX_VALUE;
    } catch (NumberFormatException | IndexOutOfBoundsException e) {
      return Integer.MAX_VALUE;
    }
  }

  private static String withoutAddress(String attributes) {
    int start = attributes.indexOf(ADDRESS);
    if (start < 0) {
      return attributes;
    }
    int end = attributes.indexOf('"', start + ADDRESS.length()) + 1;
    return attributes.substring(0, start) + attributes.substring(end);
  }

  /** Where the end tag of the span that is open at a place begins. */
  private static int endOfSpan(String page, int inside) {
    int end = page.indexOf("</span>", inside);
    for (int inner = page.indexOf("<span", inside);
        inner >= 0 && inner < end;
        inner = page.indexOf("<span", inner + 1)) {
      end = page.indexOf("</span>", end + 1);
    }
    return end;
  }
}
