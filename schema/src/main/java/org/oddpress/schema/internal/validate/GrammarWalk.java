package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.MatchContext;
import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.xml.util.Name;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.type.Type;
import org.jspecify.annotations.Nullable;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.text.Spaces;
import org.oddpress.engine.internal.xml.Elements;
import org.oddpress.engine.internal.xml.Positions;

/** Takes one document through Jing's matcher, which recovers from each fault and goes on. */
final class GrammarWalk implements MatchContext {
  private Matcher matcher;
  private String rootNamespace = "";
  private final Consumer<Diagnostic> findings;
  private NamespaceMap namespaces = NamespaceMap.emptyMap();

  /** The line that the walk has come to; the tree knows only those of start tags. */
  private int line;

  GrammarWalk(Matcher matcher, Consumer<Diagnostic> findings) {
    this.matcher = matcher;
    this.findings = findings;
  }

  void document(XdmNode document) {
    matcher.matchStartDocument();
    NodeInfo root = Elements.root(document).getUnderlyingNode();
    Matcher before = matcher.copy();
    if (before.possibleStartTagNames().contains(name(root))) {
      rootNamespace = root.getURI();
      element(root, true);
    } else {
      // Under a root of another vocabulary, every element would be a fault of its own.
      fault(root, GrammarMessages.wrongRoot(root, before));
    }
  }

  /** In an unknown parent no place is the wrong one, so {@code placed} is false. */
  private void element(NodeInfo element, boolean placed) {
    Name name = name(element);
    String qualified = element.getDisplayName();
    namespaces = element.getAllNamespaces();
    line = element.getLineNumber();
    Matcher before = matcher.copy();
    if (!matcher.matchStartTagOpen(name, qualified, this)) {
      boolean unknown = matcher.getErrorMessage().contains("not allowed anywhere");
      if (placed) {
        fault(element, GrammarMessages.misplaced(element, before, matcher.getErrorMessage()));
      } else if (unknown && element.getURI().equals(rootNamespace)) {
        fault(element, GrammarMessages.unknown(element));
      }
      if (unknown) {
        insideUnknown(element, before);
        return;
      }
    }
    Matcher opened = matcher.copy();
    for (AttributeInfo attribute : element.attributes()) {
      NodeName written = attribute.getNodeName();
      Name attributeName = new Name(written.getURI(), written.getLocalPart());
      before = matcher.copy();
      if (!matcher.matchAttributeName(attributeName, written.getDisplayName(), this)) {
        fault(
            element,
            rival(element, attributeName, opened)
                .map(
                    other ->
                        GrammarMessages.rivalAttributes(element, written.getDisplayName(), other))
                .orElse(GrammarMessages.strayAttribute(element, written.getDisplayName(), before)));
      }
      if (!matcher.matchAttributeValue(
          attribute.getValue(), attributeName, written.getDisplayName(), this)) {
        fault(
            element,
            GrammarMessages.wrongValue(
                "@" + written.getDisplayName() + " of <" + qualified + ">",
                attribute.getValue(),
                matcher.getErrorMessage()));
      }
    }
    before = matcher.copy();
    if (!matcher.matchStartTagClose(name, qualified, this)) {
      fault(
          element, GrammarMessages.missingAttributes(element, before, sufficient(element, before)));
    }
    content(element, name);
    before = matcher.copy();
    if (!matcher.matchEndTag(name, qualified, this)) {
      fault(element, GrammarMessages.incomplete(element, before, matcher.getErrorMessage()));
    }
  }

  /** The attribute without which this one would be allowed. */
  private Optional<String> rival(NodeInfo element, Name refused, Matcher opened) {
    if (opened.possibleAttributeNames().contains(refused)) {
      for (AttributeInfo other : element.attributes()) {
        Name name = new Name(other.getNodeName().getURI(), other.getNodeName().getLocalPart());
        if (!name.equals(refused)
            && !with(opened, name, other.getValue()).possibleAttributeNames().contains(refused)) {
          return Optional.of(other.getNodeName().getDisplayName());
        }
      }
    }
    return Optional.empty();
  }

  /** The attributes of which any one would complete the start tag. */
  private Set<Name> sufficient(NodeInfo element, Matcher before) {
    return before.possibleAttributeNames().getIncludedNames().stream()
        .filter(
            name ->
                with(before, name, "")
                    .matchStartTagClose(name(element), element.getDisplayName(), this))
        .collect(Collectors.toSet());
  }

  private Matcher with(Matcher before, Name attribute, String value) {
    Matcher trial = before.copy();
    trial.matchAttributeName(attribute, attribute.getLocalName(), this);
    trial.matchAttributeValue(value, attribute, attribute.getLocalName(), this);
    return trial;
  }

  /** Jing loses its way in an element that it does not know, so each child is checked by itself. */
  private void insideUnknown(NodeInfo element, Matcher before) {
    for (NodeInfo child : element.children()) {
      if (child.getNodeKind() == Type.ELEMENT) {
        matcher = before.start();
        element(child, false);
      } else {
        line += newlines(child.getStringValue());
      }
    }
    matcher = before;
  }

  private void content(NodeInfo element, Name name) {
    StringBuilder text = new StringBuilder();
    int textLine = line;
    for (NodeInfo child : element.children()) {
      if (child.getNodeKind() == Type.ELEMENT) {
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
        if (child.getNodeKind() == Type.TEXT) {
          text.append(value);
        } else if (Spaces.isBlank(text.toString())) {
          textLine += newlines(value);
        }
      }
    }
    namespaces = element.getAllNamespaces();
    Matcher before = matcher.copy();
    if (!text.isEmpty()
        && !matcher.matchTextBeforeEndTag(text.toString(), name, element.getDisplayName(), this)) {
      if (before.isTextTyped()) {
        fault(
            element,
            GrammarMessages.wrongValue(
                "the content of <" + element.getDisplayName() + ">",
                text.toString(),
                matcher.getErrorMessage()));
      } else {
        strayText(element, text.toString(), textLine, before);
      }
    }
  }

  private void strayText(NodeInfo parent, String text, int firstLine, Matcher before) {
    String indent = text.substring(0, text.length() - Spaces.stripStart(text).length());
    int at = firstLine + newlines(indent);
    Position ofParent = Positions.of(new XdmNode(parent));
    int column =
        indent.contains("\n")
            ? indent.length() - indent.lastIndexOf('\n')
            : at == ofParent.line() ? ofParent.column() : 1;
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

  private void fault(NodeInfo at, String message) {
    findings.accept(Diagnostic.error(Positions.of(new XdmNode(at)), message));
  }

  private static Name name(NodeInfo element) {
    return new Name(element.getURI(), element.getLocalPart());
  }

  @Override
  public @Nullable String getPrefix(String namespace) {
    return null;
  }

  @Override
  public @Nullable String resolveNamespacePrefix(String prefix) {
    NamespaceUri namespace = namespaces.getURIForPrefix(prefix, true);
    return namespace == null ? null : namespace.toString();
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
