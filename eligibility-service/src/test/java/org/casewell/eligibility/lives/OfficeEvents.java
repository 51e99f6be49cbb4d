package org.casewell.eligibility.lives;

/** What happens in the agency, its data sources and the post. */
final class OfficeEvents {
  private OfficeEvents() {}

  /** The sources report the family's true income, savings and hours. */
  record DataMatch() implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.worker.matchData();
    }
  }

  /** From now on the sources report shortly before each renewal. */
  record DataBeforeRenewals() implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.worker.matchesBeforeRenewals = true;
    }
  }

  /** The sources report some days after the next closure is mailed: while it runs, or after it. */
  record DataAfterNextClosure(int days) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.household.onNextClosure(
          closure -> life.inFamily(life.today.plusDays(days), life.worker::matchData));
    }
  }

  /** The next letter, and all after it, stay in the mailroom for some days. */
  record MailIsLate(int days) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.mailroom.nextDelay = days;
    }
  }

  /** The next letter that starts a clock comes back after some days. */
  record MailComesBack(int days) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.mailroom.nextReturnsAfter = days;
    }
  }

  /** There is no daily run for some days. */
  record RunsAreMissed(int days) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.runsResumeOn = life.today.plusDays(days);
    }
  }
}
