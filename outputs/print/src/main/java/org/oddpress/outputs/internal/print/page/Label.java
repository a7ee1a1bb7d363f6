package org.oddpress.outputs.internal.print.page;

import org.oddpress.outputs.internal.print.line.Line;

/** A line that is added to a finished page, and the place of its baseline on the paper. */
public record Label(Line line, float x, float y) {}
