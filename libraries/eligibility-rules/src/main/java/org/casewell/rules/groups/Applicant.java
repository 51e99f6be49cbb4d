package org.casewell.rules.groups;

import java.time.LocalDate;
import java.util.function.Function;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.household.Family;
import org.casewell.rules.household.Member;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Trace;
import org.casewell.rules.trace.Verdict;

/**
 * One person being decided.
 *
 * @param appliedOn the day of the application, which is later than a retroactive day
 * @param childCoverage whether a child in the family has health coverage, or will have
 */
public record Applicant(
    Member member,
    Family family,
    Trace trace,
    LocalDate appliedOn,
    Function<Member, Verdict> childCoverage) {

  Person person() {
    return member.person();
  }

  Policy policy() {
    return trace.policy();
  }

  LocalDate date() {
    return policy().date();
  }

  Trial tryFor(Group group) {
    return new Trial(this, group);
  }

  LocalDate postpartumEnd(Postpartum postpartum) {
    return Protection.postpartumEnd(postpartum, trace.option(Settings.POSTPARTUM_YEAR));
  }

  boolean isPregnantOrPostpartum() {
    Postpartum past = person().postpartum();
    return member.isPregnant()
        || (past != null
            && !past.endedOn().isAfter(date())
            && !date().isAfter(postpartumEnd(past)));
  }
}
