package org.oddpress.preview.internal;

import java.util.Arrays;
import java.util.Optional;
import org.oddpress.engine.internal.tags.TagTree;
import org.oddpress.engine.internal.tags.TextRange;
import org.oddpress.engine.internal.text.Json;

/**
 * The words at a place in a source. By them a view that has no marks, such as the PDF, finds that
 * place.
 *
 * @param share how far into its file the place is, from 0 to 1; it decides among equal passages
 */
record Passage(String words, double share) {
  private static final int LENGTH = 200;

  static Passage at(TagTree source, int offset) {
    String text = source.text();
    boolean isInTag = text.lastIndexOf('<', offset - 1) > text.lastIndexOf('>', offset - 1);
    int start = isInTag ? Math.max(offset, text.indexOf('>', offset) + 1) : offset;
    return new Passage(
        source.words(new TextRange(start, text.length()), LENGTH),
        (double) start / Math.max(1, text.length()));
  }

  /** Where two versions of a source begin to differ; nothing if they do not. */
  static Optional<Passage> ofChange(String old, String fresh) {
    int offset = Arrays.mismatch(old.toCharArray(), fresh.toCharArray());
    if (offset < 0) {
      return Optional.empty();
    }
    // What is typed at the end of a paragraph has few words after it.
    int textStart = Math.max(fresh.lastIndexOf('>', offset - 1) + 1, offset - LENGTH / 8);
    return Optional.of(at(new TagTree(fresh), textStart));
  }

  Json json() {
    return Json.of("words", words, "share", share);
  }
}
