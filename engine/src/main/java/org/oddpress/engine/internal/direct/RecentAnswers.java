package org.oddpress.engine.internal.direct;

import org.jspecify.annotations.Nullable;

/**
 * The answers lately given for short texts. Names, dates and addresses recur throughout an edition.
 * Threads may race for a place, since an entry is immutable.
 */
final class RecentAnswers {
  private static final int LONGEST_TEXT = 120;

  private final @Nullable Entry[] entries = new Entry[1024];

  private record Entry(String text, String question, Object answer) {}

  /** Null if none is known. */
  @Nullable Object get(String text, String question) {
    Entry entry = text.length() > LONGEST_TEXT ? null : entries[placeOf(text)];
    boolean fits = entry != null && entry.text.equals(text) && entry.question.equals(question);
    return entry != null && fits ? entry.answer : null;
  }

  /** Gives the answer back. */
  Object keep(String text, String question, Object answer) {
    if (text.length() <= LONGEST_TEXT) {
      entries[placeOf(text)] = new Entry(text, question, answer);
    }
    return answer;
  }

  private int placeOf(String text) {
    int hash = text.hashCode();
    return (hash ^ (hash >>> 16)) & (entries.length - 1);
  }
}
