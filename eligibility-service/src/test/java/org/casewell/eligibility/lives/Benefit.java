package org.casewell.eligibility.lives;

import java.util.List;

/**
 * The two kinds of coverage that a person can have side by side, each with its programs from least
 * to most.
 */
enum Benefit {
  HEALTH("nothing", "EMERGENCY_MEDICAID", "CHIP", "MEDICAID"),
  HELP_WITH_MEDICARE("nothing", "QI", "SLMB", "QMB");

  static final int NOTHING = 0;
  static final int CHIP = 2;
  static final int MEDICAID = 3;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<String> programs;

  Benefit(String... programs) {
    this.programs = List.of(programs);
  }

  /** A program of the other kind ranks as nothing. */
  int rankOf(String program) {
    return Math.max(NOTHING, programs.indexOf(program));
  }

  String nameOf(int rank) {
    return programs.get(rank);
  }
}
