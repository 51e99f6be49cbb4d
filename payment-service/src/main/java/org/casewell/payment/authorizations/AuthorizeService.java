package org.casewell.payment.authorizations;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.edits.AuthorizationTerms;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.vendors.VendorRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.jspecify.annotations.Nullable;

/**
 * Adds or updates the authorization that lets a vendor invoice a service for a child. One that
 * exceeds a cap is accepted, and {@link FindAuthorizationsOverCap} lists it.
 */
@ApplicationScoped
@Transactional
class AuthorizeService {
  private static final int MOST_MONTHS = 36;

  private final ChildRepository children;
  private final VendorRepository vendors;
  private final AuthorizationRepository authorizations;
  private final EditTables tables;

  AuthorizeService(
      ChildRepository children,
      VendorRepository vendors,
      AuthorizationRepository authorizations,
      EditTables tables) {
    this.children = children;
    this.vendors = vendors;
    this.authorizations = authorizations;
    this.tables = tables;
  }

  Versioned<Authorization> add(AuthorizationTerms terms, Actor actor) {
    var faults = new ArrayList<Fault>();
    children
        .find(terms.dcn(), true)
        .ifPresentOrElse(
            child -> ChildScope.require(actor.scope(), child.details().county()),
            () -> faults.add(ChildRepository.UNKNOWN));
    if (vendors.find(terms.dvn()).isEmpty()) {
      faults.add(VendorRepository.UNKNOWN);
    }
    tables
        .on(actor.today())
        .wrongArea(terms.serviceCode(), terms.programArea())
        .ifPresent(message -> faults.add(new Fault("programArea", message)));
    return save(UUID.randomUUID(), null, terms, faults, actor);
  }

  Versioned<Authorization> update(UUID id, AuthorizationTerms terms, IfMatch ifMatch, Actor actor) {
    children.lock(authorizations.load(id).value().terms().dcn());
    Versioned<Authorization> stored = authorizations.load(id);
    ifMatch.check(stored.version());
    AuthorizationTerms before = stored.value().terms();
    if (!before.isFor(terms.dcn(), terms.dvn(), terms.serviceCode())
        || before.programArea() != terms.programArea()) {
      throw Refusal.byRule(
          "DIFFERENT_SERVICE",
          "Only the months, units and rate can change. For another child, vendor or code, add an authorization.");
    }
    return save(id, before, terms, new ArrayList<>(), actor);
  }

  private Versioned<Authorization> save(
      UUID id,
      @Nullable AuthorizationTerms before,
      AuthorizationTerms terms,
      List<Fault> faults,
      Actor actor) {
    long months = ChronoUnit.MONTHS.between(terms.firstMonth(), terms.lastMonth()) + 1;
    if (months < 1 || months > MOST_MONTHS) {
      faults.add(
          new Fault("lastMonth", "must give 1 to " + MOST_MONTHS + " months from firstMonth"));
    }
    Refusal.unlessEmpty(faults);
    for (Authorization other : authorizations.ofChild(terms.dcn())) {
      AuthorizationTerms theirs = other.terms();
      if (!other.id().equals(id)
          && theirs.isFor(terms.dcn(), terms.dvn(), terms.serviceCode())
          && (theirs.covers(terms.firstMonth()) || terms.covers(theirs.firstMonth()))) {
        throw Refusal.byRule(
            "AUTHORIZATION_OVERLAPS",
            "Authorization "
                + other.id()
                + " covers this service in some of these months. Update that one.");
      }
    }
    return authorizations.save(id, before, terms, actor);
  }
}
