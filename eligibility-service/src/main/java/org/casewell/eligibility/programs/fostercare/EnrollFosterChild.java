package org.casewell.eligibility.programs.fostercare;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.core.people.Identifiers;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.events.Address;
import org.casewell.events.ChildPlaced;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;
import org.casewell.policy.State;
import org.casewell.rules.facts.PersonEdit;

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
  private final CoverChildInCare coverChild;
  private final FosterCareOffice office;

  EnrollFosterChild(
      CaseLocks locks,
      PlacementRepository placements,
      ReviewEndOfCare reviewEndOfCare,
      PersonRepository people,
      IdentifyNewcomers identifyNewcomers,
      CoverChildInCare coverChild,
      FosterCareOffice office) {
    this.locks = locks;
    this.placements = placements;
    this.reviewEndOfCare = reviewEndOfCare;
    this.people = people;
    this.identifyNewcomers = identifyNewcomers;
    this.coverChild = coverChild;
    this.office = office;
  }

  @Override
  public Class<ChildPlaced> type() {
    return ChildPlaced.class;
  }

  @Override
  @CaseAction
  public void handle(ChildPlaced placed, Actor actor) {
    Optional<PlacementRepository.Placement> stored =
        placements.lock(placed.dcn(), placed.placementId());
    boolean isLatest =
        placements.saveIfLatest(
            placed.placementId(), placed.version(), placed.dcn(), placed.end(), placed.titleIvE());
    Optional<CaseId> known = placements.caseOf(placed.dcn());
    // A placement that arrives after word of its end is still owed its days.
    boolean isOwed =
        known.isEmpty() || stored.filter(one -> one.titleIvE() && !one.linked()).isPresent();
    if (placed.titleIvE() && (isLatest || isOwed)) {
      LockedCase locked = locks.edit(known.orElseGet(() -> open(placed, actor)), actor);
      placements.link(placed.placementId(), locked.id());
      LocalDate leftOn = isLatest ? placed.end() : stored.orElseThrow().leftOn();
      coverChild.cover(locked, placed.placementId(), placed.start(), leftOn);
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
}
