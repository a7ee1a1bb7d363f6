package org.oddpress.engine.internal.publisher;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.oddpress.engine.internal.odd.NamedOdd;
import org.oddpress.engine.internal.xml.Elements;

/**
 * How Publisher shows a document. A setting that is not given is empty.
 *
 * @param view div, page, body or single
 * @param depth how many levels of division are shown one at a time
 */
public record Display(String odd, String view, String template, String depth) {
  public static final Display NONE = new Display("", "", "", "");

  static Display of(UnaryOperator<String> setting) {
    return new Display(
        setting.apply("odd"),
        setting.apply("view"),
        setting.apply("template"),
        setting.apply("depth"));
  }

  /** What a document's {@code teipublisher} instructions say. */
  public static Display inInstructions(XdmNode document) {
    Map<String, String> values = new HashMap<>();
    for (XdmNode node : document.children()) {
      if (node.getNodeKind() == XdmNodeKind.PROCESSING_INSTRUCTION
          && Elements.name(node).equals("teipublisher")) {
        values.putAll(NamedOdd.pseudoAttributes(node.getStringValue()));
      }
    }
    return of(name -> values.getOrDefault(name, "").strip());
  }

  public Display over(Display base) {
    return new Display(
        odd.isEmpty() ? base.odd : odd,
        view.isEmpty() ? base.view : view,
        template.isEmpty() ? base.template : template,
        depth.isEmpty() ? base.depth : depth);
  }

  public boolean isByPage() {
    return view.equals("page");
  }

  /** As {@code --depth} has it; negative if the length is to decide. */
  public int levels() {
    if (view.equals("single") || view.equals("body")) {
      return 0;
    }
    // Publisher's own default of 10 means as deep as the divisions go.
    return depth.matches("\\d") ? Integer.parseInt(depth) : -1;
  }
}
