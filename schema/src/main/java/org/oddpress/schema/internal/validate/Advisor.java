package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.Matcher;
import com.thaiopensource.xml.util.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagAttribute;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.schema.internal.glossary.Glossary;
import org.oddpress.schema.internal.glossary.Term;

/**
 * Says what a grammar allows at a place in a text that is being typed. It may be used from several
 * threads.
 */
public final class Advisor {
  /** No datatype of a list of values accepts it, so that Jing names the values. */
  private static final String NO_VALUE = "\uFFFD%";

  private final Grammar grammar;
  private final Glossary glossary;

  /**
   * An element, an attribute or a value that is allowed.
   *
   * @param written how it is written at that place
   * @param needs for an element, what its start tag must have: a namespace, and required attributes
   */
  public record Choice(String written, String description, boolean isRequired, Needs needs) {}

  /**
   * What an element needs to be written.
   *
   * @param namespace to be declared on it; empty if none is
   */
  public record Needs(Optional<String> namespace, List<String> attributes, boolean isEmpty) {
    static final Needs NONE = new Needs(Optional.empty(), List.of(), false);
  }

  public Advisor(Grammar grammar) {
    this.grammar = grammar;
    this.glossary = grammar.glossary();
  }

  public boolean isFor(Grammar other) {
    return grammar.equals(other);
  }

  public Glossary glossary() {
    return glossary;
  }

  /** The elements that may begin at an offset, the likeliest first. */
  public List<Choice> elements(TagTree tree, int offset) {
    Optional<Tag> parent = tree.elementAround(offset);
    List<String> siblings =
        parent.stream().flatMap(tag -> tag.children().stream()).map(Tag::localName).toList();
    return grammar.withMatcher(
        start -> {
          Matcher here = advance(start, parent, offset);
          Set<Name> required = here.requiredElementNames();
          return Names.likeliestFirst(here.possibleStartTagNames().getIncludedNames(), siblings)
              .stream()
              .map(name -> element(name, parent, here, required.contains(name)))
              .toList();
        });
  }

  private Choice element(Name name, Optional<Tag> parent, Matcher here, boolean isRequired) {
    String namespace = name.getNamespaceUri();
    boolean isDefault = parent.flatMap(tag -> tag.namespaceOf("")).orElse("").equals(namespace);
    Optional<String> prefix =
        isDefault ? Optional.empty() : parent.flatMap(tag -> tag.prefixOf(namespace));
    Matcher inside = Trials.inside(here, name);
    Needs needs =
        new Needs(
            isDefault || prefix.isPresent() ? Optional.empty() : Optional.of(namespace),
            Trials.opened(here, name).requiredAttributeNames().stream()
                .map(Names::written)
                .sorted()
                .toList(),
            inside.possibleStartTagNames().isEmpty() && !Trials.takesText(inside));
    String written = prefix.map(own -> own + ":").orElse("") + name.getLocalName();
    return new Choice(
        written, glossary.element(name.getLocalName()).description(), isRequired, needs);
  }

  /** The attributes that a tag may have beside its others. The one being typed does not count. */
  public List<Choice> attributes(TagTree tree, Tag tag, String beingTyped) {
    Term element = glossary.element(tag.localName());
    return grammar.withMatcher(
        start -> {
          Matcher here = inTag(start, tree, tag, beingTyped);
          Set<Name> required = here.requiredAttributeNames();
          List<Choice> choices = new ArrayList<>();
          for (Name name : here.possibleAttributeNames().getIncludedNames()) {
            Optional<String> prefix =
                name.getNamespaceUri().isEmpty()
                    ? Optional.of("")
                    : tag.prefixOf(name.getNamespaceUri()).map(own -> own + ":");
            prefix
                .map(own -> own + name.getLocalName())
                .ifPresent(
                    written ->
                        choices.add(
                            new Choice(
                                written,
                                element.member(written).description(),
                                required.contains(name),
                                Needs.NONE)));
          }
          choices.sort(Comparator.comparing(Choice::written));
          return choices;
        });
  }

  /** The values that the schema lists or suggests for an attribute. */
  public List<Choice> values(TagTree tree, Tag tag, String attribute) {
    Term term = glossary.element(tag.localName()).member(attribute);
    return grammar.withMatcher(
        start -> {
          Matcher here = inTag(start, tree, tag, attribute);
          Name name = name(tag, attribute);
          if (!here.matchAttributeName(name, attribute, MatchScope.NONE)) {
            return List.of();
          }
          Set<String> values = new LinkedHashSet<>(term.members().keySet());
          Matcher refusing = here.copy();
          if (!refusing.matchAttributeValue(NO_VALUE, name, attribute, MatchScope.NONE)) {
            values.addAll(ValueMessages.offered(refusing.getErrorMessage()));
          }
          return values.stream()
              .filter(value -> !value.isEmpty())
              .filter(
                  value -> here.copy().matchAttributeValue(value, name, attribute, MatchScope.NONE))
              .map(
                  value ->
                      new Choice(
                          value,
                          term.members().getOrDefault(value, Term.UNKNOWN).description(),
                          false,
                          Needs.NONE))
              .toList();
        });
  }

  /** What stands before an id in an attribute: {@code #} or nothing. Empty if it takes no ids. */
  public Optional<String> pointerSign(TagTree tree, Tag tag, String attribute) {
    Set<TypedValue.Type> types = EnumSet.noneOf(TypedValue.Type.class);
    MatchScope listener =
        new MatchScope() {
          @Override
          public void accepted(TypedValue.Type type, String value) {
            types.add(type);
          }
        };
    return grammar.withMatcher(
        start -> {
          Matcher here = inTag(start, tree, tag, attribute);
          Name name = name(tag, attribute);
          here.matchAttributeName(name, attribute, MatchScope.NONE);
          here.copy().matchAttributeValue("#id", name, attribute, listener);
          here.copy().matchAttributeValue("id", name, attribute, listener);
          if (types.contains(TypedValue.Type.URI)) {
            return Optional.of("#");
          }
          return types.contains(TypedValue.Type.IDREF) ? Optional.of("") : Optional.empty();
        });
  }

  /** The matcher inside a start tag, after all its attributes but one. */
  private static Matcher inTag(Matcher start, TagTree tree, Tag tag, String leftOut) {
    int offset = tag.range().start();
    Matcher matcher = advance(start, tree.elementAround(offset), offset);
    open(matcher, tag, leftOut);
    return matcher;
  }

  /** Only the elements around a place and those before it in each decide what is allowed there. */
  private static Matcher advance(Matcher matcher, Optional<Tag> around, int offset) {
    Deque<Tag> path = new ArrayDeque<>();
    for (Optional<Tag> tag = around; tag.isPresent(); tag = tag.get().parent()) {
      if (tag.get().isFinished() || tag.get().isClosed()) {
        path.push(tag.get());
      }
    }
    matcher.matchStartDocument();
    while (!path.isEmpty()) {
      Tag parent = path.pop();
      open(matcher, parent, "");
      matcher.matchStartTagClose(name(parent), parent.name(), MatchScope.NONE);
      int limit = path.isEmpty() ? offset : path.element().range().start();
      for (Tag sibling : parent.children()) {
        if (sibling.range().start() < limit
            && sibling.isClosed()
            && Trials.takes(matcher, name(sibling))) {
          open(matcher, sibling, "");
          matcher.matchStartTagClose(name(sibling), sibling.name(), MatchScope.NONE);
          matcher.matchEndTag(name(sibling), sibling.name(), MatchScope.NONE);
        }
      }
    }
    return matcher;
  }

  private static void open(Matcher matcher, Tag tag, String leftOut) {
    matcher.matchStartTagOpen(name(tag), tag.name(), MatchScope.NONE);
    for (TagAttribute attribute : tag.attributes()) {
      if (attribute.valueRange() != null
          && !attribute.name().equals(leftOut)
          && !attribute.name().startsWith("xmlns")) {
        Name name = name(tag, attribute.name());
        matcher.matchAttributeName(name, attribute.name(), MatchScope.NONE);
        matcher.matchAttributeValue(attribute.value(), name, attribute.name(), MatchScope.NONE);
      }
    }
  }

  private static Name name(Tag tag) {
    return new Name(tag.namespace(), tag.localName());
  }

  private static Name name(Tag tag, String attribute) {
    int colon = attribute.indexOf(':');
    String namespace = colon < 0 ? "" : tag.namespaceOf(attribute.substring(0, colon)).orElse("");
    return new Name(namespace, attribute.substring(colon + 1));
  }
}
