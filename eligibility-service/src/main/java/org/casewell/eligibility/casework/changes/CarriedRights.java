package org.casewell.eligibility.casework.changes;

import java.time.LocalDate;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Postpartum;

/**
 * Keeps facts that protect a member, such as a covered pregnancy, when a reported change restates
 * their facts and leaves those out.
 */
final class CarriedRights {
  private CarriedRights() {}

  /**
   * A covered pregnancy ends only by a dated change, from which {@link Member} starts the
   * postpartum period.
   */
  static Person into(Person facts, Member member, LocalDate day, boolean correction) {
    Person before = member.factsOn(day);
    boolean keepsPregnancy =
        correction
            && facts.pregnancy() == null
            && facts.postpartum() == null
            && member.hasOngoingCoverage();
    // A second pregnancy's end must not be hidden behind the first one's.
    Postpartum carried = before.pregnancy() != null && !correction ? null : before.postpartum();
    return facts
        .edit()
        .americanIndian(facts.americanIndian() || (before.americanIndian() && !correction))
        .engagement(facts.engagement() != null ? facts.engagement() : member.facts().engagement())
        .pregnancy(
            keepsPregnancy ? before.pregnancy() : facts.pregnancy(),
            facts.postpartum() != null ? facts.postpartum() : carried)
        .babiesNotListed(
            facts.babiesNotListed() != null ? facts.babiesNotListed() : before.babiesNotListed())
        .motherCoveredBy(
            facts.motherCoveredBy() != null ? facts.motherCoveredBy() : before.motherCoveredBy())
        .done();
  }
}
