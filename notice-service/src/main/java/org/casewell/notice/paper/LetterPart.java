package org.casewell.notice.paper;

/** The parts of a letter, in the order they are printed. */
public enum LetterPart {
  RESULT,
  REASONS,
  REQUEST,
  NEXT_STEPS,
  HEARING,
  INFORMATION,
  CARDS,
  ENCLOSURE,
  /** The rest of an enclosed form, on the same page. */
  FORM
}
