package org.oddpress.engine.internal.saxon;

import java.util.ArrayList;
import java.util.Optional;
import net.sf.saxon.regex.RegularExpression;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.str.StringView;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;

/** A regular expression in the syntax of XPath. */
public final class XPathRegex {
  private final RegularExpression regex;

  /** Throws {@link IllegalArgumentException} if the pattern is faulty. */
  public XPathRegex(String pattern, Processor processor) {
    try {
      regex =
          processor
              .getUnderlyingConfiguration()
              .compileRegularExpression(StringView.of(pattern), "", "XP31", new ArrayList<>());
    } catch (XPathException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** As {@code replace()} does it; nothing if the pattern matches nowhere. */
  public Optional<String> replace(String input, String replacement) throws SaxonApiException {
    try {
      if (!regex.containsMatch(StringView.of(input))) {
        return Optional.empty();
      }
      return Optional.of(
          regex.replace(StringView.of(input), StringView.of(replacement)).toString());
    } catch (XPathException | UncheckedXPathException e) {
      throw new SaxonApiException(e.getMessage(), e);
    }
  }
}
