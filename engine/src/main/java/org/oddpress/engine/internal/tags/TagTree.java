package org.oddpress.engine.internal.tags;

import java.util.List;
import java.util.Optional;
import org.oddpress.engine.Position;

/** A text with its tags and its faults of markup. */
public final class TagTree {
  private final String text;
  private final List<Tag> tags;
  private final List<MarkupFault> faults;
  private final List<TextRange> opaque;
  private final Lines lines;

  public TagTree(String text) {
    TagScanner scanner = new TagScanner(text);
    scanner.scan();
    this.text = text;
    this.tags = scanner.tags;
    this.faults = scanner.faults;
    this.opaque = scanner.opaque;
    this.lines = new Lines(text);
  }

  public static boolean isNameCharacter(char c) {
    if (c >= 'a' && c <= 'z') {
      return true;
    }
    return Character.isUnicodeIdentifierPart(c)
        ? c > ' '
        : "-.:".indexOf(c) >= 0 || Character.isSurrogate(c);
  }

  public String text() {
    return text;
  }

  public Lines lines() {
    return lines;
  }

  /** In the order of the text. */
  public List<Tag> tags() {
    return tags;
  }

  public List<MarkupFault> faults() {
    return faults.stream().filter(fault -> !fault.message().isEmpty()).toList();
  }

  /**
   * Whether a fault of markup leaves it uncertain what stands at an offset, or what the tag there
   * has in it.
   */
  public boolean isInDoubt(int offset) {
    return faults.stream()
        .map(MarkupFault::doubt)
        .anyMatch(
            doubt ->
                doubt.touches(offset)
                    || elementAround(doubt.start())
                        .filter(parent -> parent.nameRange().touches(offset))
                        .isPresent());
  }

  /** The text with spaces for its faulty markup, so that all else keeps its line and column. */
  public String repaired() {
    if (faults.isEmpty()) {
      return text;
    }
    char[] characters = text.toCharArray();
    for (MarkupFault fault : faults) {
      for (TextRange blank : fault.blanks()) {
        for (int i = blank.start(); i < blank.end(); i++) {
          characters[i] = characters[i] < ' ' ? characters[i] : ' ';
        }
      }
    }
    return new String(characters);
  }

  /** Whether a cursor is in a comment, an instruction, a CDATA section or the document type. */
  public boolean isOpaqueAt(int offset) {
    return opaque.stream().anyMatch(range -> range.start() < offset && offset < range.end());
  }

  /** The last tag that begins before an offset. */
  public Optional<Tag> lastBefore(int offset) {
    int low = 0;
    int high = tags.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tags.get(middle).range().start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? Optional.empty() : Optional.of(tags.get(low - 1));
  }

  /** The start tag that a cursor is in. An unfinished one takes in the spaces after it. */
  public Optional<Tag> startTagAt(int offset) {
    return lastBefore(offset)
        .filter(
            tag ->
                offset < tag.tagEnd
                    || (!tag.isFinished && text.substring(tag.tagEnd, offset).isBlank()));
  }

  /** The innermost element in whose content a cursor is. An unfinished tag has no content. */
  public Optional<Tag> elementAround(int offset) {
    Optional<Tag> tag = lastBefore(offset);
    while (tag.isPresent() && !holds(tag.get(), offset)) {
      tag = tag.get().parent();
    }
    return tag;
  }

  private static boolean holds(Tag tag, int offset) {
    return !tag.isEmpty && (tag.isFinished || tag.endTag != null) && tag.content().touches(offset);
  }

  /**
   * The tag that a message means. A message gives the end of a start tag, counted in a text whose
   * accents have been composed.
   */
  public Optional<Tag> tagAt(Position position) {
    int offset = lines.offsetOf(position);
    return lastBefore(position.column() > 0 ? offset - 1 : lines.end(position.line() - 1))
        .filter(tag -> lines.lineOf(tag.tagEnd) >= position.line() - 1);
  }

  /** The opening of a part of the text, without markup and with single spaces. */
  public String words(TextRange range, int most) {
    StringBuilder words = new StringBuilder();
    int at = range.start();
    while (at < range.end() && words.length() < most) {
      char c = text.charAt(at);
      if (c == '<') {
        String closer = text.startsWith("<!--", at) ? "-->" : ">";
        at = Math.max(at + 1, text.indexOf(closer, at) + closer.length());
        continue;
      }
      if (c > ' ') {
        words.append(c);
      } else if (!words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
      at++;
    }
    if (!words.isEmpty() && Character.isHighSurrogate(words.charAt(words.length() - 1))) {
      words.setLength(words.length() - 1);
    }
    String plain =
        words.toString().strip().replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    return at < range.end() ? plain + "…" : plain;
  }
}
