package org.casewell.payment.placements;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.events.ChildPlaced;
import org.casewell.events.PlacementEnded;
import org.casewell.payment.children.Child;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.EditTables;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.messaging.Outbox;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.jspecify.annotations.Nullable;

/**
 * Begins, ends, corrects or withdraws a child's placement, and tells eligibility-service. It holds
 * the child's lock, as payment entry does.
 */
@ApplicationScoped
@Transactional
class RecordPlacement {
  private final ChildRepository children;
  private final PlacementRepository placements;
  private final EditTables tables;
  private final Outbox outbox;
  private final AuditTrail audit;

  RecordPlacement(
      ChildRepository children,
      PlacementRepository placements,
      EditTables tables,
      Outbox outbox,
      AuditTrail audit) {
    this.children = children;
    this.placements = placements;
    this.tables = tables;
    this.outbox = outbox;
    this.audit = audit;
  }

  Placement place(Dcn dcn, PlacementDetails details, Actor actor) {
    return save(
        children.lock(dcn),
        null,
        new Placement(UUID.randomUUID(), 1, dcn, details, false, actor.today(), actor.user()),
        actor);
  }

  /** Ends or corrects a placement. Sending what is already stored changes nothing. */
  Placement change(Dcn dcn, UUID id, PlacementDetails details, IfMatch ifMatch, Actor actor) {
    Child child = children.lock(dcn);
    Placement before = changeable(dcn, id, ifMatch);
    return details.equals(before.details())
        ? before
        : save(child, before.details(), before.next(details, false, actor), actor);
  }

  Placement withdraw(Dcn dcn, UUID id, IfMatch ifMatch, Actor actor) {
    Child child = children.lock(dcn);
    Placement before = changeable(dcn, id, ifMatch);
    return save(child, before.details(), before.next(before.details(), true, actor), actor);
  }

  private Placement changeable(Dcn dcn, UUID id, IfMatch ifMatch) {
    Placement latest = placements.latest(dcn, id);
    ifMatch.check(latest.version());
    if (latest.withdrawn()) {
      throw Refusal.wrongState(
          "PLACEMENT_WITHDRAWN", "This placement was withdrawn. Add a new one.");
    }
    return latest;
  }

  private Placement save(
      Child child, @Nullable PlacementDetails before, Placement placement, Actor actor) {
    PlacementDetails details = placement.details();
    if (details.end() != null && details.end().isBefore(details.start())) {
      throw Refusal.invalid("end", "is before start");
    }
    for (Placement other : placements.current(child.dcn())) {
      if (!other.id().equals(placement.id()) && other.period().overlaps(placement.period())) {
        throw Refusal.byRule(
            "PLACEMENT_OVERLAPS",
            "It overlaps placement "
                + other.id()
                + ", which starts on "
                + other.details().start()
                + ". End or correct that one first.");
      }
    }
    placements.add(placement);
    audit.edited(
        actor,
        placement.withdrawn() ? "placement.withdrawn" : "placement.saved",
        List.of(Child.subject(child.dcn()), Subject.of("placement", placement.id())),
        before,
        details);
    announce(child, before, placement, actor);
    return placement;
  }

  private void announce(
      Child child, @Nullable PlacementDetails before, Placement placement, Actor actor) {
    PlacementDetails now = placement.details();
    String state = tables.state().name();
    LocalDate end = placement.withdrawn() ? now.start() : now.end();
    boolean onlyEnded =
        before != null
            && end != null
            && before.equals(
                new PlacementDetails(now.type(), now.start(), before.end(), now.titleIvE()));
    if (!onlyEnded) {
      outbox.publish(
          new ChildPlaced(
              placement.id(),
              placement.version(),
              child.dcn().text(),
              state,
              child.details().name(),
              child.details().birthDate(),
              child.details().county(),
              now.type(),
              now.start(),
              now.end(),
              now.titleIvE()),
          actor);
    }
    if (end != null && (before == null || placement.withdrawn() || !end.equals(before.end()))) {
      outbox.publish(
          new PlacementEnded(
              placement.id(),
              placement.version(),
              child.dcn().text(),
              state,
              end,
              now.titleIvE(),
              placement.withdrawn()),
          actor);
    }
  }
}
