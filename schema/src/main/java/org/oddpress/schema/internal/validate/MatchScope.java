package org.oddpress.schema.internal.validate;

import com.thaiopensource.relaxng.match.MatchContext;
import org.jspecify.annotations.Nullable;

/** What Jing asks about the place of a value: which namespaces its prefixes stand for. */
class MatchScope implements MatchContext, TellingDatatypes.Listener {
  /** For trials, in which no value has a prefix and no one listens. */
  static final MatchScope NONE = new MatchScope();

  @Override
  public void accepted(TypedValue.Type type, String value) {}

  @Override
  public @Nullable String resolveNamespacePrefix(String prefix) {
    return prefix.isEmpty() ? "" : null;
  }

  @Override
  public @Nullable String getPrefix(String namespace) {
    return null;
  }

  @Override
  public @Nullable String getBaseUri() {
    return null;
  }

  @Override
  public boolean isUnparsedEntity(String name) {
    return true;
  }

  @Override
  public boolean isNotation(String name) {
    return true;
  }
}
