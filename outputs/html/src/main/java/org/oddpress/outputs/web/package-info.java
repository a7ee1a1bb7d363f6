/** The web page. */
@NullMarked
package org.oddpress.outputs.web;

import org.jspecify.annotations.NullMarked;
