package org.casewell.eligibility.programs.food;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.events.FoodDecided;
import org.casewell.events.FoodDecided.Kind;
import org.casewell.events.MemberResult;
import org.casewell.rules.food.FoodDetermination;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Language;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/** Sends the letters about food assistance, and notes each in the case's narrative. */
@Singleton
class FoodLetters {
  /** 7 CFR 273.13(a)(1). */
  static final int NOTICE_DAYS = 10;

  private final HouseholdLetters letters;

  FoodLetters(HouseholdLetters letters) {
    this.letters = letters;
  }

  /** An approval gives the amount that goes on, and each month before it. */
  void sendDecision(LockedCase locked, Certification certification) {
    YearMonth regular =
        requireNonNullElse(
            certification.payroll().issuanceMonth(), certification.lastMonth().plusMonths(1));
    Kind kind = certification.approved() ? Kind.APPROVED : Kind.DENIED;
    YearMonth from = certification.approved() ? regular : certification.firstMonth();
    send(locked, certification, certification.id(), kind, ZERO, certification.target(), from);
  }

  /** A null month is one that follows from the mailing. */
  void send(
      LockedCase locked,
      Certification certification,
      UUID id,
      Kind kind,
      BigDecimal was,
      FoodDetermination result,
      @Nullable YearMonth from) {
    List<Member> people = locked.where(member -> result.household().contains(member.ref()));
    var steps = new ArrayList<>(result.trace());
    var firstMonths = new ArrayList<FoodDecided.MonthPaid>();
    if (kind == Kind.APPROVED) {
      YearMonth first = certification.firstMonth();
      for (YearMonth month = first; month.isBefore(from); month = month.plusMonths(1)) {
        firstMonths.add(new FoodDecided.MonthPaid(month, certification.amountIn(month)));
      }
      if (certification.isInitial()) {
        BigDecimal prorated = certification.amountIn(first);
        steps.add(Finding.FOOD_FIRST_MONTH.with(certification.appliedOn(), prorated));
      }
    }
    List<MemberResult.Ground> reasons = kind == Kind.EXPIRING ? List.of() : reasons(locked, steps);
    String when = from == null ? " once the letter is mailed" : "";
    locked.note(
        "food.decided",
        "Food assistance: %s, $%s a month%s.".formatted(kind, result.benefit(), when));
    letters.send(
        locked,
        words ->
            new FoodDecided(
                words.household(),
                id,
                kind,
                people.stream().map(one -> one.id().value()).toList(),
                people.stream().map(Member::name).toList(),
                was,
                result.benefit(),
                firstMonths,
                from,
                certification.approved() ? certification.lastMonth() : null,
                NOTICE_DAYS,
                reasons));
  }

  /** Tells what has been added for each month that a cut without notice had lowered. */
  void sendRestored(
      LockedCase locked,
      Certification certification,
      StartedReduction cut,
      List<FoodDecided.MonthPaid> added) {
    List<Member> people = locked.where(member -> cut.before().household().contains(member.ref()));
    locked.note(
        "food.restored",
        added.stream()
            .map(one -> "$" + one.amount() + " for " + one.month())
            .collect(
                joining(
                    ", ", "Food assistance restored, as the notice of its cut came back: ", ".")));
    letters.send(
        locked,
        words ->
            new FoodDecided(
                words.household(),
                UUID.randomUUID(),
                Kind.RESTORED,
                people.stream().map(one -> one.id().value()).toList(),
                people.stream().map(Member::name).toList(),
                cut.benefit(),
                cut.before().benefit(),
                added,
                added.get(0).month(),
                certification.lastMonth(),
                NOTICE_DAYS,
                List.of()));
  }

  /** Calls back the letter of the cut that waits, if there is one, and ends its tasks. */
  void dropReduction(LockedCase locked, Certification certification) {
    Certification.Reduction cut = certification.reduction();
    if (cut != null) {
      AwaitsNotice.stopWaiting(locked, cut.id());
      letters.withdraw(locked, cut.id());
    }
  }

  /** The budget's steps in the household's language, without the line for each income. */
  private static List<MemberResult.Ground> reasons(LockedCase locked, List<Step> steps) {
    Language language = Language.of(locked.file().contact().language());
    var reasons = new ArrayList<MemberResult.Ground>();
    for (Step step : steps) {
      Finding finding = step.finding();
      if (finding != Finding.FOOD_INCOME_COUNTED && finding != Finding.FOOD_INCOME_EXCLUDED) {
        // A letter has a name where a trace has a ref.
        String ref = step.values().get("ref");
        Step named = ref == null ? step : finding.with(locked.member(ref).name().full());
        reasons.add(new MemberResult.Ground(finding.name(), language.say(named), step.citation()));
      }
    }
    return reasons;
  }
}
