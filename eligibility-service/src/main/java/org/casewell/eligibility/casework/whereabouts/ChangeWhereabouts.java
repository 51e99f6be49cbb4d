package org.casewell.eligibility.casework.whereabouts;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseView;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.casewell.rules.tables.Procedures;

/** Keeps where a household is reached, and which office has its case. */
@ApplicationScoped
class ChangeWhereabouts {
  private final CountyOfficeRepository offices;
  private final CaseRepository cases;
  private final TaskRepository tasks;
  private final CaseJournal journal;
  private final AuditTrail audit;

  ChangeWhereabouts(
      CountyOfficeRepository offices,
      CaseRepository cases,
      TaskRepository tasks,
      CaseJournal journal,
      AuditTrail audit) {
    this.offices = offices;
    this.cases = cases;
    this.tasks = tasks;
    this.journal = journal;
    this.audit = audit;
  }

  @Transactional
  Versioned<CaseView> setContact(UUID caseId, NewContact asked, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.editAnyKind(caseId, ifMatch, actor);
    var contact =
        new Contact(
            requireNonNullElse(asked.language(), "en"),
            asked.address(),
            asked.representative(),
            asked.caseName());
    cases.setContact(caseId, contact);
    Versioned<CaseView> view = cases.view(caseId, actor);
    if (asked.caseName() != null && !asked.caseName().equals(view.value().caseName())) {
      throw Refusal.invalid(
          "caseName", "must be the ref of a living adult at home who is not sanctioned");
    }
    audit.edited(actor, "case.contact-replaced", file.subjects(), file.contact(), contact);
    journal.record(
        file,
        "case.contact-changed",
        "The address, language, case name or representative was changed.",
        actor);
    return view;
  }

  /** Coverage is the state's, so none of it changes. The case's open tasks go with it. */
  @Transactional
  Versioned<CaseView> transfer(UUID caseId, Transfer transfer, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    String county = transfer.county().strip();
    String office = offices.officeServing(file.state(), county).orElse(county);
    cases.assign(caseId, office, requireNonNullElse(transfer.worker(), office));
    if (transfer.address() != null) {
      cases.setContact(caseId, file.contact().at(transfer.address()));
    }
    String from = requireNonNullElse(file.county(), "no county") + " (" + file.worker() + ")";
    LocalDate due =
        file.policy()
            .get(Procedures.WORKING_DAYS)
            .after(actor.today(), file.policy().get(Procedures.TRANSFER_DAYS));
    tasks.raise(
        caseId,
        TaskKind.CASE_TRANSFERRED,
        "",
        due,
        "This case came from "
            + from
            + ". If its file has not arrived by the due date, tell the area administrator.",
        actor);
    journal.record(
        file,
        "case.transferred",
        "Transferred from " + from + " to " + office + ", for a household in " + county + ".",
        actor);
    return cases.view(caseId, actor);
  }
}
