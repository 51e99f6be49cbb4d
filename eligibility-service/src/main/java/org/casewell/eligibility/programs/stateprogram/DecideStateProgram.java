package org.casewell.eligibility.programs.stateprogram;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.casework.manual.ApplyRulings;
import org.casewell.eligibility.casework.manual.ApplyRulings.Ruling;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.HouseholdFacts;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.programs.premium.BillPremiums;
import org.casewell.eligibility.programs.premium.SetPremium;
import org.casewell.eligibility.programs.stateprogram.StateProgramRequest.Candidate;
import org.casewell.eligibility.renewals.renewal.RenewalFileLoader;
import org.casewell.eligibility.renewals.renewal.RenewalStatus;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.policy.Policy;
import org.casewell.rules.Outcome;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Application;
import org.casewell.rules.stateprogram.StateProgram;
import org.casewell.rules.stateprogram.StateProgramResult;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.tables.ProgramSettings;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Decides who on a case qualifies for a state's own program of limited coverage, such as IowaCare.
 * Applicants are judged on the facts of their application's day, and members on today's.
 */
@ApplicationScoped
class DecideStateProgram {
  /** A certification period, and the time in which its renewal is decided. */
  private static final int MONTHS_AHEAD = 16;

  private final StateProgramDecisionRepository decisions;
  private final PolicyEngines engines;
  private final ApplyRulings applyRulings;
  private final ClosureRepository closures;
  private final RequestInformation requestInformation;
  private final SetPremium setPremium;
  private final BillPremiums premiums;
  private final RenewalFileLoader renewalFiles;

  DecideStateProgram(
      StateProgramDecisionRepository decisions,
      PolicyEngines engines,
      ApplyRulings applyRulings,
      ClosureRepository closures,
      RequestInformation requestInformation,
      SetPremium setPremium,
      BillPremiums premiums,
      RenewalFileLoader renewalFiles) {
    this.decisions = decisions;
    this.engines = engines;
    this.applyRulings = applyRulings;
    this.closures = closures;
    this.requestInformation = requestInformation;
    this.setPremium = setPremium;
    this.premiums = premiums;
    this.renewalFiles = renewalFiles;
  }

  @CaseAction
  StateProgramDecision decide(RequestedCase target, StateProgramRequest request, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    UUID id = UUID.randomUUID();
    var results = new ArrayList<StateProgramResult>();
    var rulings = new ArrayList<Ruling>();
    var needed = new ArrayList<RequestedItem>();
    for (Candidate candidate : candidates(locked, request)) {
      Member member = locked.member(candidate.ref());
      StateProgramResult result = weigh(locked, member, request, candidate);
      results.add(result);
      List<String> household = locked.members().stream().map(Member::ref).toList();
      var last =
          new LastResult(result.outcome(), null, List.of(), household, result.percentOfPoverty());
      locked.update(member, edit -> edit.lastResult(last));
      if (result.outcome() == Outcome.NEEDS_INFORMATION) {
        needs(result)
            .filter(item -> !requestInformation.awaits(locked, member, item.kind()))
            .forEach(needed::add);
      } else if (member.stage() != Stage.PENDING) {
        review(locked, member, result).ifPresent(rulings::add);
      } else {
        rulings.add(admit(locked, locked.member(member.ref()), result, candidate.premium()));
      }
    }
    locked.note(
        "case.decided",
        results.stream()
            .map(result -> locked.member(result.ref()).name().full() + " " + result.outcome())
            .collect(joining(", ", "Decided for the state's own program: ", ".")));
    if (!rulings.isEmpty()) {
      applyRulings.apply(locked, id, rulings);
    }
    if (!needed.isEmpty()) {
      requestInformation.send(locked, needed, null);
    }
    List<String> decided = results.stream().map(StateProgramResult::ref).toList();
    if (request.people() == null
        || locked.nobody(
            member -> member.hasOngoingCoverage() && !decided.contains(member.ref()))) {
      locked.markDecided(locked.today());
    }
    warnOfProgramsEnd(locked);
    premiums.advance(locked);
    String user = locked.actor().user();
    String version = locked.policy().version();
    return decisions.add(
        locked,
        new StateProgramDecision(id, locked.id(), locked.today(), user, version, request, results));
  }

  private StateProgramResult weigh(
      LockedCase locked, Member member, StateProgramRequest request, Candidate candidate) {
    boolean participant = member.stage() != Stage.PENDING;
    LocalDate day = participant ? locked.today() : member.appliedOn();
    BigDecimal childPremiums = requireNonNullElse(request.childPremiums(), ZERO);
    BigDecimal bills = requireNonNullElse(candidate.unpaidBills(), ZERO);
    Set<String> newborns = newbornsOn(day, locked);
    var claim = new StateProgram.Claim(member.ref(), childPremiums, bills, participant, newborns);
    Application facts = HouseholdFacts.on(day, locked.state(), locked.members(), any -> true);
    return new StateProgram(engines.current().book(), facts).decide(claim);
  }

  /**
   * Nobody is closed before other coverage has been tried, so the program's own end is put to the
   * worker.
   */
  private static void warnOfProgramsEnd(LockedCase locked) {
    for (int i = 0;
        i < MONTHS_AHEAD
            && locked.anyone(member -> member.coverage().goesOnIn(CoverageProgram.STATE_PROGRAM));
        i++) {
      LocalDate first = locked.today().withDayOfMonth(1).plusMonths(i);
      if (Procedures.stateProgram(locked.policy().on(first)).isEmpty()) {
        String text =
            "The state's own program ends on %s. Move or close its members by a manual decision."
                .formatted(first.minusDays(1));
        LocalDate dueOn = Dates.later(first.minusMonths(2), locked.today());
        locked.raiseTask(TaskKind.REVIEW_BY_HAND, StateProgramDecision.END_TASK, dueOn, text);
        return;
      }
    }
  }

  /** The earlier month comes only with an approval, and on the same income. */
  private Ruling admit(
      LockedCase locked, Member member, StateProgramResult result, @Nullable BigDecimal premium) {
    if (result.outcome() != Outcome.ELIGIBLE) {
      return new Ruling(member.ref(), null, member.appliedOn(), result.trace());
    }
    Policy policy = locked.policy().on(member.appliedOn());
    LocalDate start = member.appliedOn().withDayOfMonth(1);
    int back =
        locked.file().retroactive() && member.appliedOn().equals(locked.file().appliedOn())
            ? policy.get(ProgramSettings.RETROACTIVE_MONTHS)
            : 0;
    for (int i = 0;
        i < back && wasOpenTo(member, result.category(), policy.on(start.minusDays(1)));
        i++) {
      start = start.minusMonths(1);
    }
    var days = new CoveredDays(CoverageProgram.STATE_PROGRAM, result.category(), start, null);
    var grounds = new ArrayList<>(result.trace());
    setPremium.begin(locked, member, days, premium).ifPresent(grounds::add);
    return new Ruling(member.ref(), days, member.appliedOn(), grounds);
  }

  /**
   * Their days are counted from birth, since the coverage stays open until its letter is mailed.
   */
  private static Set<String> newbornsOn(LocalDate day, LockedCase locked) {
    int days = locked.policy().get(Procedures.STATE_NEWBORN_DAYS);
    return locked.members().stream()
        .filter(baby -> !day.isAfter(baby.person().birthDate().plusDays(days)))
        .filter(baby -> categoryOn(day, baby.timeline()) == Category.DEEMED_NEWBORN)
        .map(Member::ref)
        .collect(toSet());
  }

  /** The category in which the state's own program covers a day, if it does. */
  private static @Nullable Category categoryOn(LocalDate day, Timeline coverage) {
    return coverage
        .on(day)
        .map(Holding::days)
        .filter(days -> days.program() == CoverageProgram.STATE_PROGRAM)
        .map(CoveredDays::category)
        .orElse(null);
  }

  private static boolean wasOpenTo(Member member, Category category, Policy policy) {
    return Procedures.stateProgram(policy).isPresent()
        && (category == Category.PREGNANT
            || StateProgram.isOfAge(member.person().birthDate(), policy.date()));
  }

  /** A member hears only of a loss, another category, a renewal or a closure that is lifted. */
  private Optional<Ruling> review(LockedCase locked, Member member, StateProgramResult result) {
    LocalDate today = locked.today();
    if (result.outcome() != Outcome.ELIGIBLE) {
      return closures.looming(locked, member).isEmpty()
          ? Optional.of(new Ruling(member.ref(), null, today, result.trace()))
          : Optional.empty();
    }
    if (member.stage() == Stage.CLOSED) {
      // Qualifying does not undo a closure for something else, such as unpaid premiums.
      return Optional.empty();
    }
    boolean formIsBack =
        renewalFiles
            .of(locked)
            .renewalOf(member)
            .filter(renewal -> renewal.status() == RenewalStatus.AWAITING_WORKER)
            .isPresent();
    boolean same =
        member
            .coverage()
            .ongoing()
            .filter(held -> held.days().category() == result.category())
            .isPresent();
    boolean renews = formIsBack && ApplyRulings.renews(member, locked.policy());
    if (same && !renews && closures.looming(locked, member).isEmpty()) {
      return Optional.empty();
    }
    LocalDate start = YearMonth.from(today).plusMonths(same ? 0 : 1).atDay(1);
    var days = new CoveredDays(CoverageProgram.STATE_PROGRAM, result.category(), start, null);
    LocalDate periodFrom = periodFrom(member, locked.policy());
    return Optional.of(new Ruling(member.ref(), days, periodFrom, result.trace()));
  }

  /** Lifting a closure does not lengthen the period that was running. */
  private static LocalDate periodFrom(Member member, Policy policy) {
    LocalDate due = member.renewalDue();
    return due == null
        ? policy.date()
        : ApplyRulings.renews(member, policy)
            ? due.plusDays(1)
            : due.plusDays(1).minusMonths(policy.get(Settings.CERTIFICATION_MONTHS));
  }

  private static Stream<RequestedItem> needs(StateProgramResult result) {
    return result.trace().stream()
        .filter(step -> step.result() == Verdict.UNKNOWN)
        .map(
            step ->
                step.finding() == Finding.RESOURCES_NEEDED
                    ? ItemKind.RESOURCES
                    : ItemKind.IMMIGRATION_STATUS)
        .map(kind -> RequestedItem.of(result.ref(), kind));
  }

  private static List<Candidate> candidates(LockedCase locked, StateProgramRequest request) {
    List<Member> open = locked.where(member -> mayBeDecided(member, locked.today()));
    List<Candidate> people =
        request.people() != null
            ? request.people()
            : open.stream().map(member -> new Candidate(member.ref(), null, null)).toList();
    List<Member> named = locked.named("people", people.stream().map(Candidate::ref).toList());
    if (named.size() < people.size()) {
      throw Refusal.invalid("people", "lists someone twice");
    }
    if (named.isEmpty() || !open.containsAll(named)) {
      throw Refusal.wrongState(
          "NOBODY_TO_DECIDE",
          "Only someone who has a waiting application, or is in the program, can be decided for it.");
    }
    for (int i = 0; i < people.size(); i++) {
      if (people.get(i).premium() != null
          && locked.member(people.get(i).ref()).stage() != Stage.PENDING) {
        throw Refusal.invalid(
            "people[" + i + "].premium",
            "is for an applicant; change a member's on the premiums route");
      }
    }
    return people;
  }

  private static boolean mayBeDecided(Member member, LocalDate today) {
    Category held = categoryOn(today, member.coverage());
    boolean enrolled = held != null && held != Category.DEEMED_NEWBORN;
    return member.isAlive() && (member.stage() == Stage.PENDING || enrolled);
  }
}
