package org.casewell.eligibility.casework.whereabouts;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseView;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.events.CaseTransferred;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.casewell.rules.tables.Procedures;

/**
 * Changes a household's address, language or representative, and transfers its case to another
 * county or worker.
 */
@ApplicationScoped
class ChangeWhereabouts {
  private final CountyOfficeRepository offices;
  private final AuditTrail audit;
  private final HouseholdLetters letters;

  ChangeWhereabouts(CountyOfficeRepository offices, AuditTrail audit, HouseholdLetters letters) {
    this.letters = letters;
    this.offices = offices;
    this.audit = audit;
  }

  @CaseAction
  Versioned<CaseView> setContact(RequestedCase target, NewContact asked, IfMatch ifMatch) {
    LockedCase locked = target.editAnyKind(ifMatch);
    CaseFile before = locked.file();
    var contact =
        new Contact(
            requireNonNullElse(asked.language(), "en"),
            asked.address(),
            asked.representative(),
            asked.caseName());
    locked.setContact(contact);
    ReturnedMail.addressSaved(locked);
    Versioned<CaseView> view = locked.view();
    if (asked.caseName() != null && !asked.caseName().equals(view.value().caseName())) {
      throw Refusal.invalid(
          "caseName", "must be the ref of a living adult at home who is not sanctioned");
    }
    audit.edited(
        target.actor(), "case.contact-replaced", before.subjects(), before.contact(), contact);
    locked.note(
        "case.contact-changed", "The address, language, case name or representative was changed.");
    return view;
  }

  /** Coverage is the state's, so none of it changes. The case's open tasks go with it. */
  @CaseAction
  Versioned<CaseView> transfer(RequestedCase target, Transfer transfer, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    CaseFile before = locked.file();
    String from = requireNonNullElse(before.county(), "no county") + " (" + before.worker() + ")";
    String county = transfer.county().strip();
    String office = offices.officeServing(locked.state(), county).orElse(county);
    locked.assign(office, requireNonNullElse(transfer.worker(), office));
    if (transfer.address() != null) {
      locked.setContact(before.contact().at(transfer.address()));
      ReturnedMail.addressSaved(locked);
    }

    int days = locked.policy().get(Procedures.TRANSFER_DAYS);
    LocalDate due = locked.policy().get(Procedures.WORKING_DAYS).after(target.today(), days);
    locked.raiseTask(
        TaskKind.CASE_TRANSFERRED,
        "",
        due,
        "This case came from "
            + from
            + ". If its file has not arrived by the due date, tell the area administrator. Mark this task done when it has.");
    letters.send(locked, words -> new CaseTransferred(words.household()));
    locked.note(
        "case.transferred",
        "Transferred from " + from + " to " + office + ", for a household in " + county + ".");
    return locked.view();
  }
}
