package org.oddpress.engine.internal.direct;

/** Takes the items of a value one by one. */
abstract class Sink {
  /** Stops at the first item, and so tells whether there is one. */
  static final Sink STOP =
      new Sink() {
        @Override
        boolean take(Object item) {
          return false;
        }
      };

  /** Says whether further items are wanted. */
  abstract boolean take(Object item);
}
