package org.casewell.rules.nonmagi;

import java.util.List;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;

/** One non-MAGI group tried: the steps that it turned on. */
public record Attempt(Group group, List<Step> steps) {
  public Verdict verdict() {
    if (has(Verdict.NOT_MET)) {
      return Verdict.NOT_MET;
    }
    return has(Verdict.UNKNOWN) ? Verdict.UNKNOWN : Verdict.MET;
  }

  /** The steps that came out as the whole did. */
  public List<Step> grounds() {
    Verdict verdict = verdict();
    return verdict == Verdict.MET
        ? steps
        : steps.stream().filter(step -> step.result() == verdict).toList();
  }

  private boolean has(Verdict verdict) {
    return steps.stream().anyMatch(step -> step.result() == verdict);
  }
}
