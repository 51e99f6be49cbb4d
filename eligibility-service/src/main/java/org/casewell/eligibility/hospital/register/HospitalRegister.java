package org.casewell.eligibility.hospital.register;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Sql;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.PresumptiveSettings;

/** Registers and finds the hospitals that may grant presumptive eligibility. */
@ApplicationScoped
public class HospitalRegister {
  private final Sql sql;
  private final HospitalRepository hospitals;
  private final PolicyEngines engines;
  private final AuditTrail audit;

  HospitalRegister(Sql sql, HospitalRepository hospitals, PolicyEngines engines, AuditTrail audit) {
    this.sql = sql;
    this.hospitals = hospitals;
    this.engines = engines;
    this.audit = audit;
  }

  public Optional<Versioned<Hospital>> find(String id) {
    return hospitals.withId(Scalars.read("id", id, String.class));
  }

  /** The hospital that a token names, or a refusal that its staff can act on. */
  public Hospital ofStaff(Caller caller) {
    return caller
        .hospital()
        .flatMap(this::find)
        .map(Versioned::value)
        .orElseThrow(
            () ->
                Refusal.byRule(
                    "HOSPITAL_NOT_QUALIFIED",
                    "Your sign-in names no hospital that is in the agency's register."));
  }

  Page<Hospital> list(PageRequest page) {
    return hospitals.page(page);
  }

  @Transactional
  Versioned<Hospital> put(String id, HospitalDetails details, IfMatch ifMatch, Actor actor) {
    check(id, details, engines.current().book().on(details.state(), actor.today()));
    // A new hospital has no row to lock, so simultaneous saves take turns on its name.
    sql.lock("hospital " + id);
    Optional<Versioned<Hospital>> before = find(id);
    ifMatch.check(before);
    if (!Stream.concat(Stream.of(details), before.map(was -> was.value().details()).stream())
        .allMatch(one -> actor.scope().holdsState(one.state().name()))) {
      throw Refusal.forbidden("This hospital's state is outside the token's scope.");
    }
    hospitals.save(id, details);
    audit.edited(
        actor,
        "hospital.saved",
        List.of(Subject.of("hospital", id)),
        before.map(Versioned::value).orElse(null),
        details);
    return find(id).orElseThrow();
  }

  private static void check(String id, HospitalDetails details, Policy policy) {
    var faults = new ArrayList<Fault>();
    if (!id.matches("[\\w.-]{1,64}")) {
      faults.add(new Fault("id", "must be 1 to 64 letters, digits, dots, dashes or underscores"));
    }
    Set<String> regions = new TreeSet<>(policy.get(PresumptiveSettings.UNITS).keySet());
    if (!regions.isEmpty() && details.unit(policy).isEmpty()) {
      faults.add(new Fault("region", "must be one of " + String.join(", ", regions)));
    }
    if (details.qualifiedThrough() != null
        && details.qualifiedThrough().isBefore(details.qualifiedFrom())) {
      faults.add(new Fault("qualifiedThrough", "is before qualifiedFrom"));
    }
    Refusal.unlessEmpty(faults);
  }
}
