package org.oddpress.engine.internal.tags;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An attribute as it is written.
 *
 * @param value as written, with its references unresolved
 * @param valueRange what is between the quotes; null if there is no opening quote yet
 */
public record TagAttribute(
    String name, TextRange nameRange, String value, @Nullable TextRange valueRange) {
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** The places of the value's words. */
  public List<TextRange> words() {
    if (valueRange == null) {
      return List.of();
    }
    int start = valueRange.start();
    return WORD.matcher(value)
        .results()
        .map(word -> new TextRange(start + word.start(), start + word.end()))
        .toList();
  }
}
