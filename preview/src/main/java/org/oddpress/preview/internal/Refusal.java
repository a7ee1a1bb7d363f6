package org.oddpress.preview.internal;

/** A request that gets no answer but a status and the reason. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String reason) {
    super(reason);
    this.status = status;
  }
}
