package org.casewell.rules.enrollment;

import java.util.Optional;
import org.casewell.rules.PersonResult;
import org.casewell.rules.facts.Program;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a span of coverage gives. */
@Schema(
    description =
        "What a span of coverage gives. PRESUMPTIVE is a hospital's grant, until a decision. STATE_PROGRAM, the state's own, EMERGENCY_MEDICAID and INPATIENT_MEDICAID are limited. QMB, SLMB and QI pay Medicare's costs, and may stand beside any of the others. More values may be added.")
public enum CoverageProgram {
  MEDICAID(5),
  CHIP(4),
  PRESUMPTIVE(3),
  STATE_PROGRAM(2),
  EMERGENCY_MEDICAID(1),
  INPATIENT_MEDICAID(1),
  QMB(3),
  SLMB(2),
  QI(1);

  private final int rank;

  CoverageProgram(int rank) {
    this.rank = rank;
  }

  /** Whether a move from the other to this one is in the person's favor. */
  public boolean isBetterThan(CoverageProgram other) {
    return standsBeside() == other.standsBeside() && rank > other.rank;
  }

  /** Whether this can stand in the other's place with no loss. */
  public boolean isAsGoodAs(CoverageProgram other) {
    return standsBeside() == other.standsBeside() && rank >= other.rank;
  }

  /** Whether this is a Medicare Savings Program, which competes only with the other two. */
  public boolean standsBeside() {
    return this == QMB || this == SLMB || this == QI;
  }

  /** The help with Medicare that a result gives, if any. */
  public static Optional<CoverageProgram> savingsOf(PersonResult result) {
    return Optional.ofNullable(result.medicareSavings()).map(group -> valueOf(group.name()));
  }

  /** The program whose full coverage this is, if it is full coverage. */
  public Optional<Program> full() {
    return Optional.ofNullable(
        this == MEDICAID ? Program.MEDICAID : this == CHIP ? Program.CHIP : null);
  }

  /** The coverage that a result gives, if any. */
  public static Optional<CoverageProgram> of(PersonResult result) {
    return switch (result.outcome()) {
      case ELIGIBLE -> Optional.of(result.program() == Program.CHIP ? CHIP : MEDICAID);
      case EMERGENCY_ONLY -> Optional.of(EMERGENCY_MEDICAID);
      case INPATIENT_ONLY -> Optional.of(INPATIENT_MEDICAID);
      case NEEDS_INFORMATION, INELIGIBLE -> Optional.empty();
    };
  }
}
