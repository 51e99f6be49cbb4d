package org.casewell.rules.groups;

import java.util.List;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What one program's groups come to for an applicant.
 *
 * @param trial the group that the applicant is placed in, if any
 * @param grounds the steps that this turns on
 * @param overIncome whether income alone kept the applicant out of some group
 */
public record Placement(@Nullable Trial trial, List<Step> grounds, boolean overIncome) {

  /** The missing facts that could still give a place. */
  public List<Step> unknowns() {
    return grounds.stream().filter(step -> step.result() == Verdict.UNKNOWN).toList();
  }
}
