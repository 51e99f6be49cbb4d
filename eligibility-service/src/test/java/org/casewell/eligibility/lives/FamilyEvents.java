package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.casewell.rules.facts.Pregnancy;

/**
 * What happens to a family. A new kind of event is a record here, and a line in {@link
 * LifeGenerator}.
 */
final class FamilyEvents {
  private FamilyEvents() {}

  /** How the agency learns of a new income. */
  enum Channel {
    REPORTED,
    DATA_MATCH,
    NEXT_FORM
  }

  /** A raise, a cut in pay, a new job or a lost one. */
  record Wages(String ref, int amount, Channel channel, int daysAgo) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find(ref)
          .filter(earner -> earner.ssi == 0 && earner.wages != amount)
          .ifPresent(
              earner -> {
                boolean good = amount < earner.wages && life.truth.agreesWith(life.reported);
                earner.wages = amount;
                tell(
                    life,
                    channel,
                    good ? Step.Kind.GOOD_NEWS : Step.Kind.CHANGE,
                    life.today.minusDays(daysAgo));
              });
    }
  }

  /** Social Security's rise of January 1, in tenths of a percent. */
  record JanuaryRise(int perMille, Channel channel) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      List<Relative> paid =
          life.truth.all().stream()
              .filter(one -> one.socialSecurity > 0 && one.benefitSince < life.today.getYear())
              .toList();
      if (!paid.isEmpty()) {

        paid.forEach(one -> one.raiseBenefit(life.today.getYear(), perMille));
        tell(life, channel, Step.Kind.CHANGE, life.today.withDayOfYear(1));
      }
    }
  }

  /** A pregnancy, and later the birth, which may miss its due date and be reported late. */
  record Pregnant(String ref, int babies, int dueInDays, int daysOverdue, int reportedAfter)
      implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find(ref)
          .filter(mother -> mother.pregnancy == null)
          .ifPresent(
              mother -> {
                boolean good = life.truth.agreesWith(life.reported);
                mother.pregnancy = new Pregnancy(babies, life.today.plusDays(dueInDays));
                life.worker.report(good ? Step.Kind.GOOD_NEWS : Step.Kind.CHANGE, life.today);
                LocalDate born = life.today.plusDays((long) dueInDays + daysOverdue);
                life.inFamily(
                    born.plusDays(reportedAfter),
                    () ->
                        life.truth.find(ref).ifPresent(one -> life.worker.reportBirth(one, born)));
              });
    }
  }

  /** An older child comes to live with a parent. */
  record ChildMovesIn(int age) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find("ana")
          .filter(parent -> !parent.isUnder(age + 16, life.today) && life.isNew("jo"))
          .ifPresent(
              parent -> {
                boolean good = life.truth.agreesWith(life.reported);
                life.truth.add(new Relative("jo", life.today.minusYears(age).minusDays(50)))
                        .parents =
                    List.of("ana");
                life.worker.report(good ? Step.Kind.GOOD_NEWS : Step.Kind.CHANGE, life.today);
              });
    }
  }

  /** She marries the partner whom she lives with, or else a newcomer with these wages. */
  record Marriage(int wages) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find("ana")
          .filter(bride -> bride.spouse == null && (life.truth.has("ben") || life.isNew("ben")))
          .ifPresent(
              bride -> {
                if (!life.truth.has("ben")) {
                  Relative groom =
                      life.truth.add(new Relative("ben", life.today.minusYears(40).minusDays(9)));
                  groom.wages = wages;
                }
                bride.spouse = "ben";
                life.truth.find("ben").orElseThrow().spouse = "ana";
                life.worker.report(Step.Kind.CHANGE, life.today);
              });
    }
  }

  /** A partner or a grown child moves to a home of their own. */
  record LeavesHome(String ref) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find(ref)
          .filter(one -> !one.isUnder(19, life.today) && life.truth.has("ana"))
          .ifPresent(
              one -> {
                life.truth.remove(ref);
                life.worker.report(Step.Kind.CHANGE, life.today);
              });
    }
  }

  /** A death, of which the family or the Death Master File tells. */
  record Death(String ref, int daysAgo, boolean byFile) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find(ref)
          .filter(one -> one.pregnancy == null)
          .ifPresent(one -> life.worker.reportDeath(ref, life.today.minusDays(daysAgo), byFile));
    }
  }

  /** Medicare begins at 65, and work gives way to Social Security. */
  record Retires(String ref, int benefit) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find(ref)
          .filter(one -> !one.medicare)
          .ifPresent(
              one -> {
                one.medicare = true;
                one.wages = 0;
                one.startBenefit(one.ssi > 0 ? 0 : benefit, life.today);
                life.worker.report(Step.Kind.CHANGE, life.today);
              });
    }
  }

  /**
   * Someone stops working, is found disabled and gets SSI. The State Data Exchange may tell of it
   * first.
   */
  record SsiBegins(String ref, boolean byExchange) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find(ref)
          .filter(one -> one.ssi == 0 && one.socialSecurity == 0 && one.immigration == null)
          .ifPresent(
              one -> {
                if (byExchange) {
                  life.worker.takeSsiRecord(one);
                }
                one.wages = 0;
                one.ssi = 900;
                one.disabled = true;
                one.savings = Math.min(one.savings, 900);
                life.worker.report(Step.Kind.CHANGE, life.today);
              });
    }
  }

  /** A Social Security benefit ends someone's SSI. */
  record SsiEnds(String ref, int benefit) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find(ref)
          .filter(one -> one.ssi > 0)
          .ifPresent(
              one -> {
                one.ssi = 0;
                one.startBenefit(benefit, life.today);
                one.lastSsiMonth = YearMonth.from(life.today).minusMonths(1);
                life.worker.report(Step.Kind.CHANGE, life.today);
              });
    }
  }

  /** Full-time study begins or ends. */
  record Study(String ref) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth
          .find(ref)
          .ifPresent(
              one -> {
                one.student = !one.student;
                life.worker.report(Step.Kind.CHANGE, life.today);
              });
    }
  }

  /** The family moves house, or leaves the state for good. */
  record Move(boolean outOfState) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.worker.reportMove(outOfState);
    }
  }

  /** Someone asks to end their own coverage. */
  record AsksToClose(String ref) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.truth.find(ref).ifPresent(one -> life.worker.closeOnRequest(ref));
    }
  }

  /** Whoever has no coverage applies again. */
  record AppliesAgain() implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.worker.reopen();
    }
  }

  /** The family applies for food assistance. */
  record AppliesForFood() implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.worker.applyForFood();
    }
  }

  /** The family reports whatever it has kept to itself. */
  record TellsAll() implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.worker.report(Step.Kind.CHANGE, life.today);
    }
  }

  /** From now on the family takes this many days to answer a letter. */
  record AnswersAfter(int days) implements LifeEvent {
    static final AnswersAfter NEVER = new AnswersAfter(9999);

    @Override
    public void happen(Simulation life) {
      life.household.answersAfter = days;
    }
  }

  /** The family appeals the next closure, and wins or loses. */
  record AppealsNextClosure(boolean wins) implements LifeEvent {
    @Override
    public void happen(Simulation life) {
      life.household.onNextClosure(
          closure ->
              life.inFamily(life.today.plusDays(6), () -> life.worker.fileAppeal(closure, wins)));
    }
  }

  private static void tell(Simulation life, Channel channel, Step.Kind kind, LocalDate occurredOn) {
    if (channel == Channel.REPORTED) {
      life.worker.report(kind, occurredOn);
    } else if (channel == Channel.DATA_MATCH) {
      life.worker.matchData();
    }
  }
}
