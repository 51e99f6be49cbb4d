package org.casewell.eligibility.lives;

import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.lives.CaseState.Insured;
import org.casewell.events.MemberResult;

/**
 * A new dependant, a pregnancy or a lower income must not bring a closure, except as {@link
 * #lawfulCause} lists.
 */
final class GoodNewsTakesNothing implements Check {
  private final Simulation life;
  private Family before;

  GoodNewsTakesNothing(Simulation life) {
    this.life = life;
    this.before = life.truth.copy();
  }

  @Override
  public void stepped(Step step) {
    if (step.kind() == Step.Kind.GOOD_NEWS) {
      for (Letter letter : step.letters()) {
        for (Insured member : life.atHome()) {
          letter
              .lossOf(member.id())
              .filter(loss -> lawfulCause(member, loss).isEmpty())
              .ifPresent(
                  loss -> {
                    throw Promise.GOOD_NEWS_TAKES_NOTHING.broken("a closure followed", letter);
                  });
        }
      }
    }
    before = life.reported.copy();
  }

  private Optional<String> lawfulCause(Insured member, MemberResult loss) {
    if (!before.has(member.ref())) {
      return Optional.empty();
    }
    CoveredCalendar held = member.calendar();
    if (loss.remaining().contains("MEDICAID")
        && held.on(CoveredCalendar.LAST, Benefit.HELP_WITH_MEDICARE)
            == Benefit.HELP_WITH_MEDICARE.rankOf("QI")) {
      return Optional.of(
          "QI is only for those with no other Medicaid: 42 U.S.C. 1396a(a)(10)(E)(iv)");
    }
    if (member.ref().equals("ana")
        && before.find("ana").orElseThrow().pregnancy != null
        && life.reported.find("ana").orElseThrow().pregnancy == null
        && life.oracle.rankOf("ana", Benefit.HEALTH, life.reported, life.today)
            < held.on(life.today, Benefit.HEALTH)) {
      return Optional.of(
          "A birth was reported after its postpartum period had run out: 42 CFR 435.170");
    }
    if (loss.reasons().stream().anyMatch(ground -> ground.code().equals("ACTIVITY_HOURS_SHORT"))) {
      return Optional.of("A lost job also loses the hours that a waiver requires: 42 U.S.C. 1315");
    }
    Relative spouse =
        life.reported
            .find(String.valueOf(life.reported.find(member.ref()).orElseThrow().spouse))
            .orElse(null);
    if (spouse != null
        && !spouse.medicare
        && spouse.wages < before.find(spouse.ref).map(was -> was.wages).orElse(0)
        && loss.reasons().stream()
            .anyMatch(ground -> ground.code().equals("COUNTABLE_OVER_LIMIT"))) {
      return Optional.of("A couple's limit needs a spouse with income to deem: 20 CFR 416.1163(d)");
    }
    for (Benefit benefit : Benefit.values()) {
      if (Stream.of(0, 20)
          .anyMatch(
              days ->
                  life.oracle.rankOf(member.ref(), benefit, before, life.today.plusDays(days))
                      < held.on(CoveredCalendar.LAST, benefit))) {
        return Optional.of(
            "The person had stopped qualifying before the news came: 42 CFR 435.916(d)");
      }
    }
    return Optional.empty();
  }
}
