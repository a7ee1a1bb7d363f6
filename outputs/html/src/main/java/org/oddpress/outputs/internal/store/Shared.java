package org.oddpress.outputs.internal.store;

/** A record that many others hold, and that is therefore stored only once. */
public interface Shared {}
