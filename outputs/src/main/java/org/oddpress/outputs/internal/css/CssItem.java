package org.oddpress.outputs.internal.css;

import java.util.List;

/** A piece of a stylesheet. */
public sealed interface CssItem {
  /** {@code property: value}. */
  record Declaration(String property, String value) implements CssItem {}

  /** A selector or an at-rule, with what stands in its braces. */
  record Rule(String prelude, List<CssItem> items) implements CssItem {}
}
