package org.casewell.eligibility.triggers.dailyrun;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.UnreportedBirth;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.deciding.decision.DecideCase;
import org.casewell.eligibility.renewals.renewal.Renewal;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.Person;
import org.casewell.rules.groups.Protection;
import org.casewell.rules.nonmagi.JanuaryRise;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.tables.Settings;

/**
 * Decides a case ahead of a day on which someone's group changes by time alone, such as a 19th
 * birthday, early enough for any closure's notice. A day at the end of a period is left to the
 * renewal. It also asks the worker about a due date that has passed, and decides {@link
 * OutdatedClosures} again.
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
    for (Member member : renewalFile.members()) {
      if (birthPresumedFrom(member, renewalFile)
          .filter(day -> !day.isAfter(locked.today()))
          .isPresent()) {
        UnreportedBirth.followUp(locked, member);
      }
    }
    OutdatedClosures.dayToReview(renewalFile)
        .ifPresent(
            day -> {
              // Once its letter is mailed, a closure has ended the coverage that is to be reviewed.
              CaseDeadlines.retryUncovered(locked, locked.today(), locked.today());
              locked.addReviewDay(day);
              decideCase.decide(locked);
            });
    ahead(renewalFile)
        .filter(first -> !dayToDecide(first, renewalFile).isAfter(locked.today()))
        .max(naturalOrder())
        .ifPresent(
            day -> {
              locked.addReviewDay(Dates.later(day, locked.today()));
              decideCase.decide(locked);
            });
  }

  @Override
  public Stream<LocalDate> days(LockedCase locked, RenewalFile renewalFile) {
    Stream<LocalDate> births =
        renewalFile.members().stream()
            .flatMap(member -> birthPresumedFrom(member, renewalFile).stream());
    return Stream.concat(
        ahead(renewalFile).map(first -> dayToDecide(first, renewalFile)),
        Stream.concat(births, dataCountsFrom(renewalFile).stream())
            .filter(locked.today()::isBefore));
  }

  private static Optional<LocalDate> birthPresumedFrom(Member member, RenewalFile renewalFile) {
    return UnreportedBirth.presumedFrom(member)
        .filter(
            day ->
                member.isAlive()
                    && member.removedOn() == null
                    && renewalFile.anyone(Member::hasOngoingCoverage));
  }

  /**
   * Data that showed January's rise cost nobody anything when it came. The run weighs it again once
   * the rise counts.
   */
  private static Optional<LocalDate> dataCountsFrom(RenewalFile renewalFile) {
    return renewalFile.evidence().isEmpty()
            || renewalFile.nobody(member -> member.coverage().ongoingSavings().isPresent())
        ? Optional.empty()
        : riseCountsFrom(renewalFile.policy());
  }

  /**
   * The first day from the policy's on which January's rise counts. It is not known until the
   * year's guideline is.
   */
  private static Optional<LocalDate> riseCountsFrom(Policy policy) {
    return JanuaryRise.isLeftOut(policy)
        ? JanuaryRise.lastDay(policy).map(last -> last.plusDays(1))
        : Optional.of(policy.date());
  }

  private static LocalDate dayToDecide(LocalDate first, RenewalFile renewalFile) {
    return first.minusDays(1L + renewalFile.policy().get(Procedures.NOTICE_DAYS) + DAYS_TO_MAIL);
  }

  /** The first days under new rules that no decision or renewal has reached. */
  private static Stream<LocalDate> ahead(RenewalFile renewalFile) {
    LocalDate decided = requireNonNullElse(renewalFile.file().decidedAsOf(), LocalDate.MAX);
    var ahead = new ArrayList<LocalDate>();
    for (Member member : renewalFile.where(one -> renewalFile.isEnrolled(one) && !one.byHand())) {
      LocalDate reached = reached(member, decided, renewalFile);
      LocalDate due = requireNonNullElse(member.renewalDue(), LocalDate.MAX);
      LastResult last = member.lastResult();
      Optional<LocalDate> rise =
          last == null || !last.riseLeftOut() || reached.equals(LocalDate.MAX)
              ? Optional.empty()
              : riseCountsFrom(renewalFile.policy().on(Dates.later(reached, renewalFile.today())));
      Stream.concat(firstDays(member, renewalFile), rise.stream())
          .filter(first -> first.isAfter(reached) && !first.isAfter(due))
          .forEach(ahead::add);
    }
    return ahead.stream();
  }

  /** A renewal has looked ahead to its new period, unless facts have been decided since. */
  private static LocalDate reached(Member member, LocalDate decided, RenewalFile renewalFile) {
    boolean decidedSince =
        renewalFile.renewalOf(member).map(Renewal::endedOn).filter(decided::isAfter).isPresent();
    return decidedSince ? decided : Dates.later(decided, renewalFile.periodStart(member).atDay(1));
  }

  private static Stream<LocalDate> firstDays(Member member, RenewalFile renewalFile) {
    Person facts = member.knownOn(renewalFile.today());
    // A group that ends with a birthday lasts through its month.
    var lastDays = new ArrayList<LocalDate>();
    birthdays(member, renewalFile).forEach(day -> lastDays.add(YearMonth.from(day).atEndOfMonth()));
    // An income that is known to start or stop is a change that the agency expects.
    for (Member earner : renewalFile.members()) {
      for (Income income : earner.facts().incomes()) {
        Stream.ofNullable(income.from())
            .forEach(month -> lastDays.add(month.atDay(1).minusDays(1)));
        Stream.ofNullable(income.until()).forEach(month -> lastDays.add(month.atEndOfMonth()));
      }
    }
    Stream.ofNullable(member.extension()).map(Extension::through).forEach(lastDays::add);
    if (facts.postpartum() != null) {
      boolean year = renewalFile.policy().get(Settings.POSTPARTUM_YEAR);
      lastDays.add(Protection.postpartumEnd(facts.postpartum(), year));
    }
    LocalDate since = facts.immigration() == null ? null : facts.immigration().since();
    if (since != null && member.coverage().goesOnIn(CoverageProgram.EMERGENCY_MEDICAID)) {
      lastDays.add(since.plusYears(BAR_YEARS).minusDays(1));
    }
    fundingEndsOn(member, facts, renewalFile.policy())
        .ifPresent(day -> lastDays.add(day.minusDays(1)));
    return lastDays.stream().map(last -> last.plusDays(1));
  }

  /** The birthdays, the member's own or the youngest child's, on which their group may end. */
  private static List<LocalDate> birthdays(Member member, RenewalFile renewalFile) {
    LocalDate born = member.person().birthDate();
    Holding held = member.coverage().ongoing().orElse(null);
    if (held == null) {
      return List.of();
    }
    return switch (held.days().category()) {
      case DEEMED_NEWBORN -> List.of(born.plusYears(1));
      case CHILD -> List.of(born.plusYears(19));
      case YOUNG_ADULT -> List.of(born.plusYears(21));
      case FORMER_FOSTER_CARE -> List.of(born.plusYears(26));
      case ADULT, DISABLED_WIDOW -> List.of(born.plusYears(65));
      case PARENT_CARETAKER, TRANSITIONAL -> {
        LocalDate youngest =
            renewalFile.members().stream()
                .map(one -> one.person().birthDate())
                .reduce(born, Dates::later);
        yield List.of(youngest.plusYears(18), youngest.plusYears(19));
      }
      default -> List.of();
    };
  }

  /**
   * The first day without federal funds for the member's immigration status, if that comes within
   * their period.
   */
  private static Optional<LocalDate> fundingEndsOn(Member member, Person facts, Policy policy) {
    Immigration immigration = facts.immigration();
    if (immigration == null || member.renewalDue() == null) {
      return Optional.empty();
    }
    return Optional.of(policy.on(member.renewalDue()).figure(Settings.UNFUNDED))
        .filter(unfunded -> unfunded.value().contains(immigration.status()))
        .map(Figure::from);
  }
}
