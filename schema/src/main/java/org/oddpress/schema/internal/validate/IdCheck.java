package org.oddpress.schema.internal.validate;

import java.util.HashMap;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Namespaces;
import org.oddpress.engine.internal.xml.Positions;

/** Checks that no id is used twice, and that each {@code IDREF} names one. */
public final class IdCheck {
  private IdCheck() {}

  /** The grammar must have been checked, since it tells which attributes are ids. */
  public static void run(XdmNode document, Findings findings) {
    Map<String, XdmNode> first = new HashMap<>();
    for (XdmNode element : Elements.descendants(document)) {
      String id = Elements.attribute(element, Elements.XML_ID);
      if (!id.isEmpty() && !Elements.namespace(element).equals(Namespaces.EXAMPLES)) {
        add(new TypedValue(element, "xml:id", TypedValue.Type.ID, id), first, findings);
      }
    }
    for (TypedValue value : findings.values) {
      if (value.type() == TypedValue.Type.ID && !value.attribute().equals("xml:id")) {
        add(value, first, findings);
      }
    }
    for (TypedValue value : findings.values) {
      if (value.type() == TypedValue.Type.IDREF && !first.containsKey(value.word())) {
        String hint = Spelling.hint(value.word(), first.keySet());
        String message =
            "@%s names '%s', but no element has that id".formatted(value.attribute(), value.word())
                + (hint.isEmpty() ? "; correct it, or add the element" : hint);
        findings.add(
            Finding.inValue(value.element(), value.attribute(), value.word(), message)
                .meaning(Spelling.nearest(value.word(), first.keySet())));
      }
    }
  }

  private static void add(TypedValue id, Map<String, XdmNode> first, Findings findings) {
    XdmNode earlier = first.putIfAbsent(id.word(), id.element());
    if (earlier != null) {
      String message =
          "the %s '%s' is already used at %s; give each element an id of its own"
              .formatted(id.attribute(), id.word(), Positions.of(earlier));
      findings.add(Finding.inValue(id.element(), id.attribute(), "", message));
    }
  }
}
