package org.casewell.eligibility.core.coverage;

import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;

/** How the programs are put to other systems. */
public final class PlanDescriptions {
  private PlanDescriptions() {}

  /** At most 50 characters, which is X12's limit. */
  public static String name(CoverageProgram program, State state) {
    return state
        + " "
        + switch (program) {
          case MEDICAID -> "Medicaid";
          case CHIP -> "CHIP";
          case PRESUMPTIVE -> "Presumptive Medicaid";
          case STATE_PROGRAM -> "State program, limited services";
          case EMERGENCY_MEDICAID -> "Medicaid, emergencies only";
          case INPATIENT_MEDICAID -> "Medicaid, inpatient stays only";
          case QMB -> "QMB, Medicare premiums and cost sharing only";
          case SLMB, QI -> program + ", Medicare Part B premium only";
        };
  }

  public static boolean paysForCare(CoverageProgram program) {
    return program != CoverageProgram.SLMB && program != CoverageProgram.QI;
  }
}
