package org.oddpress.engine.internal.css;

import java.util.List;

/** A piece of a stylesheet. */
public sealed interface CssItem {
  /** {@code property: value}. */
  record Declaration(String property, String value) implements CssItem {}

  /** A selector or an at-rule, with what stands in its braces. */
  record Rule(String prelude, List<CssItem> items) implements CssItem {
    /** The name of an at-rule, such as {@code media}; empty for a selector. */
    public String keyword() {
      return prelude.startsWith("@") ? Tokenizer.tokens(prelude).get(0).keyword() : "";
    }
  }
}
