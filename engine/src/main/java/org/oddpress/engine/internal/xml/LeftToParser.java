package org.oddpress.engine.internal.xml;

/** Says that {@link QuickParser} cannot vouch for a file, so the JDK's parser must read it. */
final class LeftToParser extends RuntimeException {
  private static final long serialVersionUID = 1;

  LeftToParser() {
    super(null, null, false, false);
  }
}
