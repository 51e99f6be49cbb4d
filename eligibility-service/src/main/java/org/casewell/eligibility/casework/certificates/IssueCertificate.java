package org.casewell.eligibility.casework.certificates;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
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
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.Procedures;

/** Issues certificates: on request always, and where the state does so, once coverage is lost. */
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
    return issue(
        locked,
        member,
        periodOf(locked, member)
            .orElseThrow(
                () ->
                    Refusal.byRule(
                        "NO_CREDITABLE_COVERAGE",
                        member.name().full()
                            + " has had no full coverage in the time that a certificate reaches back.")));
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
    periodOf(locked, member)
        .filter(
            period ->
                member.isAlive()
                    && period.end() != null
                    && period.end().plusDays(gapDays + 1L).isBefore(locked.today()))
        .filter(
            period ->
                certificates.of(locked).stream()
                    .noneMatch(
                        earlier ->
                            earlier.person().equals(member.ref())
                                && Objects.equals(earlier.end(), period.end())))
        .ifPresent(period -> issue(locked, member, period));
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
    Certificate certificate =
        certificates.add(
            locked,
            new Certificate(
                UUID.randomUUID(),
                locked.id(),
                member.ref(),
                locked.today(),
                period.start(),
                period.end()));
    locked.note(
        "certificate.issued",
        "Certificate of creditable coverage issued for " + member.name().full() + ".");
    boolean chip =
        member.timeline().days().stream()
            .filter(days -> days.program().full().isPresent() && days.reaches(period.start()))
            .allMatch(days -> days.program() == CoverageProgram.CHIP);
    String program =
        chip
            ? "Children's Health Insurance Program (CHIP)"
            : locked.policy().get(Procedures.MEDICAID_NAME);
    letters.send(
        locked,
        words ->
            new CertificateIssued(
                words.household(),
                certificate.id(),
                member.id(),
                member.name(),
                member.person().stateId(),
                program,
                period.start(),
                period.end()));
    return certificate;
  }
}
