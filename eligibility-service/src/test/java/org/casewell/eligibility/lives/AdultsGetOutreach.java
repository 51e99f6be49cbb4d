package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.lives.CaseState.Insured;
import org.casewell.events.Event;
import org.casewell.events.OutreachDue;
import org.casewell.events.OutreachGiven;

/**
 * From September 2026, everyone in the adult group has had the notice of 42 CFR 435.561, and nobody
 * gets it alone twice before the rule starts. After that, a new hardship brings it again.
 */
final class AdultsGetOutreach implements Check {
  /**
   * Three months and a look-back of one before 2027. A state with a longer look-back or an earlier
   * start owes it sooner.
   */
  private static final LocalDate DUE_EVERYWHERE = LocalDate.of(2026, 9, 1);

  private final Simulation life;
  private final Set<UUID> told = new HashSet<>();

  AdultsGetOutreach(Simulation life) {
    this.life = life;
  }

  @Override
  public void stepped(Step step) {
    for (Event event : step.events()) {
      if (event instanceof OutreachDue alone
          && told.contains(alone.personId())
          && life.today.getYear() < 2027) {
        throw Promise.EVERY_ADULT_GETS_OUTREACH.broken(
            "it went alone to someone who had had it", alone.name());
      }
      if (event instanceof OutreachGiven given) {
        told.add(given.personId());
      }
    }
  }

  @Override
  public void dayEnded() {
    if (life.today.isBefore(DUE_EVERYWHERE) || life.awaitsRun()) {
      return;
    }
    for (Insured member : life.atHome()) {
      if (!told.contains(member.id())
          && member.spans().stream()
              .anyMatch(
                  span ->
                      span.end() == null
                          && span.program().equals("MEDICAID")
                          && span.category().equals("ADULT"))) {
        throw Promise.EVERY_ADULT_GETS_OUTREACH.broken("an adult has not had it", member);
      }
    }
  }
}
