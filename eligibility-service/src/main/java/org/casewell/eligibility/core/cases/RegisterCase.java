package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.Versioned;
import org.casewell.rules.facts.Consistency;

/** Registers an application as a pending case. */
@ApplicationScoped
class RegisterCase {
  private final CaseLocks locks;
  private final IdentifyNewcomers identifyNewcomers;

  RegisterCase(CaseLocks locks, IdentifyNewcomers identifyNewcomers) {
    this.locks = locks;
    this.identifyNewcomers = identifyNewcomers;
  }

  @CaseAction
  Versioned<CaseView> register(NewCase application, Actor actor) {
    Refusal.unlessEmpty(faultsOf(application, actor.today()));
    LocalDate appliedOn = application.appliedOn();
    var contact =
        new Contact(
            requireNonNullElse(application.language(), "en"),
            application.address(),
            application.representative(),
            null);
    LockedCase locked =
        locks.open(
            application.state(),
            appliedOn,
            application.retroactive(),
            contact,
            application.county(),
            requireNonNullElse(application.worker(), actor.user()),
            actor);
    if (application.foodOnly()) {
      locked.markFoodOnly();
    }
    identifyNewcomers.requireInScope("people", application.people(), actor.scope());
    identifyNewcomers.addTo(locked, application.people(), appliedOn, appliedOn);
    IdentifyNewcomers.checkSize(locked.file());
    CaseDeadlines.followApplications(locked);
    locked.note("case.registered", "Application of " + appliedOn + " registered.");
    return locked.view();
  }

  private static List<Fault> faultsOf(NewCase application, LocalDate today) {
    var faults = new ArrayList<Fault>();
    if (application.appliedOn().isAfter(today)) {
      faults.add(new Fault("appliedOn", "is after today, " + today));
    }
    if (application.people().stream().anyMatch(member -> member.facts().applies())
        == application.foodOnly()) {
      faults.add(
          new Fault(
              "people",
              application.foodOnly()
                  ? "must all have applying false on a foodOnly case"
                  : "must include someone who is applying"));
    }
    Consistency.contradictions(application.application())
        .forEach(found -> faults.add(new Fault(found.field(), found.message())));
    return faults;
  }
}
