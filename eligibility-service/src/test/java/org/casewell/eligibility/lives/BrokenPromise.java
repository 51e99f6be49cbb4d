package org.casewell.eligibility.lives;

/** The first thing that went wrong in a life. */
final class BrokenPromise extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Promise promise;
  final String kind;

  /** The life up to that moment, a line for each thing that happened. */
  String story = "";

  BrokenPromise(Promise promise, String kind, String detail) {
    super(promise + ": " + kind + ": " + detail, null, false, false);
    this.promise = promise;
    this.kind = promise + ": " + kind;
  }
}
