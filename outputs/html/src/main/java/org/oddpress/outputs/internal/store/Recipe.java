package org.oddpress.outputs.internal.store;

import java.util.Collection;

/** A checksum of all that some files are made from. While that is the same, so are they. */
public final class Recipe {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private long sum = 1;

  public Recipe add(long number) {
    sum = (sum ^ number) * MULTIPLIER;
    sum ^= sum >>> Integer.SIZE;
    return this;
  }

  public Recipe add(String text) {
    for (int i = 0; i < text.length(); i++) {
      add(text.charAt(i));
    }
    return add(~text.length());
  }

  public Recipe addAll(Collection<String> texts) {
    texts.forEach(this::add);
    return add(texts.size());
  }

  public long sum() {
    return sum;
  }
}
