package org.casewell.eligibility.casework.retention;

import java.time.LocalDate;
import java.util.Optional;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.trace.Category;

/** Says why the people on an old case still need its records. Stores nothing. */
final class RetentionRules {
  private static final int ESTATE_RECOVERY_AGE = 55;
  private static final int FORMER_FOSTER_CARE_UNDER_AGE = 26;

  private RetentionRules() {}

  static Optional<RetentionRun.KeptFor> reasonToKeep(CaseFile file) {
    if (file.anyone(member -> member.stage() == Stage.PENDING)) {
      return Optional.of(RetentionRun.KeptFor.OPEN_WORK);
    }
    if (file.anyone(RetentionRules::mayOweFromEstate)) {
      return Optional.of(RetentionRun.KeptFor.ESTATE_RECOVERY);
    }
    if (file.anyone(member -> mayNeedProofOfCare(member, file.policy().date()))) {
      return Optional.of(RetentionRun.KeptFor.FORMER_FOSTER_CARE);
    }
    return file.anyone(member -> member.isAlive() && member.person().sanction() != null)
        ? Optional.of(RetentionRun.KeptFor.SANCTION)
        : Optional.empty();
  }

  /**
   * 42 CFR 431.17(c) keeps these records until estate recovery is settled, which Casewell does not
   * track: 42 USC 1396p(b)(1).
   */
  private static boolean mayOweFromEstate(Member member) {
    LocalDate from = member.person().birthDate().plusYears(ESTATE_RECOVERY_AGE);
    boolean inCare = member.versions().stream().anyMatch(version -> version.facts().longTermCare());
    return member.coverage().days().stream()
        .anyMatch(
            days -> days.program() == CoverageProgram.MEDICAID && (inCare || days.reaches(from)));
  }

  /**
   * Medicaid in foster care is a condition of the group for former foster youth: 42 CFR 435.150.
   */
  private static boolean mayNeedProofOfCare(Member member, LocalDate today) {
    return member.isAlive()
        && member.facts().youngerThan(FORMER_FOSTER_CARE_UNDER_AGE, today)
        && member.coverage().days().stream()
            .anyMatch(days -> days.category() == Category.FOSTER_CARE);
  }
}
