package org.oddpress.engine.internal.query;

import java.util.List;
import java.util.Optional;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;

/** What the functions of an expression can ask about the document being rendered. */
public interface Lookups {
  /** A generated word, in the document's language. */
  String word(String key);

  /** A generated word in the language of a node, if there are words in that. */
  String word(String key, XdmNode at);

  /** The language of a node, else that of its document; empty if none is stated. */
  String languageAt(XdmNode node);

  /** The elements that a pointer names; for a range, those at its ends. */
  List<XdmNode> elements(String pointer, XdmNode at);

  /**
   * The text nodes from the start of one element to the end of another. A part of one is a string.
   */
  List<XdmItem> between(XdmNode first, XdmNode last);

  /** The URI that a canonical reference stands for. */
  Optional<String> canonical(String reference, XdmNode at);

  /** The number that a {@code citeStructure} gives an element. */
  Optional<String> citedNumber(XdmNode element);

  /** The id by which a link reaches an element. One is made up if it has none. */
  String idFor(XdmNode element);

  /** Whether an address is on the web, or names a file that is there. */
  boolean isAvailable(String uri);

  void warn(XdmNode at, String message);

  /** The URI as it would be written at the root of the main document. */
  String resolve(String uri, XdmNode at);

  /** The element that a pointer names. */
  Optional<XdmNode> follow(String pointer, XdmNode at);

  /** The elements of the document that point to an element with the given attribute. */
  List<XdmNode> referrers(XdmNode element, String attribute);

  XdmNode document();
}
