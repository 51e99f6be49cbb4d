package org.casewell.eligibility.programs.food;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.events.FoodDecided;
import org.casewell.events.MemberResult;
import org.casewell.rules.food.FoodDetermination;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Language;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/** Has a household's food assistance letters written. */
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
    send(
        locked,
        certification,
        certification.id(),
        certification.approved() ? FoodDecided.Kind.APPROVED : FoodDecided.Kind.DENIED,
        ZERO,
        certification.target(),
        certification.approved() ? regular : certification.firstMonth());
  }

  /** A null month is one that follows from the mailing. */
  void send(
      LockedCase locked,
      Certification certification,
      UUID id,
      FoodDecided.Kind kind,
      BigDecimal was,
      FoodDetermination result,
      @Nullable YearMonth from) {
    List<Member> people = locked.where(member -> result.household().contains(member.ref()));
    boolean prorated = kind == FoodDecided.Kind.APPROVED && certification.isInitial();
    List<FoodDecided.MonthPaid> firstMonths =
        Stream.iterate(
                certification.firstMonth(),
                month -> kind == FoodDecided.Kind.APPROVED && month.isBefore(from),
                month -> month.plusMonths(1))
            .map(month -> new FoodDecided.MonthPaid(month, certification.amountIn(month)))
            .toList();
    Language language = Language.of(locked.file().contact().language());
    List<MemberResult.Ground> reasons =
        Stream.concat(
                result.trace().stream(),
                prorated
                    ? Stream.of(
                        Finding.FOOD_FIRST_MONTH.with(
                            certification.appliedOn(),
                            certification.amountIn(certification.firstMonth())))
                    : Stream.<Step>empty())
            .filter(
                step ->
                    kind != FoodDecided.Kind.EXPIRING
                        && step.finding() != Finding.FOOD_INCOME_COUNTED
                        && step.finding() != Finding.FOOD_INCOME_EXCLUDED)
            .map(
                step ->
                    new MemberResult.Ground(
                        step.finding().name(), language.say(byName(step, locked)), step.citation()))
            .toList();
    locked.note(
        "food.decided",
        "Food assistance: %s, $%s a month%s."
            .formatted(kind, result.benefit(), from == null ? " once the letter is mailed" : ""));
    letters.send(
        locked,
        words ->
            new FoodDecided(
                words.household(),
                id,
                kind,
                people.stream().map(Member::id).toList(),
                people.stream().map(Member::name).toList(),
                was,
                result.benefit(),
                firstMonths,
                from,
                certification.approved() ? certification.lastMonth() : null,
                NOTICE_DAYS,
                reasons));
  }

  /** A letter has a name where a trace has a ref. */
  private static Step byName(Step step, LockedCase locked) {
    String ref = step.values().get("ref");
    return ref == null ? step : step.finding().with(locked.member(ref).name().full());
  }
}
