package org.casewell.eligibility.casework.worklist;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.facts.AssistanceCode;
import org.casewell.rules.income.Benefits;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A case's count of persons, as Missouri's field 29 has it.")
public record PersonCount(
    @Schema(description = "Whom it counts.") CountBasis basis,
    @Schema(description = "The count, in two digits.", examples = "02") String count) {
  @Schema(description = "Whom a count is of. With MEDICAID_ONLY it is always 00.")
  public enum CountBasis {
    CHILDREN_ON_TEMPORARY_ASSISTANCE,
    PERSONS_ON_GENERAL_RELIEF,
    CHILDREN_COVERED,
    MEDICAID_ONLY
  }

  private static final int CHILD_UNDER_AGE = 19;

  static PersonCount of(CaseFile file) {
    LocalDate today = file.policy().date();
    List<Member> present = file.where(member -> member.isAlive() && member.removedOn() == null);
    Predicate<Member> isChild = member -> member.facts().youngerThan(CHILD_UNDER_AGE, today);
    List<Member> assisted =
        present.stream()
            .filter(
                member ->
                    Benefits.codesOf(member.facts(), file.policy()).contains(AssistanceCode.C))
            .toList();
    List<Member> relieved =
        present.stream()
            .filter(
                member ->
                    Benefits.codesOf(member.facts(), file.policy()).contains(AssistanceCode.R))
            .toList();
    List<Member> covered =
        present.stream().filter(member -> member.coverage().reaches(today)).toList();
    if (!assisted.isEmpty()) {
      return of(
          CountBasis.CHILDREN_ON_TEMPORARY_ASSISTANCE, assisted.stream().filter(isChild).count());
    }
    if (!relieved.isEmpty()) {
      return of(CountBasis.PERSONS_ON_GENERAL_RELIEF, relieved.size());
    }
    return !covered.isEmpty() && covered.stream().allMatch(isChild)
        ? of(CountBasis.CHILDREN_COVERED, covered.size())
        : of(CountBasis.MEDICAID_ONLY, 0);
  }

  private static PersonCount of(CountBasis basis, long count) {
    return new PersonCount(basis, "%02d".formatted(count));
  }

  /** Refuses a client's own count when it is not this one. */
  PersonCount checked(@Nullable Integer expected) {
    if (expected != null && expected != Integer.parseInt(count)) {
      throw Refusal.byRule(
          "COUNT_MISMATCH", "The count of " + basis + " on this case is " + count + ".");
    }
    return this;
  }
}
