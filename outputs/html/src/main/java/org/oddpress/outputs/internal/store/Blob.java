package org.oddpress.outputs.internal.store;

/** Some bytes in a {@link BlobFile}. */
public record Blob(long at, int length, long checksum) {}
