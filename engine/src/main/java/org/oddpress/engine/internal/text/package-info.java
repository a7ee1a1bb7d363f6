/**
 * Facts about strings: white space, scripts, accents, near misses in spelling, JSON.
 *
 * <p>May use no other internal package.
 */
@NullMarked
package org.oddpress.engine.internal.text;

import org.jspecify.annotations.NullMarked;
