package org.casewell.eligibility.lives;

/** What must hold in every life. */
enum Promise {
  ELIGIBLE_PEOPLE_STAY_COVERED,
  SAME_FACTS_SAME_COVERAGE,
  ORDER_OF_PEOPLE_DOES_NOT_MATTER,
  A_RETURNED_FORM_DOES_NO_HARM,
  GOOD_NEWS_TAKES_NOTHING,
  NOTICE_COMES_FIRST,
  LETTERS_ARE_TRUE,
  EVERY_ADULT_GETS_OUTREACH,
  TASKS_CAN_BE_ENDED,
  SOUND_REQUESTS_ARE_TAKEN;

  /**
   * {@code kind} is the same for every life that goes wrong in this way, and {@code detail} is this
   * life's.
   */
  BrokenPromise broken(String kind, Object detail) {
    return new BrokenPromise(this, kind, String.valueOf(detail));
  }
}
