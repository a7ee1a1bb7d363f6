package org.oddpress.engine.internal.saxon;

import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import net.sf.saxon.regex.RegexIterator;
import net.sf.saxon.regex.RegularExpression;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.iter.AtomicIterator;
import net.sf.saxon.z.IntIterator;
import org.oddpress.engine.internal.limits.Watchdog;

/**
 * A regular expression that passes a checkpoint whenever it reads a character of a long text.
 *
 * @param mayMatchNothing whether {@code replace} takes it although it matches the empty string, as
 *     eXist does
 */
public record WatchedRegex(RegularExpression regex, boolean mayMatchNothing)
    implements RegularExpression {
  /** No pattern takes long on a text of this length. */
  private static final int HARMLESS_LENGTH = 8;

  /** Where nothing is replaced, the result is the input itself. */
  private static UnicodeString unwatched(UnicodeString result) {
    return result instanceof WatchedText watched ? watched.text : result;
  }

  private static UnicodeString watched(UnicodeString text) {
    return text.length() <= HARMLESS_LENGTH ? text : new WatchedText(text.tidy());
  }

  @Override
  public boolean matches(UnicodeString input) {
    // Saxon asks this only to refuse such a pattern.
    return !(mayMatchNothing && input.isEmpty()) && regex.matches(watched(input));
  }

  @Override
  public boolean containsMatch(UnicodeString input) {
    return regex.containsMatch(watched(input));
  }

  @Override
  public AtomicIterator tokenize(UnicodeString input) {
    return regex.tokenize(watched(input));
  }

  @Override
  public RegexIterator analyze(UnicodeString input) {
    return regex.analyze(watched(input));
  }

  @Override
  public UnicodeString replace(UnicodeString input, UnicodeString replacement)
      throws XPathException {
    return unwatched(regex.replace(watched(input), replacement));
  }

  @Override
  public UnicodeString replaceWith(
      UnicodeString input, BiFunction<UnicodeString, UnicodeString[], UnicodeString> replacement)
      throws XPathException {
    return unwatched(regex.replaceWith(watched(input), replacement));
  }

  @Override
  public String getFlags() {
    return regex.getFlags();
  }

  @Override
  public boolean isPlatformNative() {
    return regex.isPlatformNative();
  }

  private static final class WatchedText extends UnicodeString {
    private final UnicodeString text;

    WatchedText(UnicodeString text) {
      this.text = text;
    }

    @Override
    public int codePointAt(long index) {
      Watchdog.checkpoint(0);
      return text.codePointAt(index);
    }

    @Override
    public long length() {
      return text.length();
    }

    @Override
    public int getWidth() {
      return text.getWidth();
    }

    @Override
    public long indexOf(int codePoint, long from) {
      return text.indexOf(codePoint, from);
    }

    @Override
    public long indexWhere(IntPredicate predicate, long from) {
      return text.indexWhere(predicate, from);
    }

    @Override
    public IntIterator codePoints() {
      return text.codePoints();
    }

    @Override
    public UnicodeString substring(long start, long end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
