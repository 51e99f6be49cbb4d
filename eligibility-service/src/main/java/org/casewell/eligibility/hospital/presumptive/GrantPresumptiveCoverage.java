package org.casewell.eligibility.hospital.presumptive;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.NameKey;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.hospital.presumptive.NewHpeRequest.Patient;
import org.casewell.eligibility.hospital.register.Hospital;
import org.casewell.eligibility.hospital.register.HospitalDetails;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.tables.PresumptiveSettings;
import org.casewell.rules.tables.Procedures;

/**
 * Turns a hospital's approval into a stand-alone case, coverage and coupons, in one transaction.
 */
@ApplicationScoped
public class GrantPresumptiveCoverage {
  private final CaseLocks locks;
  private final Sql sql;
  private final HpeRequestRepository requests;
  private final RecognizePatient recognizePatient;
  private final IssueCoupons coupons;
  private final IdentifyNewcomers identifyNewcomers;
  private final PolicyEngines engines;
  private final EnrollPatient enrollPatient;

  GrantPresumptiveCoverage(
      CaseLocks locks,
      Sql sql,
      HpeRequestRepository requests,
      RecognizePatient recognizePatient,
      IssueCoupons coupons,
      IdentifyNewcomers identifyNewcomers,
      PolicyEngines engines,
      EnrollPatient enrollPatient) {
    this.locks = locks;
    this.sql = sql;
    this.requests = requests;
    this.recognizePatient = recognizePatient;
    this.coupons = coupons;
    this.identifyNewcomers = identifyNewcomers;
    this.engines = engines;
    this.enrollPatient = enrollPatient;
  }

  /**
   * A request whose id has been used gives that one again, which makes a form safe to send twice.
   */
  @CaseAction
  public HpeRequest grant(UUID id, Hospital hospital, NewHpeRequest request, Actor actor) {
    HpeRequestCheck.check(request, actor.today());
    HospitalDetails details = hospital.details();
    LocalDate approvedOn = request.approvedOn();
    if (!details.isQualifiedOn(approvedOn)) {
      throw Refusal.byRule(
          "HOSPITAL_NOT_QUALIFIED",
          details.name() + " was not qualified to approve on " + approvedOn + ".");
    }
    recognizePatient.lock(request);
    if (sql.exists("select from hpe_request where id = ?", id)) {
      return repeated(requests.read(id, hospital.id(), actor), request);
    }
    Policy policy = engines.current().book().on(details.state(), approvedOn);
    Filing filing = Filing.of(details, request.fileLocation(), policy);
    String language = requireNonNullElse(request.language(), "en");
    var contact = new Contact(language, request.address(), null, null);
    LockedCase locked =
        locks.open(details.state(), actor.today(), false, contact, null, filing.queue(), actor);
    CaseId caseId = locked.id();
    locked.markPresumptive();
    int daysToReport = policy.get(PresumptiveSettings.REPORT_DAYS);
    LocalDate reportBy = policy.get(Procedures.WORKING_DAYS).after(approvedOn, daysToReport);
    boolean late = actor.today().isAfter(reportBy);
    requests.add(id, caseId, hospital.id(), approvedOn, late, filing, actor);
    addPeople(locked, request);
    request.people().forEach(patient -> enrollPatient.enroll(locked, id, patient, policy));
    locked.note(
        "hpe-request.received",
        "%s approved on %s%s."
            .formatted(details.name(), approvedOn, late ? ", and reported it late" : ""));
    coupons.issue(caseId, "Presumptive period", actor);
    return requests.ofCase(caseId, actor);
  }

  private static HpeRequest repeated(HpeRequest first, NewHpeRequest again) {
    List<NameKey> names = first.people().stream().map(one -> NameKey.of(one.name())).toList();
    List<NameKey> namesAgain = again.people().stream().map(one -> NameKey.of(one.name())).toList();
    if (!first.approvedOn().equals(again.approvedOn()) || !names.equals(namesAgain)) {
      throw Refusal.wrongState(
          "FORM_USED",
          "This form was sent before with other details, and nothing more has been sent. Check it, and send it again as a new request.");
    }
    return first;
  }

  private void addPeople(LockedCase locked, NewHpeRequest request) {
    var known = new ArrayList<PersonId>();
    var people = new ArrayList<NewMember>();
    for (Patient patient : request.people()) {
      Optional<PersonId> person =
          recognizePatient.of(patient, request.address(), known).map(Individual::id);
      person.ifPresent(known::add);
      Person facts = PersonEdit.unknown(patient.ref(), patient.birthDate()).done();
      people.add(new NewMember(person.orElse(null), patient.name(), patient.numbers(), facts));
    }
    identifyNewcomers
        .addTo(locked, people, request.approvedOn(), request.approvedOn())
        .forEach(member -> locked.update(member, edit -> edit.stage(Stage.CLOSED)));
  }
}
