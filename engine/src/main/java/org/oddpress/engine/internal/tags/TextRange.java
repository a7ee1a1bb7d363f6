package org.oddpress.engine.internal.tags;

/** The characters of a text from one offset up to, but without, another. */
public record TextRange(int start, int end) {
  /** Whether a cursor at this offset is in the range, or touches it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
