package org.oddpress.engine.internal.direct;

import java.util.List;
import net.sf.saxon.s9api.XdmNode;
import org.oddpress.engine.internal.xml.TreeNode;

/** An expression or the body of a function, read and ready to be evaluated. */
public final class Program {
  /** For one that only Saxon evaluates. */
  public static final Program NONE = new Program(new Leaves.Unknown(), 0, false);

  /** In an expression, the slots of its element and of what gives its other variables. */
  static final int NODE = 0;

  static final int VARIABLES = 1;

  final Expr body;
  final int slots;
  private final boolean isWhole;
  private final int neededAttribute;

  private Program(Expr body, int slots, boolean isWhole) {
    this.body = body;
    this.slots = slots;
    this.isWhole = isWhole;
    this.neededAttribute = body.neededAttribute();
  }

  /** Reads an expression about an element. */
  public static Program ofExpression(String text, Names names) {
    return read(text, names, Bindings.ofExpression());
  }

  /** Reads the body of a function. */
  public static Program ofFunction(String text, List<String> parameters, Names names) {
    return read(text, names, Bindings.ofFunction(parameters));
  }

  private static Program read(String text, Names names, Bindings bindings) {
    try {
      Parser parser = new Parser(new Scanner(text), names, bindings);
      Expr body = parser.whole();
      return new Program(body, bindings.slots(), parser.isWhole());
    } catch (LeftToSaxon | StackOverflowError e) {
      return NONE;
    }
  }

  /** True if it is known at a glance to be false of a node, as most predicates are. */
  public boolean plainlyFails(XdmNode node) {
    return neededAttribute >= 0
        && node instanceof TreeNode element
        && element.attributeNode(neededAttribute) == null;
  }

  /** Whether all of it has been understood. If not, it may have a fault that only Saxon finds. */
  public boolean isWhole() {
    return isWhole;
  }
}
