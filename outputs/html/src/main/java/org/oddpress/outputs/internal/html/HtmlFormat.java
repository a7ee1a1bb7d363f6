package org.oddpress.outputs.internal.html;

import org.oddpress.engine.Position;
import org.oddpress.engine.flow.Node;

/** What a format that is made of HTML does in its own way. {@link HtmlRenderer} does the rest. */
public interface HtmlFormat {
  /** Writes a node, and says so; or leaves it to {@link HtmlRenderer#standard}. */
  boolean write(Node node, HtmlRenderer html);

  /** Where a reference leads from this page; empty if it is not to be followed. */
  String address(String reference, Context context);

  /** The address of an image inside a drawing; empty if it cannot be shown. */
  String drawnImage(String reference, Position position);
}
