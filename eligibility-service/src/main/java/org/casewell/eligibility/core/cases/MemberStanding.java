package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import java.util.Optional;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "A person's part in a case. A CONSIDERED person counts in others' households and is not applying; a RESPONSIBLE_RELATIVE is such a person who is an applicant's spouse or a minor applicant's parent. An INELIGIBLE_NONCITIZEN counts too, and has at most emergency coverage. More values may be added.")
public enum MemberStanding {
  PENDING,
  COVERED,
  COVERED_ON_ANOTHER_CASE,
  CONSIDERED,
  RESPONSIBLE_RELATIVE,
  INELIGIBLE_NONCITIZEN,
  EXCLUDED,
  SANCTIONED,
  DENIED,
  WITHDRAWN,
  CLOSED,
  REMOVED,
  DECEASED;

  private static final int RESPONSIBLE_UNDER_AGE = 21;

  static MemberStanding of(Member member, CaseFile file) {
    LocalDate today = file.policy().date();
    if (!member.isAlive()) {
      return DECEASED;
    }
    if (member.person().sanction() != null) {
      return SANCTIONED;
    }
    Optional<CoveredDays> held =
        member.coverage().days().stream().filter(days -> days.reaches(today)).findFirst();
    if (held.isPresent()) {
      return held.get().program() == CoverageProgram.EMERGENCY_MEDICAID
          ? INELIGIBLE_NONCITIZEN
          : COVERED;
    }
    if (member.removedOn() != null) {
      return REMOVED;
    }
    return switch (member.stage()) {
      case PENDING -> PENDING;
      case WITHDRAWN -> WITHDRAWN;
      case EXCLUDED -> EXCLUDED;
      case CLOSED -> CLOSED;
      case DENIED -> DENIED;
      case DECIDED -> withoutCoverage(member, file);
    };
  }

  private static MemberStanding withoutCoverage(Member member, CaseFile file) {
    if (!member.facts().applies()) {
      return file.members().stream()
              .anyMatch(
                  other -> other.facts().applies() && supports(member, other, file.policy().date()))
          ? RESPONSIBLE_RELATIVE
          : CONSIDERED;
    }
    if (member.timeline().reaches(file.policy().date())) {
      return COVERED_ON_ANOTHER_CASE;
    }
    return member.coverage().holdings().isEmpty() ? DENIED : CLOSED;
  }

  /** 42 CFR 435.602(a). */
  private static boolean supports(Member relative, Member applicant, LocalDate today) {
    return relative.ref().equals(applicant.facts().spouse())
        || applicant.ref().equals(relative.facts().spouse())
        || (applicant.facts().parents().contains(relative.ref())
            && applicant.facts().youngerThan(RESPONSIBLE_UNDER_AGE, today));
  }
}
