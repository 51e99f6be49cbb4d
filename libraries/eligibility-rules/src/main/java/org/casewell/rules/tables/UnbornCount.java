package org.casewell.rules.tables;

/** 42 CFR 435.603(b): how a pregnant person counts in someone else's household. */
public enum UnbornCount {
  AS_ONE,
  AS_TWO,
  WITH_ALL_EXPECTED;

  /** How many of the expected babies are added to the household's size. */
  public int counted(int babies) {
    return switch (this) {
      case AS_ONE -> 0;
      case AS_TWO -> Math.min(babies, 1);
      case WITH_ALL_EXPECTED -> babies;
    };
  }
}
