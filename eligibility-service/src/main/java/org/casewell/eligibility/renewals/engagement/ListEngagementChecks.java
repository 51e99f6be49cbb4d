package org.casewell.eligibility.renewals.engagement;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.deciding.decision.DecisionRepository;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.renewals.renewal.RenewalFileLoader;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.jspecify.annotations.Nullable;

/** Gathers a case's checks of community engagement for a reader. */
@Singleton
class ListEngagementChecks {

  private final DecisionRepository decisions;
  private final RenewalFileLoader renewalFiles;

  ListEngagementChecks(DecisionRepository decisions, RenewalFileLoader renewalFiles) {
    this.decisions = decisions;
    this.renewalFiles = renewalFiles;
  }

  /** Everyone's, or with a ref one person's. */
  Page<EngagementCheck> list(RequestedCase target, @Nullable String person, PageRequest page) {
    CaseFile file = target.read("engagement-checks.listed");
    if (person != null) {
      file.named("person", person);
    }
    // Decisions are read first, so that the case has every person and report that they name.
    List<Decision> all = decisions.of(file.id());
    var checks = new RecordedChecks(renewalFiles.ofAll(List.of(file.id()), target.actor()).get(0));
    return page.slice(
        all.stream()
            .flatMap(checks::in)
            .filter(check -> person == null || check.person().equals(person))
            .toList());
  }
}
