package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.MatchContext;
import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.xml.util.Name;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;
import org.oddpress.schema.internal.support.Trees;
import org.xml.sax.Attributes;

/** Takes one document through Jing's matcher, which recovers from each fault and goes on. */
final class GrammarWalk implements MatchContext {
  private Matcher matcher;
  private String rootNamespace = "";
  private final Consumer<Diagnostic> findings;

  /** The element whose prefixes hold for the value that is being matched. */
  private XdmNode current;

  /** The line that the walk has come to; the tree knows only those of start tags. */
  private int line;

  GrammarWalk(Matcher matcher, XdmNode root, Consumer<Diagnostic> findings) {
    this.current = root;
    this.matcher = matcher;
    this.findings = findings;
  }

  void run() {
    matcher.matchStartDocument();
    XdmNode root = current;
    Matcher before = matcher.copy();
    if (before.possibleStartTagNames().contains(name(root))) {
      rootNamespace = Elements.namespace(root);
      element(root, true);
    } else {
      // Under a root of another vocabulary, every element would be a fault of its own.
      fault(root, GrammarMessages.wrongRoot(root, before));
    }
  }

  /** Checks an element; its place only if {@code placed}, which is false in an unknown parent. */
  private void element(XdmNode element, boolean placed) {
    Name name = name(element);
    String qualified = element.getNodeName().toString();
    current = element;
    line = element.getLineNumber();
    Matcher before = matcher.copy();
    if (!matcher.matchStartTagOpen(name, qualified, this)) {
      boolean unknown = matcher.getErrorMessage().contains("not allowed anywhere");
      if (placed) {
        fault(element, GrammarMessages.misplaced(element, before, matcher.getErrorMessage()));
      } else if (unknown && Elements.namespace(element).equals(rootNamespace)) {
        fault(element, GrammarMessages.unknown(element));
      }
      if (unknown) {
        insideUnknown(element, before);
        return;
      }
    }
    attributes(element);
    before = matcher.copy();
    if (!matcher.matchStartTagClose(name, qualified, this)) {
      fault(
          element, GrammarMessages.missingAttributes(element, before, sufficient(element, before)));
    }
    content(element, name, qualified);
    before = matcher.copy();
    if (!matcher.matchEndTag(name, qualified, this)) {
      fault(element, GrammarMessages.incomplete(element, before, matcher.getErrorMessage()));
    }
  }

  private void attributes(XdmNode element) {
    Attributes attributes = Elements.attributes(element);
    Matcher opened = matcher.copy();
    for (int i = 0; i < attributes.getLength(); i++) {
      Name name = name(attributes, i);
      String qualified = attributes.getQName(i);
      String value = attributes.getValue(i);
      Matcher before = matcher.copy();
      if (!matcher.matchAttributeName(name, qualified, this)) {
        fault(
            element,
            conflicting(attributes, name, opened)
                .map(other -> GrammarMessages.conflict(element, qualified, other))
                .orElse(GrammarMessages.strayAttribute(element, qualified, before)));
      }
      if (!matcher.matchAttributeValue(value, name, qualified, this)) {
        String what = "@" + qualified + " of " + GrammarMessages.tag(element);
        fault(element, GrammarMessages.wrongValue(what, value, matcher.getErrorMessage()));
      }
    }
  }

  /** The attribute without which this one would be allowed. */
  private Optional<String> conflicting(Attributes all, Name refused, Matcher opened) {
    if (opened.possibleAttributeNames().contains(refused)) {
      for (int i = 0; i < all.getLength(); i++) {
        Name name = name(all, i);
        if (!name.equals(refused)
            && !with(opened, name, all.getValue(i)).possibleAttributeNames().contains(refused)) {
          return Optional.of(all.getQName(i));
        }
      }
    }
    return Optional.empty();
  }

  /** The attributes of which any one would complete the start tag. */
  private Set<Name> sufficient(XdmNode element, Matcher before) {
    return before.possibleAttributeNames().getIncludedNames().stream()
        .filter(
            name ->
                with(before, name, "")
                    .matchStartTagClose(name(element), element.getNodeName().toString(), this))
        .collect(Collectors.toSet());
  }

  private Matcher with(Matcher before, Name attribute, String value) {
    Matcher trial = before.copy();
    trial.matchAttributeName(attribute, attribute.getLocalName(), this);
    trial.matchAttributeValue(value, attribute, attribute.getLocalName(), this);
    return trial;
  }

  /**
   * Jing cannot recover inside an element that it does not know, so each child is checked by
   * itself.
   */
  private void insideUnknown(XdmNode element, Matcher before) {
    for (XdmNode child : element.children()) {
      if (child.getNodeKind() == XdmNodeKind.ELEMENT) {
        matcher = before.start();
        element(child, false);
      } else {
        line += newlines(child.getStringValue());
      }
    }
    matcher = before;
  }

  private void content(XdmNode element, Name name, String qualified) {
    StringBuilder text = new StringBuilder();
    int textLine = line;
    for (XdmNode child : element.children()) {
      if (child.getNodeKind() == XdmNodeKind.ELEMENT) {
        Matcher before = matcher.copy();
        if (!text.isEmpty() && !matcher.matchTextBeforeStartTag(text.toString(), this)) {
          strayText(element, text.toString(), textLine, before);
        }
        element(child, true);
        text.setLength(0);
        textLine = line;
      } else {
        String value = child.getStringValue();
        line += newlines(value);
        if (child.getNodeKind() == XdmNodeKind.TEXT) {
          text.append(value);
        } else if (Spaces.isBlank(text.toString())) {
          textLine += newlines(value);
        }
      }
    }
    current = element;
    Matcher before = matcher.copy();
    if (!text.isEmpty() && !matcher.matchTextBeforeEndTag(text.toString(), name, qualified, this)) {
      if (before.isTextTyped()) {
        fault(
            element,
            GrammarMessages.wrongContent(element, text.toString(), matcher.getErrorMessage()));
      } else {
        strayText(element, text.toString(), textLine, before);
      }
    }
  }

  private void strayText(XdmNode parent, String text, int firstLine, Matcher before) {
    String indent = text.substring(0, text.length() - Spaces.stripStart(text).length());
    int at = firstLine + newlines(indent);
    Position ofParent = Positions.of(parent);
    int column = at == ofParent.line() ? ofParent.column() : 1;
    if (indent.contains("\n")) {
      column = indent.length() - indent.lastIndexOf('\n');
    }
    findings.accept(
        Diagnostic.error(
            new Position(ofParent.file(), at, column),
            GrammarMessages.strayText(parent, text, before)));
  }

  private static int newlines(String text) {
    int count = 0;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      count++;
    }
    return count;
  }

  private void fault(XdmNode at, String message) {
    findings.accept(Diagnostic.error(Positions.of(at), message));
  }

  private static Name name(Attributes attributes, int index) {
    return new Name(attributes.getURI(index), attributes.getLocalName(index));
  }

  static Name name(XdmNode element) {
    return new Name(Elements.namespace(element), Elements.name(element));
  }

  @Override
  public @Nullable String getPrefix(String namespace) {
    return null;
  }

  @Override
  public @Nullable String resolveNamespacePrefix(String prefix) {
    return Trees.namespaces(current).getOrDefault(prefix, prefix.isEmpty() ? "" : null);
  }

  @Override
  public @Nullable String getBaseUri() {
    return null;
  }

  @Override
  public boolean isUnparsedEntity(String name) {
    return true;
  }

  @Override
  public boolean isNotation(String name) {
    return true;
  }
}
