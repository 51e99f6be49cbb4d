package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.Versioned;
import org.casewell.rules.facts.Consistency;

/** Registers an application as a pending case. */
@ApplicationScoped
class RegisterCase {
  private final CaseRepository cases;
  private final MemberRepository members;
  private final IdentifyNewcomers identifyNewcomers;
  private final CaseDeadlines deadlines;
  private final CaseJournal journal;

  RegisterCase(
      CaseRepository cases,
      MemberRepository members,
      IdentifyNewcomers identifyNewcomers,
      CaseDeadlines deadlines,
      CaseJournal journal) {
    this.cases = cases;
    this.members = members;
    this.identifyNewcomers = identifyNewcomers;
    this.deadlines = deadlines;
    this.journal = journal;
  }

  @Transactional
  Versioned<CaseView> register(NewCase application, Actor actor) {
    Refusal.unlessEmpty(faultsOf(application, actor.today()));
    LocalDate appliedOn = application.appliedOn();
    var contact =
        new Contact(
            requireNonNullElse(application.language(), "en"),
            application.address(),
            application.representative(),
            null);
    UUID id =
        cases.open(
            application.state(),
            appliedOn,
            application.retroactive(),
            contact,
            application.county(),
            requireNonNullElse(application.worker(), actor.user()),
            actor);
    if (application.foodOnly()) {
      cases.markFoodOnly(id);
    }
    List<UUID> ids =
        identifyNewcomers.identify(id, "people", application.people(), List.of(), actor);
    for (int i = 0; i < ids.size(); i++) {
      members.add(
          id,
          ids.get(i),
          DatedFacts.of(appliedOn, application.people().get(i).facts()),
          appliedOn,
          null);
    }
    CaseFile file = cases.get(id, actor);
    IdentifyNewcomers.checkSize(file);
    deadlines.updateApplication(id, actor);
    journal.record(file, "case.registered", "Application of " + appliedOn + " registered.", actor);
    return cases.view(file);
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
