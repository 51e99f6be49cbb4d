package org.casewell.eligibility.casework.certificates;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.ReminderHandler;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.events.CertificateIssued;
import org.casewell.events.Name;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.Procedures;

/**
 * Issues certificates of creditable coverage: on request, and in some states unasked once coverage
 * is lost.
 */
@ApplicationScoped
class IssueCertificate implements ReminderHandler {
  private final CertificateRepository certificates;
  private final HouseholdLetters letters;

  IssueCertificate(CertificateRepository certificates, HouseholdLetters letters) {
    this.certificates = certificates;
    this.letters = letters;
  }

  @CaseAction
  Certificate request(RequestedCase target, String ref) {
    LockedCase locked = target.edit();
    Member member = locked.named("person", ref);
    String none =
        member.name().full()
            + " has had no full coverage in the time that a certificate reaches back.";
    CreditablePeriod period =
        periodOf(locked, member).orElseThrow(() -> Refusal.byRule("NO_CREDITABLE_COVERAGE", none));
    return issue(locked, member, period);
  }

  @Override
  public Reminder.Kind kind() {
    return Reminder.Kind.CERTIFICATE;
  }

  /** The longest harmless gap has passed. Someone who is back on coverage needs no certificate. */
  @Override
  public void handle(LockedCase locked, Reminder reminder) {
    Member member = locked.member(reminder.about());
    int gapDays = locked.policy().get(Procedures.CERTIFICATE_GAP_DAYS);
    CreditablePeriod period = periodOf(locked, member).orElse(null);
    if (period == null || period.end() == null || !member.isAlive()) {
      return;
    }
    LocalDate end = period.end();
    boolean issued =
        certificates.of(locked).stream()
            .anyMatch(one -> one.person().equals(member.ref()) && end.equals(one.end()));
    if (!issued && end.plusDays(gapDays + 1L).isBefore(locked.today())) {
      issue(locked, member, period);
    }
  }

  private static Optional<CreditablePeriod> periodOf(LockedCase locked, Member member) {
    Policy policy = locked.policy();
    return CreditablePeriod.of(
        member.timeline().days(),
        policy.date(),
        policy.get(Procedures.CERTIFICATE_GAP_DAYS),
        policy.get(Procedures.CERTIFICATE_MONTHS));
  }

  private Certificate issue(LockedCase locked, Member member, CreditablePeriod period) {
    UUID id = UUID.randomUUID();
    LocalDate start = period.start();
    LocalDate end = period.end();
    var certificate = new Certificate(id, locked.id(), member.ref(), locked.today(), start, end);
    certificates.add(locked, certificate);
    Name name = member.name();
    locked.note(
        "certificate.issued", "Certificate of creditable coverage issued for " + name.full() + ".");
    boolean chip =
        member.timeline().days().stream()
            .filter(days -> days.program().full().isPresent() && days.reaches(start))
            .allMatch(days -> days.program() == CoverageProgram.CHIP);
    String medicaid = locked.policy().get(Procedures.MEDICAID_NAME);
    String program = chip ? "Children's Health Insurance Program (CHIP)" : medicaid;
    String stateId = member.person().stateId();
    letters.send(
        locked,
        words ->
            new CertificateIssued(
                words.household(), id, member.id().value(), name, stateId, program, start, end));
    return certificate;
  }
}
