package org.oddpress.engine.internal.tags;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the tags of one text, and goes on after each fault. */
final class TagScanner {
  private static final Pattern REFERENCE =
      Pattern.compile("&(#\\d+|#x\\p{XDigit}+|[^\\s&<>;#\"']+);");

  private final String text;
  private final Deque<Tag> open = new ArrayDeque<>();

  /**
   * For an open element, the first end tag in it that closes nothing. It may be its own, mistyped.
   */
  private final Map<Tag, TextRange> strayEndTags = new HashMap<>();

  private @Nullable Tag unclosedLast;
  private int at;

  final List<Tag> tags = new ArrayList<>();
  final List<MarkupFault> faults = new ArrayList<>();

  /** Comments, instructions, CDATA sections and the document type. */
  final List<TextRange> opaque = new ArrayList<>();

  TagScanner(String text) {
    this.text = text;
  }

  void scan() {
    int sign = text.indexOf('&');
    while (at < text.length()) {
      int tag = text.indexOf('<', at);
      int textEnd = tag < 0 ? text.length() : tag;
      for (; sign >= 0 && sign < textEnd; sign = text.indexOf('&', sign + 1)) {
        // One in markup has been dealt with there.
        if (sign >= at) {
          reference(sign);
        }
      }
      at = textEnd;
      if (tag >= 0) {
        markup();
      }
    }
    while (!open.isEmpty()) {
      unclosed(open.pop(), text.length());
    }
    faults.sort(Comparator.comparingInt(fault -> fault.range().start()));
  }

  private void markup() {
    if (isNameStart(at + 1)) {
      startTag();
    } else if (text.startsWith("</", at)) {
      endTag();
    } else if (text.startsWith("<!--", at)) {
      skipTo("-->", "comment");
    } else if (text.startsWith("<![CDATA[", at)) {
      skipTo("]]>", "CDATA section");
    } else if (text.startsWith("<?", at)) {
      skipTo("?>", "instruction");
    } else if (text.startsWith("<!DOCTYPE", at)) {
      documentType();
    } else {
      local(new TextRange(at, at + 1), "this < begins no tag; write a literal < as &lt;", "&lt;");
      at++;
    }
  }

  private void reference(int start) {
    if (!REFERENCE.matcher(text).region(start, text.length()).lookingAt()) {
      local(
          new TextRange(start, start + 1),
          "this & begins no reference; write a literal & as &amp;",
          "&amp;");
    }
  }

  private void local(TextRange range, String message, String replacement) {
    faults.add(new MarkupFault(range, message, replacement, List.of(range), range));
  }

  private void skipTo(String closer, String what) {
    int end = text.indexOf(closer, at + 2);
    if (end < 0) {
      TextRange opener = new TextRange(at, at + 2);
      local(opener, "this " + what + " is never closed; end it with " + closer, "");
      at = opener.end();
    } else {
      opaque.add(new TextRange(at, end + closer.length()));
      at = end + closer.length();
    }
  }

  private void documentType() {
    int start = at;
    int depth = 0;
    do {
      char c = text.charAt(at);
      int next = at + 1;
      if (text.startsWith("<!--", at)) {
        next = Math.max(next, text.indexOf("-->", at) + "-->".length());
      } else if (c == '"' || c == '\'') {
        next = Math.max(next, text.indexOf(c, next) + 1);
      } else if (c == '<') {
        depth++;
      } else if (c == '>') {
        depth--;
      }
      at = next;
    } while (depth > 0 && at < text.length());
    opaque.add(new TextRange(start, at));
  }

  private void startTag() {
    int start = at++;
    Tag tag = new Tag(name(), open.peek(), start);
    tags.add(tag);
    tag.parent().ifPresent(parent -> parent.children.add(tag));
    tag.tagEnd = at;
    List<MarkupFault> own = new ArrayList<>(0);
    for (skipSpace(); isNameStart(at); skipSpace()) {
      if (!attribute(tag, own)) {
        break;
      }
    }
    tag.isEmpty = text.startsWith("/>", at);
    tag.isFinished = tag.isEmpty || text.startsWith(">", at);
    if (tag.isFinished) {
      at += tag.isEmpty ? 2 : 1;
      tag.tagEnd = at;
      faults.addAll(own);
    } else {
      unfinished(tag, own);
    }
    tag.end = tag.tagEnd;
    if (!tag.isEmpty) {
      open.push(tag);
    }
  }

  /** Reads one attribute, and says whether more can follow. */
  private boolean attribute(Tag tag, List<MarkupFault> own) {
    int start = at;
    String name = name();
    TextRange nameRange = new TextRange(start, at);
    tag.tagEnd = at;
    skipSpace();
    boolean hasSign = text.startsWith("=", at);
    if (hasSign) {
      tag.tagEnd = ++at;
      skipSpace();
    }
    char quote = hasSign && at < text.length() ? text.charAt(at) : ' ';
    if (quote != '"' && quote != '\'') {
      tag.attributes.add(new TagAttribute(name, nameRange, "", null));
      if (hasSign && at == tag.tagEnd) {
        skipUntil(" \t\r\n<>");
        tag.tagEnd = at;
      }
      own.add(
          inAttribute(
              tag, nameRange, "@" + name + " needs a value in quotes, as in " + name + "=\"…\""));
      return true;
    }
    int valueStart = ++at;
    skipUntil(quote == '"' ? "\"<" : "'<");
    boolean isQuoted = at < text.length() && text.charAt(at) == quote;
    if (!isQuoted) {
      at = valueStart;
      skipUntil("<>\r\n");
    }
    TextRange value = new TextRange(valueStart, at);
    at += isQuoted ? 1 : 0;
    tag.tagEnd = at;
    if (!isQuoted) {
      own.add(
          inAttribute(
              tag,
              nameRange,
              "the value of @"
                  + name
                  + " is never closed; end it with "
                  + quote
                  + ", and write a literal < as &lt;"));
    } else if (tag.attribute(name).isPresent()) {
      own.add(
          inAttribute(tag, nameRange, "<" + tag.name() + "> has @" + name + " twice; remove one"));
    }
    String written = value.in(text);
    for (int sign = written.indexOf('&');
        isQuoted && sign >= 0;
        sign = written.indexOf('&', sign + 1)) {
      reference(valueStart + sign);
    }
    tag.attributes.add(new TagAttribute(name, nameRange, written, value));
    return isQuoted;
  }

  private static MarkupFault inAttribute(Tag tag, TextRange name, String message) {
    TextRange whole = new TextRange(name.start(), tag.tagEnd);
    return new MarkupFault(whole, message, "", List.of(whole), tag.startTag());
  }

  /** What was taken for attributes without values is rather the text after the tag. */
  private void unfinished(Tag tag, List<MarkupFault> own) {

    at = tag.tagEnd;
    boolean endsInValue =
        !own.isEmpty() && tag.attributes.get(tag.attributes.size() - 1).valueRange() != null;
    MarkupFault last = endsInValue ? own.get(own.size() - 1) : null;
    TextRange marked = last == null ? tag.nameRange() : last.range();
    String message =
        last == null ? "the tag <" + tag.name() + " is unfinished; end it with >" : last.message();
    faults.add(new MarkupFault(marked, message, "", List.of(tag.startTag()), tag.startTag()));
  }

  private void endTag() {
    int start = at;
    at += 2;
    String name = name();
    int nameEnd = at;
    skipSpace();
    boolean isFinished = text.startsWith(">", at);
    at = isFinished ? at + 1 : nameEnd;
    TextRange range = new TextRange(start, at);
    Tag crossed = isFinished ? lastUnclosed(name) : null;
    if (crossed != null && (open.isEmpty() || !open.element().name().equals(name))) {
      String message =
          "<%s> and <%s> overlap; close the inner <%2$s> first"
              .formatted(crossed.parent().map(Tag::name).orElse(""), name);
      faults.set(
          faults.size() - 1,
          new MarkupFault(
              crossed.nameRange(),
              message,
              "",
              List.of(crossed.startTag(), range),
              new TextRange(crossed.range().start(), at)));
      return;
    }
    if (!isFinished || !isOpen(name)) {
      if (open.isEmpty() || strayEndTags.putIfAbsent(open.element(), range) != null) {
        stray(range);
      }
      return;
    }
    while (!open.element().name().equals(name)) {
      unclosed(open.pop(), start);
    }
    Tag tag = open.pop();
    tag.endTag = range;
    tag.end = at;
    if (!tag.isFinished) {
      faults.add(new MarkupFault(range, "", "", List.of(range), tag.range()));
    }
    if (!strayEndTags.isEmpty()) {
      Optional.ofNullable(strayEndTags.remove(tag)).ifPresent(this::stray);
    }
  }

  /**
   * The element that the last fault calls unclosed, if it has this name and its place is still
   * open.
   */
  private @Nullable Tag lastUnclosed(String name) {
    Tag tag = unclosedLast;
    boolean isLastFault =
        tag != null && faults.get(faults.size() - 1).range().equals(tag.nameRange());
    return tag != null
            && isLastFault
            && tag.name().equals(name)
            && tag.parent().flatMap(Tag::parent).orElse(null) == open.peek()
        ? tag
        : null;
  }

  private boolean isOpen(String name) {
    for (Tag tag : open) {
      if (tag.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private void stray(TextRange endTag) {
    local(
        endTag,
        "the end tag " + endTag.in(text) + " closes nothing; remove it, or add its start tag",
        "");
  }

  private void unclosed(Tag tag, int end) {
    tag.end = end;
    TextRange stray = strayEndTags.remove(tag);
    String endTag = "</" + tag.name() + ">";
    if (stray != null) {
      String message = "<" + tag.name() + "> is closed by " + stray.in(text) + "; write " + endTag;
      faults.add(
          new MarkupFault(
              stray,
              tag.isFinished ? message : "",
              endTag,
              List.of(tag.startTag(), stray),
              tag.range()));
    } else if (tag.isFinished && unclosedLast != null && isSlashForgotten(tag, unclosedLast)) {
      TextRange second = unclosedLast.startTag();
      String message =
          "this opens a second <" + tag.name() + ">; to close the first, write " + endTag;
      faults.set(
          faults.size() - 1,
          new MarkupFault(second, message, endTag, List.of(tag.startTag(), second), tag.range()));
      unclosedLast = null;
    } else if (tag.isFinished) {
      unclosedLast = tag;
      String message =
          "<" + tag.name() + "> is never closed; add " + endTag + ", or end the tag with />";
      faults.add(
          new MarkupFault(tag.nameRange(), message, "", List.of(tag.startTag()), tag.range()));
    }
  }

  /**
   * Whether an inner start tag is likely to be the outer one's end tag. Breaks, such as lb, are
   * rather meant to be empty.
   */
  private boolean isSlashForgotten(Tag outer, Tag inner) {
    return inner.parent().orElse(null) == outer
        && inner.name().equals(outer.name())
        && inner.attributes.isEmpty()
        && !inner.name().matches("[lpcg]b|br")
        && faults.get(faults.size() - 1).range().equals(inner.nameRange());
  }

  private String name() {
    int start = at;
    while (at < text.length() && TagTree.isNameCharacter(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean isNameStart(int offset) {
    if (offset >= text.length()) {
      return false;
    }
    char c = text.charAt(offset);
    return Character.isLetter(c) || c == '_' || Character.isSurrogate(c);
  }

  private void skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }

  private void skipUntil(String stops) {
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
  }
}
