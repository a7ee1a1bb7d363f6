package org.oddpress.engine.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;

/** Finds the elements at a place in a file. The tree knows only where each start tag ends. */
public final class Cursor {
  private static final Pattern END_TAG =
      Pattern.compile("(?s)<!--.*?(?:-->|$)|<!\\[CDATA\\[.*?(?:]]>|$)|(^/>|</[^>]*>)");

  private Cursor() {}

  /**
   * With column 0, all that begin on the line; if there are none, or with a column, the one around
   * the place.
   */
  public static List<XdmNode> elements(XdmNode document, int line, int column, List<String> lines) {
    String text = String.join("\n", lines);
    int[] starts = new int[lines.size() + 2];
    for (int i = 1; i <= lines.size(); i++) {
      starts[i + 1] = starts[i] + lines.get(i - 1).length() + 1;
    }
    String own = lines.get(line - 1);
    int place = starts[line] + Math.min(own.length(), column == 0 ? Spaces.start(own) : column - 1);
    List<XdmNode> onLine = new ArrayList<>();
    XdmNode last = Elements.root(document);
    int lastEnd = place + 1;
    for (XdmNode element : Elements.descendants(document)) {
      if (Elements.file(element).equals(Elements.file(document))
          && element.getLineNumber() <= lines.size()) {
        int end = starts[element.getLineNumber()] + element.getColumnNumber() - 1;
        int start = text.lastIndexOf('<', end - 2);
        if (start >= starts[line] && start < starts[line + 1]) {
          onLine.add(element);
        }
        if (start <= place) {
          last = element;
          lastEnd = end;
        }
      }
    }
    if (column == 0 && !onLine.isEmpty()) {
      return onLine;
    }
    // Each end tag between the last start tag and the place leads one element outwards.
    Matcher tag = END_TAG.matcher(lastEnd > place ? "" : text.substring(lastEnd - 2, place));
    while (tag.find() && last.getParent().getNodeKind() == XdmNodeKind.ELEMENT) {
      last = tag.group(1) == null ? last : last.getParent();
    }
    return List.of(last);
  }
}
