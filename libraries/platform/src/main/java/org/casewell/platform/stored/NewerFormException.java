package org.casewell.platform.stored;

/** A row was written by a later release. Reading it could drop or misread its fields. */
final class NewerFormException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NewerFormException(StoredForm form, int found) {
    super(
        "A stored %s has version %d, and this release reads up to version %d. Run the later release that wrote it."
            .formatted(form.name(), found, form.version()));
  }
}
