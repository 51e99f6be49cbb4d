package org.casewell.notice.household;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.events.CaseClosed;
import org.casewell.events.CaseDecided;
import org.casewell.events.ClosureLifted;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Enclosure;
import org.casewell.events.Event;
import org.casewell.events.Inquiry;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.Period;
import org.casewell.events.PersonCoverage;
import org.casewell.events.RenewalDue;
import org.casewell.events.Results;
import org.casewell.notice.paper.Enclosures;
import org.jspecify.annotations.Nullable;

/**
 * What a later event of a case does to the results that an unmailed letter gives. Stores nothing.
 */
record LaterNews(Event event) {
  /** Results that say only that coverage goes on, and so are worth nothing once it ends. */
  private static final Set<MemberResult.Result> GOING_ON =
      EnumSet.of(
          MemberResult.Result.CONTINUES, MemberResult.Result.CHANGED, MemberResult.Result.RENEWED);

  /** The event's own result for a person. */
  Optional<MemberResult> about(MemberResult told) {
    return results()
        .flatMap(
            results ->
                results.people().stream()
                    .filter(person -> person.personId().equals(told.personId()))
                    .findFirst());
  }

  boolean ends(@Nullable Inquiry inquiry) {
    return inquiry != null
        && event instanceof InquiryEnded ended
        && ended.requestId().equals(inquiry.requestId());
  }

  boolean tellsDeathOf(UUID personId) {
    return event instanceof CaseClosed closed
        && closed.reason().equals("DEATH")
        && closed.people().stream().anyMatch(person -> person.personId().equals(personId));
  }

  /**
   * The results of a letter of this date, without the people whom the event overtakes, and with the
   * others' days as they now are.
   */
  Results applyTo(Results told, LocalDate writtenOn) {
    List<MemberResult> people =
        told.people().stream()
            .filter(person -> !overtakes(person, told, writtenOn))
            .map(this::restated)
            .flatMap(Optional::stream)
            .toList();
    List<Name> dead =
        told.people().stream()
            .filter(person -> tellsDeathOf(person.personId()))
            .map(MemberResult::name)
            .toList();
    List<Enclosure> enclosures =
        told.enclosures().stream()
            .filter(one -> !(Enclosures.isCard(one) && dead.contains(one.person())))
            .toList();
    return withPeople(
        new Results(
            told.people(),
            ends(told.inquiry()) ? null : told.inquiry(),
            enclosures,
            told.outreach(),
            told.spendDowns()),
        people);
  }

  /** The same results for these people, without what was there only for the others. */
  static Results withPeople(Results told, List<MemberResult> people) {
    List<UUID> ids = people.stream().map(MemberResult::personId).toList();
    List<Name> gone =
        told.people().stream()
            .filter(person -> !ids.contains(person.personId()))
            .map(MemberResult::name)
            .toList();
    return new Results(
        people,
        told.inquiry(),
        told.enclosures().stream()
            .filter(one -> one.person() == null || !gone.contains(one.person()))
            .toList(),
        people.stream()
            .filter(person -> goesOn(person.coverage()))
            .map(MemberResult::personId)
            .filter(told.outreach()::contains)
            .toList(),
        told.spendDowns().stream().filter(terms -> !gone.containsAll(terms.people())).toList());
  }

  /** Whether results are still worth a letter: they say more than that coverage goes on. */
  static boolean hasNews(Results results) {
    return results.inquiry() != null
        || !results.outreach().isEmpty()
        || results.enclosures().stream().anyMatch(Enclosures::isCard)
        || results.people().stream()
            .anyMatch(person -> person.result() != MemberResult.Result.CONTINUES);
  }

  static MemberResult as(
      MemberResult told,
      MemberResult.Result result,
      List<Period> coverage,
      List<MemberResult.Ground> reasons,
      @Nullable LocalDate renewalDue) {
    return new MemberResult(
        told.personId(),
        told.name(),
        result,
        coverage,
        result == MemberResult.Result.MOVES ? told.remaining() : List.of(),
        told.monthsNotCovered(),
        renewalDue,
        reasons,
        told.noticeCode(),
        told.medicare());
  }

  private Optional<Results> results() {
    if (event instanceof CaseDecided decided) {
      return Optional.of(decided.results());
    }
    if (event instanceof ClosureProposed closure) {
      return Optional.of(closure.results());
    }
    if (event instanceof ClosureLifted lifted) {
      return Optional.ofNullable(lifted.results());
    }
    return event instanceof RenewalDue packet ? Optional.of(packet.results()) : Optional.empty();
  }

  private boolean overtakes(MemberResult told, Results letter, LocalDate writtenOn) {
    MemberResult now = about(told).orElse(null);
    return switch (told.result()) {
      case NEEDS_INFORMATION ->
          ends(letter.inquiry())
              || (now != null
                  && now.result() != MemberResult.Result.NEEDS_INFORMATION
                  && !now.reasons().isEmpty());
      case DENIED, WITHDRAWN -> now != null && decidesAgain(now, writtenOn);
      default -> false;
    };
  }

  /**
   * A denial stays true beside coverage that starts later, or that comes from the spend-down which
   * it offered.
   */
  private static boolean decidesAgain(MemberResult now, LocalDate deniedOn) {
    return now.result() == MemberResult.Result.DENIED
        || now.result() == MemberResult.Result.NEEDS_INFORMATION
        || now.coverage().stream()
            .anyMatch(
                period ->
                    !period.start().isAfter(deniedOn)
                        && !period.category().equals("MEDICALLY_NEEDY"));
  }

  /** Nothing, if there is no longer any coverage for the result to be about. */
  private Optional<MemberResult> restated(MemberResult told) {
    if (told.coverage().isEmpty()) {
      return Optional.of(told);
    }
    List<Period> coverage = coverageOf(told);
    boolean stops = goesOn(told.coverage()) && !goesOn(coverage);
    if (!ResultsPart.loses(told)
        && (coverage.isEmpty()
            || (stops && GOING_ON.contains(told.result()) && told.monthsNotCovered().isEmpty()))) {
      return Optional.empty();
    }
    LocalDate renewalDue =
        about(told)
            .filter(now -> now.result() == MemberResult.Result.CHANGED)
            .map(MemberResult::renewalDue)
            .orElse(told.renewalDue());
    MemberResult.Result result =
        stops && told.result() == MemberResult.Result.MOVES
            ? MemberResult.Result.ENDS
            : told.result();
    return Optional.of(as(told, result, coverage, told.reasons(), stops ? null : renewalDue));
  }

  /** The person's days as they now are, from the first that the letter gave. */
  private List<Period> coverageOf(MemberResult told) {
    LocalDate first = told.coverage().get(0).start();
    List<PersonCoverage> timelines =
        event instanceof CaseClosed closed
            ? closed.timelines()
            : event instanceof ClosureLifted lifted ? lifted.timelines() : List.of();
    return timelines.stream()
        .filter(whole -> whole.personId().equals(told.personId()))
        .findFirst()
        .map(PersonCoverage::coverage)
        .or(
            () ->
                about(told)
                    .filter(now -> goesOn(told.coverage()))
                    .map(now -> joined(told.coverage(), now.coverage())))
        .map(
            periods ->
                periods.stream()
                    .filter(period -> period.end() == null || !period.end().isBefore(first))
                    .toList())
        .orElse(told.coverage());
  }

  /** A later letter gives only the recent days, so the days before those stay as they were told. */
  private static List<Period> joined(List<Period> told, List<Period> recent) {
    var periods = new ArrayList<Period>();
    for (Period old : told) {
      LocalDate next =
          recent.stream()
              .filter(period -> isSavings(period) == isSavings(old))
              .map(Period::start)
              .min(naturalOrder())
              .orElse(null);
      if (next == null || (old.end() != null && old.end().isBefore(next))) {
        periods.add(old);
      } else if (old.start().isBefore(next)) {
        periods.add(new Period(old.program(), old.category(), old.start(), next.minusDays(1)));
      }
    }
    periods.addAll(recent);
    periods.sort(comparing(Period::start).thenComparing(LaterNews::isSavings));
    return periods;
  }

  private static boolean isSavings(Period period) {
    return period.category().equals("MEDICARE_SAVINGS");
  }

  static boolean goesOn(List<Period> coverage) {
    return coverage.stream().anyMatch(period -> period.end() == null);
  }
}
