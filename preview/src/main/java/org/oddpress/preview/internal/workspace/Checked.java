package org.oddpress.preview.internal.workspace;

import java.util.List;
import org.oddpress.schema.internal.validate.Finding;

/**
 * What is amiss in a file as it was at one time.
 *
 * @param findings in the file, in its parts, and in what it was checked against
 * @param unchecked why it could not be validated; empty if it could
 * @param hasFailed whether a fault has stopped the work, and so is the only finding
 * @param watch the files that all this rests on
 */
public record Checked(
    List<Finding> findings, String unchecked, boolean hasFailed, FileWatch watch) {}
