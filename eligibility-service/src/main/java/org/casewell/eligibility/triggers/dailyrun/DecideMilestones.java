package org.casewell.eligibility.triggers.dailyrun;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.decision.DecideCase;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.Person;
import org.casewell.rules.groups.Protection;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.tables.Settings;

/**
 * Decides a case ahead of a day on which someone's group changes by time alone, such as a 19th
 * birthday, early enough for any closure's notice. A day at the end of a period is left to the
 * renewal.
 */
@Singleton
class DecideMilestones implements DailyStep {
  /** Besides the notice period, time for the letter to leave the office. */
  private static final int DAYS_TO_MAIL = 7;

  private static final int BAR_YEARS = 5;

  private final DecideCase decideCase;

  DecideMilestones(DecideCase decideCase) {
    this.decideCase = decideCase;
  }

  @Override
  public void act(LockedCase locked, RenewalFile renewalFile) {
    ahead(renewalFile)
        .filter(first -> !actOn(first, renewalFile).isAfter(locked.today()))
        .max(naturalOrder())
        .ifPresent(
            day -> {
              locked.addReviewDay(Dates.later(day, locked.today()));
              decideCase.decide(locked);
            });
  }

  @Override
  public Stream<LocalDate> days(LockedCase locked, RenewalFile renewalFile) {
    return ahead(renewalFile).map(first -> actOn(first, renewalFile));
  }

  private static LocalDate actOn(LocalDate first, RenewalFile renewalFile) {
    return first.minusDays(1L + renewalFile.policy().get(Procedures.NOTICE_DAYS) + DAYS_TO_MAIL);
  }

  /** The first days under new rules that no decision or renewal has reached. */
  private static Stream<LocalDate> ahead(RenewalFile renewalFile) {
    LocalDate decided = requireNonNullElse(renewalFile.file().decidedAsOf(), LocalDate.MAX);
    return renewalFile
        .file()
        .where(member -> renewalFile.isEnrolled(member) && !member.byHand())
        .stream()
        .flatMap(
            member ->
                firstDays(member, renewalFile)
                    .filter(
                        first ->
                            first.isAfter(decided)
                                && first.isAfter(renewalFile.periodStart(member).atDay(1))
                                && !first.isAfter(
                                    requireNonNullElse(member.renewalDue(), LocalDate.MAX))));
  }

  private static Stream<LocalDate> firstDays(Member member, RenewalFile renewalFile) {
    Person facts = member.knownOn(renewalFile.today());
    Stream<LocalDate> lastDays =
        Stream.of(
                birthdays(member, renewalFile),
                // An income that is known to start or stop is a change that the agency expects.
                renewalFile.file().members().stream()
                    .flatMap(earner -> earner.facts().incomes().stream())
                    .flatMap(
                        income ->
                            Stream.concat(
                                Stream.ofNullable(income.from()).map(month -> month.minusMonths(1)),
                                Stream.ofNullable(income.until())))
                    .map(YearMonth::atEndOfMonth),
                Stream.ofNullable(member.extension()).map(Extension::through),
                Stream.ofNullable(facts.postpartum())
                    .map(
                        past ->
                            Protection.postpartumEnd(
                                past, renewalFile.policy().get(Settings.POSTPARTUM_YEAR))),
                Stream.ofNullable(facts.immigration())
                    .map(Immigration::since)
                    .filter(
                        since ->
                            since != null
                                && member
                                    .coverage()
                                    .ongoing()
                                    .filter(
                                        held ->
                                            held.days().program()
                                                == CoverageProgram.EMERGENCY_MEDICAID)
                                    .isPresent())
                    .map(since -> since.plusYears(BAR_YEARS).minusDays(1)))
            .flatMap(days -> days);
    return lastDays.map(last -> last.plusDays(1));
  }

  /** A group that ends with a birthday lasts through its month. */
  private static Stream<LocalDate> birthdays(Member member, RenewalFile renewalFile) {
    LocalDate born = member.person().birthDate();
    Stream<LocalDate> days =
        member.coverage().ongoing().stream()
            .flatMap(
                held ->
                    switch (held.days().category()) {
                      case DEEMED_NEWBORN -> Stream.of(born.plusYears(1));
                      case CHILD -> Stream.of(born.plusYears(19));
                      case YOUNG_ADULT -> Stream.of(born.plusYears(21));
                      case FORMER_FOSTER_CARE -> Stream.of(born.plusYears(26));
                      case ADULT, DISABLED_WIDOW -> Stream.of(born.plusYears(65));
                      case PARENT_CARETAKER, TRANSITIONAL ->
                          renewalFile.file().members().stream()
                              .map(child -> child.person().birthDate())
                              .max(naturalOrder())
                              .stream()
                              .flatMap(
                                  youngest ->
                                      Stream.of(youngest.plusYears(18), youngest.plusYears(19)));
                      default -> Stream.<LocalDate>empty();
                    });
    return days.map(day -> YearMonth.from(day).atEndOfMonth());
  }
}
