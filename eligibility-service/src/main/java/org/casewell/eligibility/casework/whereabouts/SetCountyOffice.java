package org.casewell.eligibility.casework.whereabouts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;

/** Records which office takes a county's cases. Only later transfers follow it. */
@ApplicationScoped
class SetCountyOffice {
  private final CountyOfficeRepository offices;
  private final AuditTrail audit;

  SetCountyOffice(CountyOfficeRepository offices, AuditTrail audit) {
    this.offices = offices;
    this.audit = audit;
  }

  @Transactional
  CountyOffice set(State state, String county, CountyOffice office, Actor actor) {
    if (county.isBlank() || county.length() > 60) {
      throw Refusal.invalid("county", "must have 1 to 60 characters");
    }
    actor.scope().require(state.name(), county);
    offices.save(state, county.strip(), office);
    audit.edited(
        actor, "office.saved", List.of(Subject.of("county", state + " " + county)), null, office);
    return office;
  }
}
