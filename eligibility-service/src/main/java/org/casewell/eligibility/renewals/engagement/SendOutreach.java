package org.casewell.eligibility.renewals.engagement;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.OutreachRepository;
import org.casewell.eligibility.core.letters.OutreachRules;
import org.casewell.eligibility.core.policy.PolicyEngines;

/**
 * Sends the outreach notice of 42 CFR 435.561 alone, to those in the adult group whom no other
 * letter has given it. It goes by who has had it, so it catches up with old and imported cases and
 * after missed runs.
 */
@Singleton
public class SendOutreach {

  private final PolicyEngines engines;
  private final OutreachRepository outreach;
  private final HouseholdLetters letters;

  SendOutreach(PolicyEngines engines, OutreachRepository outreach, HouseholdLetters letters) {
    this.engines = engines;
    this.outreach = outreach;
    this.letters = letters;
  }

  /**
   * Call this after the day's other letters, which may have carried the notice. One statement
   * serves all the cases. Gives those that got one.
   */
  public Set<CaseId> whereDue(List<LockedCase> all) {
    List<LockedCase> concerned = all.stream().filter(locked -> !owed(locked).isEmpty()).toList();
    if (concerned.isEmpty()) {
      return Set.of();
    }
    Map<CaseId, Map<String, LocalDate>> given =
        outreach.lastGiven(concerned.stream().map(LockedCase::id).toList());
    var written = new HashSet<CaseId>();
    for (LockedCase locked : concerned) {
      for (Member member : owed(locked)) {
        if (scheduleOf(locked)
            .isDue(member, given.getOrDefault(locked.id(), Map.of()).get(member.ref()))) {
          letters.sendOutreach(locked, member);
          locked.note(
              "outreach.written",
              "The notice about community engagement was written for "
                  + member.name().full()
                  + ".");
          written.add(locked.id());
        }
      }
    }
    return written;
  }

  public Stream<LocalDate> nextDays(LockedCase locked) {
    return locked.where(OutreachRules::isInAdultGroup).stream()
        .flatMap(scheduleOf(locked)::daysAhead);
  }

  private static List<Member> owed(LockedCase locked) {
    return locked.where(member -> OutreachRules.isOwed(member, locked.policy()));
  }

  private OutreachSchedule scheduleOf(LockedCase locked) {
    return new OutreachSchedule(locked.policy(), engines.current().book().changes(locked.state()));
  }
}
