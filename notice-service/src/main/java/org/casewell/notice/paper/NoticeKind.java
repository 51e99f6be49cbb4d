package org.casewell.notice.paper;

import java.util.EnumSet;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a letter is about. */
@Schema(
    description =
        "What a letter is about. A household's letter is a CLOSURE when anyone's coverage ends or becomes less, and otherwise an APPROVAL when anyone is approved. More values may be added.")
public enum NoticeKind {
  APPROVAL,
  DENIAL,
  CLOSURE,
  CHANGE,
  RENEWAL,
  RENEWAL_PACKET,
  REQUEST_FOR_INFORMATION,
  WITHDRAWAL,
  REINSTATEMENT,
  APPEAL,
  CARD,
  CERTIFICATE,
  COUPON,
  PROVIDER_SPEND_DOWN,
  SHORT_STAY,
  PREMIUM_STATEMENT,
  PREMIUM_CHANGE,
  FOOD_APPROVAL,
  FOOD_DENIAL,
  FOOD_CHANGE,
  FOOD_EXPIRY,
  PAYMENT_REJECTED,
  ENGAGEMENT_OUTREACH;

  /** 42 CFR 431.210 and 435.917. */
  Set<LetterPart> requiredParts() {
    return switch (this) {
      case APPROVAL, DENIAL, CLOSURE, RENEWAL, FOOD_APPROVAL, FOOD_DENIAL, FOOD_CHANGE ->
          EnumSet.of(
              LetterPart.RESULT, LetterPart.REASONS, LetterPart.NEXT_STEPS, LetterPart.HEARING);
      case CHANGE, WITHDRAWAL, REINSTATEMENT, PREMIUM_CHANGE, FOOD_EXPIRY ->
          EnumSet.of(LetterPart.RESULT, LetterPart.NEXT_STEPS, LetterPart.HEARING);
      case REQUEST_FOR_INFORMATION, RENEWAL_PACKET ->
          EnumSet.of(LetterPart.RESULT, LetterPart.REQUEST);
      case ENGAGEMENT_OUTREACH -> EnumSet.of(LetterPart.RESULT, LetterPart.INFORMATION);
      case PAYMENT_REJECTED ->
          EnumSet.of(LetterPart.RESULT, LetterPart.REASONS, LetterPart.NEXT_STEPS);
      default -> EnumSet.of(LetterPart.RESULT);
    };
  }
}
