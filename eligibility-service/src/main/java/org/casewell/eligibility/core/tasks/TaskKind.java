package org.casewell.eligibility.core.tasks;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "What a task is about. More values may be added.")
public enum TaskKind {
  ALERT,
  DECIDE_APPLICATION,
  DECIDE_CHANGE,
  GIVE_DELAY_REASON,
  INFORMATION_DUE,
  NOTICE_UNMAILED,
  RETURNED_MAIL,
  LIKELY_DUPLICATE,
  REVIEW_BY_HAND,
  NEEDS_OWN_CASE,
  HEARING_DUE,
  CARRY_OUT_HEARING,
  CASE_TRANSFERRED,
  THIRD_PARTY,
  DEATH_REPORTED,
  COUPON_HELD,
  SSI_QUESTION,
  DATA_MATCH,
  RENEW_BY_HAND,
  SEND_APPLICATION,
  CASE_SET_ASIDE,
  DECIDE_OTHER_GROUPS,
  CONFIRM_BIRTH
}
