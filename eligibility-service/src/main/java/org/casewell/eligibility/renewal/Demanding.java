package org.casewell.eligibility.renewal;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.cases.CaseFile;
import org.casewell.eligibility.cases.Cases;
import org.casewell.eligibility.cases.Member;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.tables.RenewalSettings;
import org.jspecify.annotations.Nullable;

/** Sends a packet because a worker asks for one. */
@ApplicationScoped
class Demanding {
  private static final int MOST_DAYS = 150;

  private final Cases cases;
  private final Dossiers dossiers;
  private final Renewing renewing;
  private final Reapplications reapplications;

  Demanding(Cases cases, Dossiers dossiers, Renewing renewing, Reapplications reapplications) {
    this.cases = cases;
    this.dossiers = dossiers;
    this.renewing = renewing;
    this.reapplications = reapplications;
  }

  /** Data is still tried first. A packet that is out is replaced, and its time starts again. */
  @Transactional
  List<Renewal> demand(
      UUID caseId,
      @Nullable List<String> people,
      @Nullable LocalDate dueOn,
      IfMatch ifMatch,
      Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    LocalDate earliest = actor.today().plusDays(file.policy().get(RenewalSettings.RESPONSE_DAYS));
    LocalDate latest = actor.today().plusDays(MOST_DAYS);
    if (dueOn != null && (dueOn.isBefore(earliest) || dueOn.isAfter(latest))) {
      throw Refusal.invalid("dueOn", "must be from " + earliest + " to " + latest);
    }
    Set<String> refs =
        (people == null ? file.members() : file.named("people", people))
            .stream().map(Member::ref).collect(toSet());
    var demand = new Demand(refs, dueOn);
    Dossier before = dossiers.of(caseId, actor);
    List<Renewal> changed =
        reapplications
            .send(renewing.advance(before, demand, actor), demand, actor)
            .renewals()
            .stream()
            .filter(renewal -> !before.renewals().contains(renewal))
            .toList();
    if (changed.isEmpty()) {
      throw Refusal.wrongState(
          "NOT_DUE", "Nobody named has a period that ends within 150 days and still needs a form.");
    }
    return changed;
  }
}
