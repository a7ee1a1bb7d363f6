package org.oddpress.preview.internal.lsp;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oddpress.engine.Diagnostic;
import org.oddpress.engine.Position;
import org.oddpress.engine.internal.tags.MarkupFault;
import org.oddpress.engine.internal.tags.Tag;
import org.oddpress.engine.internal.tags.TagAttribute;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.engine.internal.text.Spelling;
import org.oddpress.schema.internal.validate.Finding;

/**
 * A finding at its exact place in a text.
 *
 * @param fix the changes that would probably mend it, each the same text in another place
 */
record Mark(
    TextRange range, boolean isError, String message, String replacement, List<TextRange> fix) {
  private static final Pattern MEANT = Pattern.compile("did you mean '([^']+)'\\?");
  private static final Pattern REFERENCE_AT_END = Pattern.compile("&[^&;\\s]+;\\z");
  private static final Pattern MENTIONED = Pattern.compile("'([^'\\s]+)'|@([\\w:.-]*\\w)");

  static Mark of(MarkupFault fault) {
    List<TextRange> fix = fault.replacement().isEmpty() ? List.of() : List.of(fault.range());
    return new Mark(fault.range(), true, fault.message(), fault.replacement(), fix);
  }

  /** The finding's position must be in this text. */
  static Mark of(Finding finding, TagTree tree) {
    Diagnostic diagnostic = finding.diagnostic();
    boolean isError = diagnostic.severity() == Diagnostic.Severity.ERROR;
    Optional<Tag> tag = tagOf(finding, tree);
    if (tag.isEmpty()) {
      return new Mark(
          textAt(diagnostic.position(), tree, finding.part() == Finding.Part.TEXT),
          isError,
          diagnostic.message(),
          "",
          List.of());
    }
    if (finding.part() == Finding.Part.UNKNOWN) {
      return byMessage(tag.get(), tree, isError, diagnostic.message());
    }
    TextRange range = part(finding, tag.get(), tree);
    List<TextRange> fix = new ArrayList<>();
    if (!finding.meant().isEmpty()) {
      int prefix =
          finding.part() == Finding.Part.NAME
              ? tag.get().name().length() - tag.get().localName().length()
              : 0;
      fix.add(new TextRange(range.start() + prefix, range.end()));
      tag.get()
          .endTag()
          .filter(unused -> finding.part() == Finding.Part.NAME)
          .ifPresent(
              end -> {
                int start = end.start() + "</".length();
                fix.add(new TextRange(start + prefix, start + tag.get().name().length()));
              });
    }
    return new Mark(range, isError, diagnostic.message(), finding.meant(), fix);
  }

  /** A fault of text has no tag, and neither has one that the parser finds after a tag. */
  private static Optional<Tag> tagOf(Finding finding, TagTree tree) {
    Position position = finding.diagnostic().position();
    int offset = tree.lines().offsetOf(position);
    return tree.tagAt(position)
        .filter(unused -> finding.part() != Finding.Part.TEXT)
        .filter(
            tag -> finding.part() != Finding.Part.UNKNOWN || offset <= tag.startTag().end() + 1);
  }

  /** The same mark in a text that has been changed in one place; nothing if the change is in it. */
  Optional<Mark> moved(String old, String fresh) {
    int growth = fresh.length() - old.length();
    boolean isBefore = old.regionMatches(0, fresh, 0, range.end());
    if (!isBefore
        && !old.regionMatches(
            range.start(), fresh, range.start() + growth, old.length() - range.start())) {
      return Optional.empty();
    }
    TextRange now = isBefore ? range : new TextRange(range.start() + growth, range.end() + growth);
    return Optional.of(new Mark(now, isError, message, "", List.of()));
  }

  private static TextRange part(Finding finding, Tag tag, TagTree tree) {
    TagAttribute attribute = tag.attribute(finding.attribute()).orElse(null);
    if (attribute == null) {
      return tag.nameRange();
    }
    TextRange value = attribute.valueRange();
    if (finding.part() == Finding.Part.ATTRIBUTE || value == null || attribute.value().isEmpty()) {
      return attribute.nameRange();
    }
    return attribute.words().stream()
        .filter(word -> word.in(tree.text()).equals(finding.word()))
        .findFirst()
        .orElse(value);
  }

  /** A constraint or a rule says only in its message which attribute or value it means. */
  private static Mark byMessage(Tag tag, TagTree tree, boolean isError, String message) {
    Matcher meant = MEANT.matcher(message);
    String replacement = meant.find() ? meant.group(1) : "";
    List<TextRange> candidates = new ArrayList<>();
    for (TagAttribute attribute : tag.attributes()) {
      candidates.add(attribute.nameRange());
      candidates.addAll(attribute.words());
    }
    for (MatchResult mention : MENTIONED.matcher(message).results().toList()) {
      String word = requireNonNullElse(mention.group(1), mention.group(2));
      for (TextRange candidate : candidates) {
        if (candidate.in(tree.text()).equals(word) && !word.equals(replacement)) {
          boolean isMisspelling = Spelling.nearest(word, List.of(replacement)).isPresent();
          if (isMisspelling || replacement.isEmpty()) {
            return new Mark(
                candidate,
                isError,
                message,
                replacement,
                isMisspelling ? List.of(candidate) : List.of());
          }
        }
      }
    }
    return new Mark(tag.nameRange(), isError, message, "", List.of());
  }

  /** From a position to the next tag or the end of the line, and at least one character. */
  private static TextRange textAt(Position position, TagTree tree, boolean isText) {
    String text = tree.text();
    int start = tree.lines().offsetOf(position);
    // The parser names the place after what it has refused, such as a reference to an entity.
    Matcher reference = REFERENCE_AT_END.matcher(text).region(Math.max(0, start - 100), start);
    if (reference.find() && !isText) {
      return new TextRange(reference.start(), start);
    }
    int lineEnd = tree.lines().end(tree.lines().lineOf(start));
    int end = start < lineEnd ? start + 1 : start;
    while (end < lineEnd && text.charAt(end) != '<') {
      end++;
    }
    while (end > start + 1 && text.charAt(end - 1) <= ' ') {
      end--;
    }
    return start == end
        ? new TextRange(Math.max(tree.lines().start(position.line() - 1), start - 1), end)
        : new TextRange(start, end);
  }
}
