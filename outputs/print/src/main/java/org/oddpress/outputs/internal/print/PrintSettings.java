package org.oddpress.outputs.internal.print;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.oddpress.outputs.internal.print.page.Paper;

/** What the user has chosen for print. */
public record PrintSettings(
    @Nullable Paper paper,
    String font,
    List<Path> fontFolders,
    boolean lineNumbers,
    DoubleConsumer progress) {}
