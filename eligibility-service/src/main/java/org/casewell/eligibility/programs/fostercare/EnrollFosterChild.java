package org.casewell.eligibility.programs.fostercare;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.people.Identifiers;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.events.Address;
import org.casewell.events.ChildPlaced;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;

/**
 * Gives Medicaid to a child whom payment-service reports as placed in title IV-E foster care. Such
 * a child needs no application (42 CFR 435.145), and gets a case of their own.
 */
@Singleton
class EnrollFosterChild implements EventHandler<ChildPlaced> {
  private static final String WORKER = "foster-care";

  private final CaseLocks locks;
  private final PlacementRepository placements;
  private final ReviewEndOfCare reviewEndOfCare;
  private final PersonRepository people;
  private final IdentifyNewcomers identifyNewcomers;
  private final ReinstateCoverage reinstateCoverage;
  private final AnnounceDecision announceDecision;
  private final FosterCareOffice office;

  EnrollFosterChild(
      CaseLocks locks,
      PlacementRepository placements,
      ReviewEndOfCare reviewEndOfCare,
      PersonRepository people,
      IdentifyNewcomers identifyNewcomers,
      ReinstateCoverage reinstateCoverage,
      AnnounceDecision announceDecision,
      FosterCareOffice office) {
    this.locks = locks;
    this.placements = placements;
    this.reviewEndOfCare = reviewEndOfCare;
    this.people = people;
    this.identifyNewcomers = identifyNewcomers;
    this.reinstateCoverage = reinstateCoverage;
    this.announceDecision = announceDecision;
    this.office = office;
  }

  @Override
  public Class<ChildPlaced> type() {
    return ChildPlaced.class;
  }

  @Override
  @CaseAction
  public void handle(ChildPlaced placed, Actor actor) {
    boolean isLatest =
        placements.saveIfLatest(
            placed.placementId(), placed.version(), placed.dcn(), placed.end(), placed.titleIvE());
    Optional<CaseId> known = placements.caseOf(placed.dcn());
    // A placement that arrives after word of its end is still owed its days.
    if (placed.titleIvE() && (isLatest || known.isEmpty())) {
      LockedCase locked = locks.edit(known.orElseGet(() -> open(placed, actor)), actor);
      placements.link(placed.placementId(), locked.id());
      cover(locked, placed);
    }
    reviewEndOfCare.review(placed.dcn(), actor);
  }

  private CaseId open(ChildPlaced placed, Actor actor) {
    State state = State.valueOf(placed.state());
    var address = new Address(office.street(), null, office.city(), state.name(), office.zip());
    var contact = new Contact("en", address, null, null);
    LockedCase locked =
        locks.open(state, placed.start(), false, contact, placed.county(), WORKER, actor);
    Optional<Individual> known = people.withDcn(placed.dcn());
    LocalDate born = known.map(Individual::birthDate).orElse(placed.birthDate());
    var child =
        new NewMember(
            known.map(Individual::id).orElse(null),
            placed.name(),
            Identifiers.ofChild(placed.dcn()),
            PersonEdit.citizen("child", born).titleIvE(true).done());
    identifyNewcomers.addTo(locked, List.of(child), placed.start(), placed.start());
    return locked.id();
  }

  /** The child's own case takes the coverage over, so that closing the family's cannot end it. */
  private void cover(LockedCase locked, ChildPlaced placed) {
    Member child = locked.members().get(0);
    LocalDate start =
        Dates.later(YearMonth.from(placed.start()).atDay(1), child.person().birthDate());
    boolean correctsThePast =
        placed.end() != null
            && placed.end().isBefore(locked.today())
            && child.stage() != Stage.PENDING
            && !child.facts().titleIvE();
    var days =
        new CoveredDays(
            CoverageProgram.MEDICAID,
            Category.FOSTER_CARE,
            start,
            correctsThePast ? placed.end() : null);
    if (days.end() != null && days.end().isBefore(start)) {
      return;
    }
    var holding = new Holding(days, locked.id(), placed.placementId());
    locked.coverageOf(child).grant(held -> held.enroll(holding));
    if (!correctsThePast) {
      reinstateCoverage.supersede(
          locked, child, closure -> closure.reason() != ClosureReason.DEATH);
      if (!child.facts().titleIvE()) {
        LocalDate from = Dates.later(placed.start(), child.versionOn(LocalDate.MAX).from());
        Person inCare = child.facts().edit().titleIvE(true).done();
        locked.update(child, edit -> edit.addFacts(DatedFacts.of(from, inCare)));
      }
      locked.update(child, edit -> edit.stage(Stage.DECIDED));
      CaseDeadlines.followApplications(locked);
    }
    if (!locked.member(child.ref()).timeline().days().equals(child.timeline().days())) {
      locked.note(
          "child.placed",
          "Title IV-E placement from " + placed.start() + ": covered from " + start + ".");
      List<Step> grounds = List.of(Finding.HAS_TITLE_IV_E.in(Group.TITLE_IV_E));
      MemberNews news = MemberNews.of(child.ref(), MemberResult.Result.APPROVED, grounds, start);
      announceDecision.announce(locked, placed.placementId(), List.of(news), null, null);
    }
  }
}
