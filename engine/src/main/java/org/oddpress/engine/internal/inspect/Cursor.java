package org.oddpress.engine.internal.inspect;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.saxon.s9api.Axis;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import net.sf.saxon.s9api.XdmSequenceIterator;
import net.sf.saxon.s9api.streams.Steps;
import org.oddpress.engine.internal.xml.Elements;

/** Finds the elements at a place in a file. The tree knows only where each start tag ends. */
public final class Cursor {
  private static final Pattern END = Pattern.compile("^/>|</[^>]*>");

  private Cursor() {}

  /** With no column, all that begin on the line; if there are none, the one around it. */
  public static List<XdmNode> elements(XdmNode document, int line, int column, String lineText) {
    String file = document.getUnderlyingNode().getSystemId();
    List<XdmNode> own =
        Elements.descendants(document).stream()
            .filter(element -> element.getUnderlyingNode().getSystemId().equals(file))
            .toList();
    List<XdmNode> here = own.stream().filter(element -> element.getLineNumber() == line).toList();
    if (column == 0 && !here.isEmpty()) {
      return here;
    }
    XdmNode last = null;
    for (XdmNode element : here) {
      if (lineText.lastIndexOf('<', element.getColumnNumber() - 2) < column) {
        last = element;
      }
    }
    if (last == null) {
      return List.of(around(own, line, lineText));
    }
    int tagEnd = Math.min(last.getColumnNumber() - 1, lineText.length());
    if (column > tagEnd) {
      // Each end tag between that start tag and the column leads one element outwards.
      String between =
          lineText.substring(Math.max(0, tagEnd - 2), Math.min(column - 1, lineText.length()));
      for (Matcher end = END.matcher(between);
          end.find() && last.getParent().getNodeKind() == XdmNodeKind.ELEMENT; ) {
        last = last.getParent();
      }
    }
    return List.of(last);
  }

  private static XdmNode around(List<XdmNode> elements, int line, String lineText) {
    XdmNode last = elements.get(0);
    for (XdmNode element : elements) {
      if (element.getLineNumber() >= line) {
        boolean opensHere =
            element.getLineNumber() > line
                && lineText.lastIndexOf("<" + element.getNodeName()) > lineText.lastIndexOf('>');
        if (opensHere) {
          return element;
        }
        break;
      }
      last = element;
    }
    // From the last start tag, follow the line ends of the text until the line is reached.
    int reached = last.getLineNumber();
    for (XdmNode text : last.select(Steps.descendant()).asListOfNodes()) {
      reached += (int) text.getStringValue().chars().filter(c -> c == '\n').count();
      if (reached >= line) {
        return last;
      }
    }
    for (XdmSequenceIterator<XdmNode> after = last.axisIterator(Axis.FOLLOWING);
        after.hasNext(); ) {
      XdmNode node = after.next();
      reached +=
          node.getNodeKind() == XdmNodeKind.ELEMENT
              ? line
              : (int) node.getStringValue().chars().filter(c -> c == '\n').count();
      if (reached >= line && node.getParent().getNodeKind() == XdmNodeKind.ELEMENT) {
        return node.getParent();
      }
    }
    return elements.get(0);
  }
}
