package org.casewell.eligibility.casework.certificates;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.ReminderHandler;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.events.CertificateIssued;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.Procedures;

/** Issues certificates: on request always, and where the state does so, once coverage is lost. */
@ApplicationScoped
class IssueCertificate implements ReminderHandler {
  private final CaseRepository cases;
  private final CertificateRepository certificates;
  private final CaseJournal journal;
  private final HouseholdLetters letters;

  IssueCertificate(
      CaseRepository cases,
      CertificateRepository certificates,
      CaseJournal journal,
      HouseholdLetters letters) {
    this.cases = cases;
    this.certificates = certificates;
    this.journal = journal;
    this.letters = letters;
  }

  @Transactional
  Certificate request(UUID caseId, String ref, Actor actor) {
    CaseFile file = cases.edit(caseId, actor);
    Member member = file.named("person", ref);
    return issue(
        file,
        member,
        periodOf(file, member)
            .orElseThrow(
                () ->
                    Refusal.byRule(
                        "NO_CREDITABLE_COVERAGE",
                        member.name().full()
                            + " has had no full coverage in the time that a certificate reaches back.")),
        actor);
  }

  @Override
  public Reminder.Kind kind() {
    return Reminder.Kind.CERTIFICATE;
  }

  /** The longest harmless gap has passed. Someone who is back on coverage needs no certificate. */
  @Override
  public void handle(CaseFile file, Reminder reminder, Actor actor) {
    Member member = file.member(reminder.about());
    int gapDays = file.policy().get(Procedures.CERTIFICATE_GAP_DAYS);
    periodOf(file, member)
        .filter(
            period ->
                member.isAlive()
                    && period.end() != null
                    && period.end().plusDays(gapDays + 1L).isBefore(actor.today()))
        .filter(
            period ->
                certificates.of(file.id()).stream()
                    .noneMatch(
                        earlier ->
                            earlier.person().equals(member.ref())
                                && Objects.equals(earlier.end(), period.end())))
        .ifPresent(period -> issue(file, member, period, actor));
  }

  private static Optional<CreditablePeriod> periodOf(CaseFile file, Member member) {
    Policy policy = file.policy();
    return CreditablePeriod.of(
        member.timeline().days(),
        policy.date(),
        policy.get(Procedures.CERTIFICATE_GAP_DAYS),
        policy.get(Procedures.CERTIFICATE_MONTHS));
  }

  private Certificate issue(CaseFile file, Member member, CreditablePeriod period, Actor actor) {
    Certificate certificate =
        certificates.add(
            new Certificate(
                UUID.randomUUID(),
                file.id(),
                member.ref(),
                actor.today(),
                period.start(),
                period.end()));
    journal.record(
        file,
        "certificate.issued",
        "Certificate of creditable coverage issued for " + member.name().full() + ".",
        actor);
    boolean chip =
        member.timeline().days().stream()
            .filter(days -> days.program().full().isPresent() && days.reaches(period.start()))
            .allMatch(days -> days.program() == CoverageProgram.CHIP);
    String program =
        chip
            ? "Children's Health Insurance Program (CHIP)"
            : file.policy().get(Procedures.MEDICAID_NAME);
    letters.send(
        file.id(),
        words ->
            new CertificateIssued(
                words.household(),
                certificate.id(),
                member.id(),
                member.name(),
                member.person().stateId(),
                program,
                period.start(),
                period.end()),
        actor);
    return certificate;
  }
}
