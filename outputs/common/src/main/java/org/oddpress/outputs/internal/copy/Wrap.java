package org.oddpress.outputs.internal.copy;

/** What the spans of a group have in common. */
public sealed interface Wrap {
  /** A named character style. Its format is what it changes in the words around it. */
  record Style(String name, TextFormat format) implements Wrap {}

  /**
   * A language, and with it a direction. Where only the script is known, the tag is such as {@code
   * und-Hebr}.
   */
  record Language(String tag) implements Wrap {
    public boolean isStated() {
      return !tag.isEmpty() && !tag.startsWith("und");
    }
  }

  /** A link. The address of a bookmark begins with {@code #}. */
  record Hyperlink(String address) implements Wrap {}

  /** The words that the note with a key is about. */
  record Lemma(int key) implements Wrap {}
}
